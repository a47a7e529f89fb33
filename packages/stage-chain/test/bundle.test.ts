import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

test('a browser bundle runs without Node, and without the dispose symbols', async () => {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, '../src/index.ts')],
    bundle: true,
    platform: 'browser',
    globalName: 'library',
    write: false,
  });
  const closed = [];
  const code = `${outputFiles[0].text}
    library.StageChain.begin()
      .withResource(() => ({ close: () => closed.push('a') }), (v) => v)
      .thenComposeAsync((v) => v.next(Promise.resolve(1)))
      .finish((v) => v.x1)`;
  expect([await runInNewContext(code, { closed }), closed]).toEqual([1, ['a']]);
});
