import { crc32, deflateRawSync } from 'node:zlib';

export const STORED = 0;
export const DEFLATED = 8;
export const SIGNATURE = {
  local: 0x04034b50,
  central: 0x02014b50,
  end: 0x06054b50,
  zip64Locator: 0x07064b50,
};

const VERSION = 20;
const UTF8_NAMES = 0x800;
// A fixed date, as Word writes it, so that the same values give the same bytes.
const JANUARY_1980 = 0x21;

/** A file in an archive. `data` is packed; `size` and `crc` describe it unpacked. */
export interface ZipEntry {
  readonly name: string;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly data: Buffer;
}

export function packXml(name: string, xml: string): ZipEntry {
  const bytes = Buffer.from(xml, 'latin1');
  const data = deflateRawSync(bytes, { level: 3, chunkSize: Math.max(1024, bytes.length >> 2) });
  return { name, method: DEFLATED, crc: crc32(bytes), size: bytes.length, data };
}

/** For pictures, which are compressed already. */
export function storeBytes(name: string, data: Buffer): ZipEntry {
  return { name, method: STORED, crc: crc32(data), size: data.length, data };
}

export function writeZip(entries: readonly ZipEntry[]): Uint8Array {
  let directoryStart = 0;
  let directorySize = 0;
  for (const { name, data } of entries) {
    const nameLength = Buffer.byteLength(name);
    directoryStart += 30 + nameLength + data.length;
    directorySize += 46 + nameLength;
  }
  const file = Buffer.alloc(directoryStart + directorySize + 22);
  let local = 0;
  let central = directoryStart;
  for (const { name, method, crc, size, data } of entries) {
    const nameLength = file.write(name, local + 30);
    file.writeUInt32LE(SIGNATURE.local, local);
    file.writeUInt16LE(VERSION, local + 4);
    file.writeUInt16LE(UTF8_NAMES, local + 6);
    file.writeUInt16LE(method, local + 8);
    file.writeUInt16LE(JANUARY_1980, local + 12);
    file.writeUInt32LE(crc, local + 14);
    file.writeUInt32LE(data.length, local + 18);
    file.writeUInt32LE(size, local + 22);
    file.writeUInt16LE(nameLength, local + 26);
    file.set(data, local + 30 + nameLength);

    file.writeUInt32LE(SIGNATURE.central, central);
    file.writeUInt16LE(VERSION, central + 4);
    file.copyWithin(central + 6, local + 4, local + 30);
    file.writeUInt32LE(local, central + 42);
    file.copyWithin(central + 46, local + 30, local + 30 + nameLength);
    local += 30 + nameLength + data.length;
    central += 46 + nameLength;
  }
  file.writeUInt32LE(SIGNATURE.end, central);
  file.writeUInt16LE(entries.length, central + 8);
  file.writeUInt16LE(entries.length, central + 10);
  file.writeUInt32LE(directorySize, central + 12);
  file.writeUInt32LE(directoryStart, central + 16);
  return file;
}
