const ORIENTATION_TAG = 0x112;
const TIFF_START = 6;
/** By Exif orientation, from 1. */
const DEGREES = [0, 0, 180, 180, 270, 90, 90, 270];
const MIRRORED = [2, 4, 5, 7];

/**
 * Reads how a phone was held from an Exif segment, and resets it there. Some programs obey the tag
 * and some do not, so the document turns the picture itself.
 */
export function takeOrientation(
  segment: Buffer,
): { degrees: number; isMirrored: boolean } | undefined {
  if (segment.length < TIFF_START + 10 || segment.toString('latin1', 0, 4) !== 'Exif')
    return undefined;
  const tiff = new DataView(
    segment.buffer,
    segment.byteOffset + TIFF_START,
    segment.length - TIFF_START,
  );
  const littleEndian = tiff.getUint8(0) === 0x49;
  const directory = tiff.getUint32(4, littleEndian);
  if (directory + 2 > tiff.byteLength) return undefined;

  const end = Math.min(
    tiff.byteLength,
    directory + 2 + 12 * tiff.getUint16(directory, littleEndian),
  );
  for (let at = directory + 2; at + 12 <= end; at += 12) {
    if (tiff.getUint16(at, littleEndian) !== ORIENTATION_TAG) continue;
    const orientation = tiff.getUint16(at + 8, littleEndian);
    tiff.setUint16(at + 8, 1, littleEndian);
    return { degrees: DEGREES[orientation - 1] ?? 0, isMirrored: MIRRORED.includes(orientation) };
  }
  return undefined;
}
