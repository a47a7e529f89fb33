import { crc32, inflateRawSync } from 'node:zlib';
import { damaged, encrypted, truncated } from '../errors.js';
import { pastLimit, type TemplateLimits } from '../limits.js';
import { DEFLATED, SIGNATURE, STORED, type ZipEntry } from './zip-writer.js';

const IN_ZIP64 = 0xffffffff;

/** Lists an archive without unpacking it, so that untouched entries can be copied as they are. */
export function readZip(file: Buffer, limits: TemplateLimits): ZipEntry[] {
  try {
    return readDirectory(file, limits);
  } catch (error) {
    throw error instanceof RangeError
      ? damaged('its zip directory points outside it', error)
      : error;
  }
}

function readDirectory(file: Buffer, limits: TemplateLimits): ZipEntry[] {
  let { count, at } = findDirectory(file);
  if (count > limits.maxEntries) throw pastLimit(limits, 'maxEntries');

  const entries: ZipEntry[] = [];
  let unpackedBytes = 0;
  let packedBytes = 0;
  for (; count > 0; count--) {
    if (file.readUInt32LE(at) !== SIGNATURE.central) throw damaged('its zip directory is broken');
    if (file.readUInt16LE(at + 8) & 1) throw encrypted();
    const nameEnd = at + 46 + file.readUInt16LE(at + 28);
    const extraEnd = nameEnd + file.readUInt16LE(at + 30);
    const name = file.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/');
    const widen = zip64Reader(file, nameEnd, extraEnd);
    const size = widen(file.readUInt32LE(at + 24));
    const packedSize = widen(file.readUInt32LE(at + 20));
    const header = widen(file.readUInt32LE(at + 42));

    unpackedBytes += size;
    packedBytes += packedSize;
    if (unpackedBytes > limits.maxUnpackedBytes) throw pastLimit(limits, 'maxUnpackedBytes');
    const start = header + 30 + file.readUInt16LE(header + 26) + file.readUInt16LE(header + 28);
    const fits = Math.max(start + packedSize, packedBytes) <= file.length;
    if (!fits || file.readUInt32LE(header) !== SIGNATURE.local) {
      throw damaged(`${name} is not where the zip directory says`);
    }
    const method = file.readUInt16LE(at + 10);
    if (method !== STORED && method !== DEFLATED) {
      throw damaged(`${name} is packed in a way that Word does not read`);
    }
    if (!name.endsWith('/')) {
      const data = file.subarray(start, start + packedSize);
      entries.push({ name, method, crc: file.readUInt32LE(at + 16), size, data });
    }
    at = extraEnd + file.readUInt16LE(at + 32);
  }
  return entries;
}

function findDirectory(file: Buffer): { count: number; at: number } {
  const end = file.lastIndexOf('PK\x05\x06', -22, 'latin1');
  // Only a comment of up to 64 KiB may follow the end record.
  if (end < 0 || file.length - end > 22 + 0xffff) throw truncated();
  if (end < 20 || file.readUInt32LE(end - 20) !== SIGNATURE.zip64Locator) {
    return { count: file.readUInt16LE(end + 10), at: file.readUInt32LE(end + 16) };
  }
  const wide = (at: number): number => Number(file.readBigUInt64LE(at));
  const record = wide(end - 12);
  return { count: wide(record + 32), at: wide(record + 48) };
}

/** Some writers put even small numbers into the Zip64 extra field, in the order they are asked for. */
function zip64Reader(file: Buffer, start: number, end: number): (value: number) => number {
  let at = start;
  while (at + 4 <= end && file.readUInt16LE(at) !== 1) at += 4 + file.readUInt16LE(at + 2);
  return (value) => {
    if (value !== IN_ZIP64 || at + 12 > end) return value;
    at += 8;
    return Number(file.readBigUInt64LE(at - 4));
  };
}

/** Unpacks no more than the entry declared, which is what the size limit was checked against. */
export function unpack({ name, method, data, size, crc }: ZipEntry): Buffer {
  let bytes = data;
  if (method === DEFLATED && data.length > 0) {
    try {
      bytes = inflateRawSync(data, { maxOutputLength: size + 1, chunkSize: size + 64 });
    } catch (error) {
      throw damaged(`${name} cannot be unpacked`, error);
    }
  }
  if (bytes.length !== size || crc32(bytes) !== crc) throw damaged(`${name} fails its checksum`);
  return bytes;
}
