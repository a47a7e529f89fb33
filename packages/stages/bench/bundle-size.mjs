import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** Bytes of a module with all that it imports, minified for the browser and gzipped. */
export async function bundleSize(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
