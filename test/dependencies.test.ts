import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { publishedPackages, root } from '../scripts/workspace.mjs';

const packages = publishedPackages();
const libraries = packages.filter(({ name }) => name !== 'cli' && name !== 'formstage');

/** Which of our packages each may import. One that is not listed may import none. */
const layers = {
  'stage-chain': ['stages'],
  'word-fill': ['word-fill-parser', 'placeholders'],
  upgrade: ['accounts'],
  workflow: ['stages', 'flow-graph', 'placeholders', 'bpmn-layout'],
  'workflow-actions': ['workflow', 'word-fill', 'placeholders', 'stages', 'stage-chain'],
  'workflow-postgres': ['workflow'],
  'workflow-http': ['workflow', 'workflow-actions', 'uploads'],
  cli: libraries.map(({ name }) => name),
  formstage: libraries.map(({ name }) => name),
};

function importsOf(folder) {
  return readdirSync(join(folder, 'src'), { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .flatMap((file) => {
      const text = readFileSync(join(folder, 'src', file), 'utf8');
      const resolved = text.match(/(?<=import\.meta\.url\)\.resolve\(\s*')[^']+/g) ?? [];
      return [
        ...ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName),
        ...resolved,
      ].map((specifier) => ({ file, specifier }));
    });
}
const packagesIn = (imports) =>
  [
    ...new Set(
      imports.flatMap(({ specifier }) => /^(?!node:)(?:@[^/]+\/)?\w[^/]*/.exec(specifier) ?? []),
    ),
  ].sort();

describe.each(packages)('$name', ({ name, folder, manifest }) => {
  const imports = importsOf(folder);

  test('declares what its source imports, and nothing else', () => {
    // The browser client is one file, so its MD5 is bundled into it.
    const bundled = name === 'uploads' ? ['@noble/hashes'] : [];
    expect(packagesIn(imports)).toEqual(
      [...Object.keys(manifest.dependencies ?? {}), ...bundled].sort(),
    );
  });

  test('imports only the layers below it, by their entry points', () => {
    const ours = packagesIn(imports).flatMap(
      (imported) => /(?<=^@formstage\/).*/.exec(imported) ?? [],
    );
    expect(ours.filter((imported) => !layers[name]?.includes(imported))).toEqual([]);
    expect(
      imports.filter(
        ({ file, specifier }) =>
          specifier.startsWith('..') && join(file, '..', specifier).startsWith('..'),
      ),
    ).toEqual([]);
  });

  test('uses each of its development dependencies', () => {
    const files = ['src', 'test', 'bench']
      .map((part) => join(folder, part))
      .filter((part) => existsSync(part))
      .flatMap((part) => readdirSync(part, { recursive: true }).map((file) => join(part, file)));
    const code = files
      .filter((file) => /\.(?:ts|mjs)$/.test(file))
      .map((file) => readFileSync(file, 'utf8'))
      .join('\n');
    const unused = Object.keys(manifest.devDependencies ?? {}).filter(
      (dependency) => !new RegExp(`['"\`/]${dependency.replace('@types/', '')}['"\`/]`).test(code),
    );
    expect(unused).toEqual([]);
  });
});

describe('the umbrella', () => {
  const load = (name, subpath) =>
    import(pathToFileURL(join(root, 'packages', name, 'dist', `${subpath}.js`)).href);
  const entries = libraries.flatMap(({ name, manifest }) =>
    Object.keys(manifest.exports).flatMap((subpath) =>
      subpath.endsWith('.json') ? [] : [[name, subpath.slice(2)]],
    ),
  );

  test.each(entries)('mirrors %s/%s', async (name, subpath) => {
    expect({ ...(await load('formstage', join(name, subpath))) }).toEqual({
      ...(await load(name, subpath || 'index')),
    });
  });

  test('loses no name of its root to a clash', async () => {
    const inRoot = [
      'stages',
      'stage-chain',
      'flow-graph',
      'word-fill-parser',
      'bpmn-layout',
      'license-auth',
      'placeholders',
      'word-fill',
      'workflow',
      'workflow-actions',
    ];
    const names = await Promise.all(
      inRoot.map(async (name) => Object.keys(await load(name, 'index'))),
    );
    expect(Object.keys(await load('formstage', 'index')).sort()).toEqual(names.flat().sort());
  });
});
