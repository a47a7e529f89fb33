import type { CFB$Container } from 'cfb';
import { damaged, encrypted, notWord, truncated } from '../errors.js';

const FIB_FLAGS = 10;
const IS_ENCRYPTED = 0x100;

/** The streams of a Word 97 file. Changes to a stream's bytes show in `save`. */
export interface Word97File {
  stream(name: string): Buffer | undefined;
  replace(name: string, bytes: Buffer): void;
  save(): Buffer;
}

/** Opens a compound file, which is also the container of a password-protected `.docx`. */
export async function openWord97(file: Buffer): Promise<Word97File> {
  if (isCutShort(file)) throw truncated();
  const { default: cfb } = await import('cfb');
  let container: CFB$Container;
  try {
    container = cfb.read(Buffer.from(file), { type: 'buffer' });
  } catch (error) {
    throw damaged('its streams cannot be read', error);
  }
  const stream = (name: string): Buffer | undefined => {
    const entry = cfb.find(container, `/${name}`);
    if (!entry?.content) return undefined;
    const bytes = Buffer.isBuffer(entry.content) ? entry.content : Buffer.from(entry.content);
    entry.content = bytes;
    return bytes;
  };

  if (stream('EncryptedPackage')) throw encrypted();
  const main = stream('WordDocument');
  if (!main) throw notWord('it belongs to another Office program, such as Excel or Outlook');
  if (main.length < FIB_FLAGS + 2) throw damaged('its main stream is empty');
  if (main.readUInt16LE(FIB_FLAGS) & IS_ENCRYPTED) throw encrypted();
  return {
    stream,
    replace: (name, bytes) => void cfb.utils.cfb_add(container, `/${name}`, bytes),
    save: () => cfb.write(container, { type: 'buffer' }),
  };
}

/** Whether the allocation table, as far as the header lists it, uses sectors past the file's end. */
function isCutShort(file: Buffer): boolean {
  if (file.length < 512) return true;
  const sectorSize = file.readUInt16LE(30) === 12 ? 4096 : 512;
  const perSector = sectorSize / 4;
  const sectors = Math.ceil(file.length / sectorSize) - 1;
  for (let index = 0; index < Math.min(file.readUInt32LE(44), 109); index++) {
    const start = (file.readUInt32LE(76 + index * 4) + 1) * sectorSize;
    if (start + sectorSize > file.length) return true;
    for (let slot = Math.max(0, sectors - index * perSector); slot < perSector; slot++) {
      if (file.readInt32LE(start + slot * 4) >= 0) return true;
    }
  }
  return false;
}
