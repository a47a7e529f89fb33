import { execFile } from 'node:child_process';
import { mkdir, readFile, symlink, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { temporaryFolder } from './temporary-folder.js';

const run = promisify(execFile);
const root = resolve(import.meta.dirname, '../../..');

/** What the strict compiler has to say about these files: an empty string if they are right. */
export async function typeErrors(files: string[], { emit = false } = {}): Promise<string> {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = '--strict --skipLibCheck --target es2023 --module nodenext --types node'.split(' ');
  if (!emit) flags.push('--noEmit');
  return run(process.execPath, [tsc, ...flags, ...files], { cwd: root }).then(
    () => '',
    (error) => error.stdout || String(error),
  );
}

/**
 * Compiles and runs each `ts` block of a package's README against the built packages. `promised`
 * has each block's comments that begin with `// →`, and `printed` the lines that it really printed.
 */
export async function runTypeScriptExamples(
  packageFolder: string,
): Promise<{ promised: string[][]; printed: string[][] }> {
  const readme = await readFile(join(packageFolder, 'README.md'), 'utf8');
  const blocks = readme.match(/(?<=^```ts\n)[\s\S]*?(?=^```)/gm);
  if (!blocks) throw new Error(`The README of ${basename(packageFolder)} has no ts block`);
  const folder = temporaryFolder();
  await mkdir(join(folder, 'node_modules'));
  await symlink(join(root, 'packages'), join(folder, 'node_modules/@formstage'));
  const bases = blocks.map((_, index) => join(folder, `example-${index + 1}`));
  await Promise.all(blocks.map((block, index) => writeFile(`${bases[index]}.mts`, block)));
  const errors = await typeErrors(
    bases.map((base) => `${base}.mts`),
    { emit: true },
  );
  if (errors) throw new Error(errors);
  const printed: string[][] = [];
  for (const base of bases) {
    const { stdout } = await run(process.execPath, [`${base}.mjs`]);
    printed.push(stdout.split('\n').slice(0, -1));
  }
  return { promised: blocks.map((block) => block.match(/(?<=\/\/ → ).*/g) ?? []), printed };
}
