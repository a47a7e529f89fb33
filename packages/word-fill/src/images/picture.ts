import { takeOrientation } from './jpeg-orientation.js';

/** An image file. Its size is that of the upright picture. */
export interface Picture {
  readonly format: 'png' | 'jpeg' | 'gif';
  readonly bytes: Buffer;
  readonly widthPx: number;
  readonly heightPx: number;
  /** The clockwise turn that makes it upright, after mirroring. */
  readonly degrees: number;
  readonly isMirrored: boolean;
}

const UPRIGHT = { degrees: 0, isMirrored: false };
const CUT_SHORT = 'the file is damaged or cut short';

/** Goes by content alone, as names and content types are often wrong. Takes over `bytes`. */
export function readPicture(bytes: Buffer): Picture {
  let picture: Picture;
  try {
    picture = readHeader(bytes);
  } catch (error) {
    throw error instanceof RangeError ? new Error(CUT_SHORT) : error;
  }
  if (picture.widthPx === 0 || picture.heightPx === 0) throw new Error(CUT_SHORT);
  return picture;
}

function readHeader(bytes: Buffer): Picture {
  const head = bytes.toString('latin1', 0, 8);
  if (head === '\x89PNG\r\n\x1a\n') {
    if (bytes.lastIndexOf('IEND') < 0) throw new Error(CUT_SHORT);
    return {
      format: 'png',
      bytes,
      widthPx: bytes.readUInt32BE(16),
      heightPx: bytes.readUInt32BE(20),
      ...UPRIGHT,
    };
  }
  if (/^GIF8[79]a/.test(head)) {
    return {
      format: 'gif',
      bytes,
      widthPx: bytes.readUInt16LE(6),
      heightPx: bytes.readUInt16LE(8),
      ...UPRIGHT,
    };
  }
  if (head.startsWith('\xff\xd8\xff')) return readJpeg(bytes);
  throw new Error('it is not a PNG, JPEG or GIF file');
}

function readJpeg(bytes: Buffer): Picture {
  let orientation = UPRIGHT;
  for (let at = 2; ; ) {
    while (bytes.readUInt16BE(at) === 0xffff) at++;
    const marker = bytes.readUInt16BE(at);
    const end = at + 2 + bytes.readUInt16BE(at + 2);
    if (marker < 0xffc0) throw new Error(CUT_SHORT);
    if (marker === 0xffe1)
      orientation = takeOrientation(bytes.subarray(at + 4, end)) ?? orientation;
    // The frame headers are C0 to CF, but for three tables among them.
    if (marker <= 0xffcf && ![0xffc4, 0xffc8, 0xffcc].includes(marker)) {
      if (bytes.indexOf('\xff\xd9', end, 'latin1') < 0) throw new Error(CUT_SHORT);
      const [height, width] = [bytes.readUInt16BE(at + 5), bytes.readUInt16BE(at + 7)];
      const [widthPx, heightPx] =
        orientation.degrees % 180 === 0 ? [width, height] : [height, width];
      return { format: 'jpeg', bytes, widthPx, heightPx, ...orientation };
    }
    at = end;
  }
}
