import { randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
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

/** Gives `a.docx`, then `a (2).docx`. Case is ignored, as Windows and macOS ignore it. */
export function createNamer(reserved: Iterable<string> = []): (name: string) => string {
  const keyOf = (name: string): string => name.normalize().toLowerCase();
  const counts = new Map([...reserved].map((name) => [keyOf(name), 1]));
  return (wanted) => {
    const extension = extname(wanted);
    let [name, count] = [wanted, counts.get(keyOf(wanted)) ?? 1];
    while (counts.has(keyOf(name)))
      name = `${wanted.slice(0, wanted.length - extension.length)} (${++count})${extension}`;
    counts.set(keyOf(name), 1).set(keyOf(wanted), count);
    return name;
  };
}
