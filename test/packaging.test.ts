import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPackage, Package } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { describe, expect, test } from 'vitest';
import { publishedPackages } from '../scripts/workspace.mjs';

describe.each(publishedPackages())('$name', ({ name, folder, manifest }) => {
  const paths = readdirSync(join(folder, 'dist'), { recursive: true }).flatMap((file) =>
    /\.\w+$/.test(file) ? `dist/${file}` : [],
  );
  const files = ['package.json', ...paths].map((path) => ({
    name: `/node_modules/${manifest.name}/${path}`,
    data: readFileSync(join(folder, path), 'utf8'),
  }));

  test('passes publint', async () => {
    const { messages } = await publint({
      pkgDir: `/node_modules/${manifest.name}`,
      pack: { files },
      level: 'warning',
    });
    expect(messages).toEqual([]);
  });

  // The command has no types.
  if (name === 'cli') return;
  test('passes attw, for ES modules', async () => {
    const { problems } = await checkPackage(
      new Package(
        Object.fromEntries(files.map((file) => [file.name, file.data])),
        manifest.name,
        manifest.version,
      ),
    );
    expect(
      problems.filter(
        ({ resolutionKind }) => resolutionKind !== 'node10' && resolutionKind !== 'node16-cjs',
      ),
    ).toEqual([]);
  });
});
