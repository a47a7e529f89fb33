import { join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { rolldown } from 'rolldown';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root } from '../scripts/workspace.mjs';
import { chromiumOptions, describeWithPrograms } from '../tooling/testing/src/index.js';

// From inside the umbrella, both its own name and every library's resolve.
const resolveDir = join(root, 'packages/formstage');

async function bundleForBrowser(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return outputFiles[0].text;
}

/** Of all chunks, lazy ones included. */
async function minified(contents) {
  const input = join(resolveDir, 'entry.js');
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? contents : null),
  };
  const bundle = await rolldown({ input, platform: 'node', plugins: [entry] });
  const { output } = await bundle.generate({ minify: true });
  const modules = output.flatMap((chunk) =>
    chunk.moduleIds.filter((id) => chunk.modules[id].renderedLength > 0),
  );
  return { modules: modules.sort(), bytes: output.reduce((sum, { code }) => sum + code.length, 0) };
}

test.each([
  ['stages', 'CompletableFuture'],
  ['placeholders', 'createPlaceholders'],
  ['flow-graph', 'reachableNodes'],
  ['word-fill', 'compileTemplate'],
  ['workflow', 'createEngine'],
])('%s: %s bundles as small through the umbrella as from its package', async (name, exported) => {
  const from = (specifier) => minified(`export { ${exported} } from '${specifier}';`);
  const [own, umbrella] = await Promise.all([from(`@formstage/${name}`), from('formstage')]);
  expect(umbrella.modules).toEqual(own.modules);
  // The same code in another order gets other short names.
  expect(umbrella.bytes / own.bytes).toBeCloseTo(1, 3);
});

describeWithPrograms(['chromium'], 'in a browser, with no Node built-in', () => {
  const opened = {};
  beforeAll(async () => {
    opened.browser = await chromium.launch(chromiumOptions());
  });
  afterAll(() => opened.browser.close());

  const diagram = `it.layoutBpmn({ steps: [{ kind: 'task', name: 'Greet' }] })`;
  test.each([
    [
      'stages',
      'it.StagedFuture.async().thenIf(() => 1).withTimeout(60_000).thenIf(async (n) => n + 1)',
      2,
    ],
    [
      'stage-chain',
      'it.StageChain.begin().thenCompose((v) => v.next(Promise.resolve(2))).finish((v) => v.x1)',
      2,
    ],
    [
      'flow-graph',
      `[...it.reachableNodes(it.graphFromTree('ab', { id: (text) => text, children: (text) => (text[1] ? [...text] : []) }), 'ab')].sort()`,
      ['a', 'b'],
    ],
    [
      'word-fill-parser',
      `it.evaluateWordFunction(it.parseWordFunction('a.cnt()'), { values: { a: ['x', 'y'] } }).text`,
      '2',
    ],
    [
      'placeholders',
      `it.createPlaceholders({ form: { a: '<' } }).replaceAll('[%a%]', 'html')`,
      '&lt;',
    ],
    [
      'bpmn-layout',
      `(await import('@formstage/bpmn-layout/svg')).toBpmnSvg(${diagram})`,
      expect.stringContaining('Greet'),
    ],
    [
      'bpmn-layout',
      `(await import('@formstage/bpmn-layout/xml')).toBpmnXml(${diagram})`,
      expect.stringContaining('name="Greet"'),
    ],
  ])('%s runs: %#', async (name, expression, expected) => {
    const code = await bundleForBrowser(
      `import * as it from '@formstage/${name}'; export default await ${expression};`,
    );
    const page = await opened.browser.newPage();
    const url = `URL.createObjectURL(new Blob([${JSON.stringify(code)}], { type: 'text/javascript' }))`;
    expect(await page.evaluate(`import(${url}).then((module) => module.default)`)).toEqual(
      expected,
    );
  });
});
