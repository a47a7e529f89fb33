import { randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { CommandError, reasonOf } from './errors.js';

/** `-` is the standard input. */
export async function readInput(path: string): Promise<Uint8Array> {
  try {
    return await (path === '-' ? buffer(process.stdin) : readFile(path));
  } catch (cause) {
    throw new CommandError(2, `Cannot read ${path}: ${reasonOf(cause)}.`, { cause });
  }
}

/** The file appears whole or not at all. Missing folders are made. */
export async function writeOutput(path: string, data: Uint8Array | string): Promise<void> {
  const draft = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, data, { flag: 'wx' });
    await rename(draft, path);
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => {});
    throw new CommandError(1, `Cannot write ${path}: ${reasonOf(cause)}.`, { cause });
  }
}
