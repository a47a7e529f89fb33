// The examples in the docs, and what they need to run.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.mjs';

/** The fenced blocks of a page whose whole info string is one of these. */
export function codeBlocks(path, ...languages) {
  const blocks = readFileSync(path, 'utf8').matchAll(/^```(.+)\n([\s\S]*?)^```/gm);
  return [...blocks]
    .filter(([, language]) => languages.includes(language))
    .map(([, , code]) => code);
}

/** An example promises each line that it prints in a comment. */
export const promisedOutput = (code) =>
  (code.match(/(?<=\/\/ → ).*/g) ?? []).map((line) => `${line}\n`).join('');

export function addExampleFiles(folder) {
  cpSync(join(root, 'examples/membership/letter.docx'), join(folder, 'letter.docx'));
}
