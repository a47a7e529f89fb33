import { readdir, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import {
  groupPluginFiles,
  parseSnapshot,
  readPluginJar,
  type Snapshot,
  SnapshotError,
  type SnapshotPluginFile,
} from '@formstage/upgrade';
import { decodeText } from '@formstage/workflow';
import { CommandError, reasonOf } from '../../errors.js';
import { readInput } from '../../files.js';
import { counted, printJson } from '../../terminal.js';

export interface InputOptions {
  jars?: string[];
  json?: boolean;
}

export async function readSnapshot(path: string, { json }: InputOptions): Promise<Snapshot> {
  const value = parseJson(decodeText(await readInput(path)), path);
  try {
    return parseSnapshot(value);
  } catch (error) {
    if (!(error instanceof SnapshotError)) throw error;
    const { problems } = error;
    if (json) printJson({ problems });
    const lines = problems.map((problem) => `\n  ${problem.path}: ${problem.message}`);
    throw new CommandError(
      2,
      `${path} has ${counted(problems.length, 'problem')}:${lines.join('')}`,
    );
  }
}

/** The parser's own message quotes the text around the mistake, which may be a password. */
function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    if (text.trim() === '') throw new CommandError(2, `${path} is empty.`);
    const end = longestGoodStart(text);
    const lines = text.slice(0, end).split('\n');
    const place = `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
    const what = end === text.length ? 'it ends too early, at' : 'there is a mistake at';
    throw new CommandError(2, `${path} is not JSON: ${what} ${place}.`);
  }
}

/** By bisection, since the parser gives no position for some mistakes. */
function longestGoodStart(text: string): number {
  function couldGoOn(length: number): boolean {
    try {
      JSON.parse(text.slice(0, length));
      return true;
    } catch (error) {
      const { message } = error as SyntaxError;
      const position = /JSON at position (\d+)/.exec(message)?.[1];
      return message.startsWith('Unexpected end') || Number(position) >= length;
    }
  }
  let [good, bad] = [0, text.length + 1];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (couldGoOn(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

export async function withJars(snapshot: Snapshot, { jars = [] }: InputOptions): Promise<Snapshot> {
  const files = new Map<string, SnapshotPluginFile>();
  for (const place of jars)
    for (const path of await findJars(place)) {
      const bytes = await readInput(path);
      try {
        files.set(resolve(path), readPluginJar(bytes, path));
      } catch (cause) {
        throw new CommandError(2, `${reasonOf(cause)}.`, { cause });
      }
    }
  const plugins = [...(snapshot.plugins ?? []), ...groupPluginFiles([...files.values()])];
  return { ...snapshot, plugins };
}

async function findJars(path: string): Promise<string[]> {
  let names: string[];
  try {
    if (!(await stat(path)).isDirectory()) return [path];
    names = await readdir(path, { recursive: true });
  } catch (cause) {
    throw new CommandError(2, `Cannot read ${path}: ${reasonOf(cause)}.`, { cause });
  }
  // macOS leaves a ._name.jar beside each file that it copies to a foreign disk.
  const jars = names.filter((name) => /\.jar$/i.test(name) && !/(^|[/\\])\._/.test(name));
  if (jars.length === 0) throw new CommandError(2, `There is no JAR in ${path}.`);
  return jars.sort().map((name) => join(path, name));
}
