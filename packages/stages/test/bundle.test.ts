import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { runInNewContext } from 'node:vm';
import { temporaryFolder } from '@formstage/testing';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

/** The package as a browser would get it, in a script that defines `stages`. */
async function browserScript() {
  const { outputFiles, warnings } = await build({
    entryPoints: [join(import.meta.dirname, '../src/index.ts')],
    bundle: true,
    minify: true,
    platform: 'browser',
    globalName: 'stages',
    write: false,
  });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

async function runInNode(code, ...flags) {
  const file = join(temporaryFolder(), 'program.cjs');
  await writeFile(file, `${await browserScript()}\n${code}`);
  return promisify(execFile)(process.execPath, [...flags, file], { timeout: 100_000 });
}

test('the bundle runs with only the globals of a browser', async () => {
  const code = `stages.StagedFuture.asyncPool().thenIf(async () => 1).withTimeout(60000)
    .thenIf((n, { signal }) => stages.CompletableFuture.supplyAsync(() => n + 1 + signal.aborted))`;
  const globals = { setTimeout, clearTimeout, queueMicrotask, performance, AbortController };
  expect(await runInNewContext(`${await browserScript()}\n${code}`, globals)).toBe(2);
});

test('a chain that is never awaited ends its process by itself, and well after whenFailed', async () => {
  const chain = `stages.StagedFuture.async()
    .thenIf(async () => 'record').withTimeout(3_600_000)
    .thenIf(() => { throw new Error('broken'); })
    .whenSucceeded(() => console.log('succeeded'))
    .whenAborted(() => console.log('aborted'))`;
  expect(await runInNode(`${chain}.whenFailed((error) => console.log(error.message))`)).toEqual({
    stdout: 'broken\n',
    stderr: '',
  });
  await expect(runInNode(chain)).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Error: broken'),
  });
});

test('CompletableFuture passes the Promises/A+ suite', async () => {
  const suite = createRequire(import.meta.url).resolve('promises-aplus-tests');
  const code = `require(${JSON.stringify(suite)})({
    deferred() {
      const promise = new stages.CompletableFuture();
      return { promise, resolve: (x) => promise.complete(x), reject: (x) => promise.completeExceptionally(x) };
    },
  }, { reporter: 'dot', timeout: 20000 }, (error) => process.exit(error ? 1 : 0));`;
  // The suite leaves rejections unhandled on purpose.
  const { stdout } = await runInNode(code, '--unhandled-rejections=none');
  expect(stdout).toContain('872 passing');
});
