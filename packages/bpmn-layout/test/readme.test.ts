import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runTypeScriptExamples } from '@formstage/testing';
import { expect, test } from 'vitest';
import { layoutBpmn } from '../src/index.js';
import { toBpmnSvg } from '../src/svg.js';
import { examples } from './examples.js';

const folder = join(import.meta.dirname, '..');

test("the README's examples compile and print what they say", async () => {
  const { printed, promised } = await runTypeScriptExamples(folder);
  expect(printed).toEqual(promised);
});

// `vitest --update` draws them anew.
test.each(['membership', 'loops', 'finally'])('its picture of "%s" is current', async (name) => {
  const svg = toBpmnSvg(layoutBpmn(examples[name]));
  await expect(svg).toMatchFileSnapshot(join(folder, `pictures/${name}.svg`));
});

test.each(['index', 'svg'])('the built entry %s imports no package', (entry) => {
  const files = new Set([`./${entry}.js`]);
  for (const file of files) {
    expect(file).toMatch(/^\.\//);
    const code = readFileSync(join(folder, 'dist', file), 'utf8');
    for (const [, imported] of code.matchAll(/(?:from |import\(?) ?"([^"]+)"/g))
      files.add(imported);
  }
  expect(files.size).toBeGreaterThan(1);
});
