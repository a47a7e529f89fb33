import { createRequire } from 'node:module';
import { bpmnFlaws, chromiumOptions, describeWithPrograms } from '@formstage/testing';
import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createBpmnLayouter, layoutBpmn } from '../src/index.js';
import { toBpmnSvg } from '../src/svg.js';
import { toBpmnXml } from '../src/xml.js';
import { DIRECTIONS, examples as written } from './examples.js';
import { randomProcess } from './random-processes.js';

// In this random process, bpmn-js breaks a flow's label into one more line than we do.
const examples = { ...written, 'long labels': randomProcess(12) };

const viewer = createRequire(import.meta.url).resolve('bpmn-js/dist/bpmn-viewer.production.min.js');

/** Runs in the page: where each element's text really is, in the diagram's coordinates. */
function textBoxes() {
  const boxes = {};
  for (const text of document.querySelectorAll('text')) {
    if (!text.textContent) continue;
    const id = text.closest('[data-element-id]').dataset.elementId.replace(/_label$/, '');
    const { x, y, width, height } = text.getBoundingClientRect();
    boxes[id] = { x, y, width, height };
  }
  return boxes;
}

function withLabels(diagram, boxes) {
  const relabel = (element) => ({ ...element, label: boxes[element.id] });
  return { ...diagram, shapes: diagram.shapes.map(relabel), edges: diagram.edges.map(relabel) };
}

describeWithPrograms(['chromium'], 'in Chromium', () => {
  let browser: Browser;
  let page: Page;
  beforeAll(async () => {
    browser = await chromium.launch(chromiumOptions());
    page = await browser.newPage();
    await page.setContent('<body style="margin: 0">');
    await page.addScriptTag({ path: viewer });
  });
  afterAll(() => browser?.close());

  const diagramsOf = (name) =>
    DIRECTIONS.map((direction) => layoutBpmn(examples[name], { direction }));

  test.each(Object.keys(examples))(
    'bpmn-js shows "%s" with no warning, and its text touches nothing',
    async (name) => {
      for (const diagram of diagramsOf(name)) {
        const { warnings, ids } = await page.evaluate(
          async (xml) => {
            document.body.replaceChildren();
            const viewer = new BpmnJS({ container: document.body });
            const { warnings } = await viewer.importXML(xml);
            const ids = viewer
              .get('elementRegistry')
              .getAll()
              .map(({ id }) => id);
            return { warnings: warnings.map(({ message }) => message), ids };
          },
          await toBpmnXml(diagram),
        );
        expect(warnings).toEqual([]);
        expect(ids).toEqual(
          expect.arrayContaining([...diagram.shapes, ...diagram.edges].map(({ id }) => id)),
        );
        expect(bpmnFlaws(withLabels(diagram, await page.evaluate(textBoxes)))).toEqual([]);
      }
    },
  );

  test.each(Object.keys(examples))('the text in the SVG of "%s" touches nothing', async (name) => {
    for (const diagram of diagramsOf(name)) {
      await page.evaluate((svg) => {
        const parsed = new DOMParser().parseFromString(svg, 'image/svg+xml');
        document.body.replaceChildren(parsed.documentElement);
      }, toBpmnSvg(diagram));
      expect(bpmnFlaws(withLabels(diagram, await page.evaluate(textBoxes)))).toEqual([]);
    }
  });

  test.each([
    'The quick brown fox: 1,234 €',
    'Größe „prüfen“ – żółć',
    'Заявка принята',
    'Αίτηση ≥ 18',
  ])('the width of "%s" is the browser\'s', async (text) => {
    const measured = await page.evaluate((line) => {
      const context = document.createElement('canvas').getContext('2d');
      Object.assign(context, { font: '100px Arial', fontKerning: 'none' });
      return context.measureText(line).width;
    }, text);
    const { width } = createBpmnLayouter().layoutText(text, { fontSize: 100 }).boundingBox;
    expect(width / measured).toBeCloseTo(1, 2);
  });
});
