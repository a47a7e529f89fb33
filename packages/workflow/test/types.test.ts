import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';

test('a workflow written in TypeScript is type-checked', async () => {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = [
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--target',
    'es2023',
  ];
  const output = await new Promise((resolve) => {
    execFile(
      process.execPath,
      [tsc, ...flags, join(import.meta.dirname, 'typed-workflow.ts')],
      (error, stdout) => resolve([error?.code, stdout]),
    );
  });
  expect(output).toEqual([undefined, '']);
});
