// Derives the umbrella's entry points, and the dependencies of a git install, from the packages.
// With --check it writes nothing and fails if a file is out of date.
import { join } from 'node:path';
import { writeGenerated } from './generated-file.mjs';
import { publishedPackages, readManifest, root } from './workspace.mjs';

/** Packages for servers and administrators, which the umbrella offers as subpaths only. */
const subpathOnly = ['uploads', 'accounts', 'upgrade', 'workflow-postgres', 'workflow-http'];

const packages = publishedPackages();
const libraries = packages.filter(({ name }) => name !== 'cli' && name !== 'formstage');
const subpaths = libraries.flatMap(({ name, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([, target]) => target.default?.endsWith('.js'))
    .map(([subpath]) => name + subpath.slice(1)),
);

const reExport = (subpath) => `export * from '@formstage/${subpath}';\n`;
const entryPoint = (name) => ({ types: `./dist/${name}.d.ts`, default: `./dist/${name}.js` });
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

function thirdPartyDependencies() {
  const ranges = new Map();
  for (const { manifest } of packages) {
    for (const [name, range] of Object.entries(manifest.dependencies ?? {})) {
      if (range.startsWith('workspace:')) continue;
      if ((ranges.get(name) ?? range) !== range) {
        throw new Error(`${manifest.name} wants ${name} ${range}, another ${ranges.get(name)}.`);
      }
      ranges.set(name, range);
    }
  }
  return Object.fromEntries([...ranges].sort(([a], [b]) => (a < b ? -1 : 1)));
}

const files = {
  'package.json': json({ ...readManifest(root), dependencies: thirdPartyDependencies() }),
  'packages/formstage/package.json': json({
    ...readManifest(join(root, 'packages/formstage')),
    exports: {
      '.': entryPoint('index'),
      ...Object.fromEntries(subpaths.map((subpath) => [`./${subpath}`, entryPoint(subpath)])),
      './package.json': './package.json',
    },
    dependencies: Object.fromEntries(
      libraries.map(({ manifest }) => [manifest.name, 'workspace:^']),
    ),
  }),
  'packages/formstage/src/index.ts': libraries
    .filter(({ name }) => !subpathOnly.includes(name))
    .map(({ name }) => reExport(name))
    .join(''),
  ...Object.fromEntries(
    subpaths.map((subpath) => [`packages/formstage/src/${subpath}.ts`, reExport(subpath)]),
  ),
};

for (const [file, text] of Object.entries(files)) {
  writeGenerated(file, text, '"pnpm sync", then "pnpm install"');
}
