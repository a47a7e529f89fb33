import { crc32, deflateSync } from 'node:zlib';

/** Blue on the left and orange on the right. */
export function png(width, height) {
  const chunk = (type, data) => {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    bytes.writeUInt32BE(data.length);
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  };
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const pixels = Array.from({ length: width }, (_, x) =>
    x < width / 2 ? [30, 90, 200] : [240, 150, 30],
  );
  const line = Buffer.from([0, ...pixels.flat()]);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(Buffer.concat(Array(height).fill(line)))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

/** One red pixel. */
export const gif = () =>
  Buffer.from('47494638396101000100800000ff00000000002c00000000010001000002024401003b', 'hex');

/** 16 by 8 grey pixels, with an Exif orientation. */
export function jpeg(orientation = 1) {
  const exif = `ffe100224578696600004d4d002a000000080001011200030000000100 0${orientation}000000000000`;
  const huffman = (kind) => `ffc40014${kind}01${'00'.repeat(15)}00`;
  const frame = 'ffc0000b080008001001011100';
  const hex = `ffd8${exif}ffdb004300${'01'.repeat(64)}${frame}${huffman('00')}${huffman('10')}ffda0008010100003f000fffd9`;
  return Buffer.from(hex.replace(' ', ''), 'hex');
}

export const base64 = (bytes) => bytes.toString('base64');
export const dataUrl = (bytes) => `data:image/png;base64,${base64(bytes)}`;
