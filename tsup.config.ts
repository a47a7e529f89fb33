import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

interface Manifest {
  exports?: Record<string, string | { default: string }>;
  bin?: Record<string, string>;
}

const { exports = {}, bin = {} }: Manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** A package's manifest is its only list of entry points: `dist/x.js` is built from `src/x.ts`. */
function entries(targets: string[]): Record<string, string> {
  const names = targets.flatMap((target) => /^\.\/dist\/(.+)\.js$/.exec(target)?.[1] ?? []);
  return Object.fromEntries(names.map((name) => [name, `src/${name}.ts`]));
}

const libraries = entries(
  Object.values(exports).map((target) => (typeof target === 'string' ? target : target.default)),
);

export default defineConfig({
  entry: { ...libraries, ...entries(Object.values(bin)) },
  dts: Object.keys(libraries).length > 0 && { entry: libraries },
  format: 'esm',
  target: 'node20',
  removeNodeProtocol: false,
  clean: true,
});
