import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describeWithPrograms, temporaryFolder } from '@formstage/testing';
import { BpmnModdle } from 'bpmn-moddle';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { layoutBpmn } from '../src/index.js';
import { toBpmnSvg } from '../src/svg.js';
import { toBpmnXml } from '../src/xml.js';
import { DIRECTIONS, examples } from './examples.js';
import { randomProcess } from './random-processes.js';

const require = createRequire(import.meta.url);
const moddle = new BpmnModdle();

const HOSTILE = `<b a="1">&amp; ]]> '</b>\n<script>`;
const hostile = (name) => ({
  id: name,
  name,
  start: { name, type: 'conditional' },
  steps: [
    { kind: 'task', id: name, name, writes: [{ name, type: 'store' }] },
    { kind: 'choice', name, yes: [{ kind: 'throw', code: name }] },
  ],
});

const diagrams = [
  ...Object.values(examples).map((example) => layoutBpmn(example)),
  ...Array.from({ length: 60 }, (_, seed) =>
    layoutBpmn(randomProcess(seed), { direction: DIRECTIONS[seed % 4] }),
  ),
  layoutBpmn([hostile(HOSTILE), hostile('\0\ud800\uffff')]),
  layoutBpmn([]),
];

/** The elements of a document, as a strict parser sees them. */
function parse(xml: string) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) =>
    elements.push({ tag: name, attributes, text: '' }),
  );
  parser.on('text', (text) => {
    if (elements.length > 0 && text.trim()) elements.at(-1).text += text;
  });
  parser.write(xml).close();
  return elements;
}

describeWithPrograms(['xmllint'], 'the BPMN schema', () => {
  test('accepts every diagram, and refuses a damaged one', async () => {
    const folder = temporaryFolder();
    const schema = require.resolve('bpmn-moddle/resources/bpmn/xsd/BPMN20.xsd');
    const validate = (texts) => {
      const files = texts.map((_, index) => join(folder, `${index}.bpmn`));
      for (const [index, file] of files.entries()) writeFileSync(file, texts[index]);
      execFileSync('xmllint', ['--noout', '--nonet', '--schema', schema, ...files], {
        stdio: 'pipe',
      });
    };
    const texts = await Promise.all(diagrams.map(toBpmnXml));
    expect(() => validate(texts)).not.toThrow();
    expect(() => validate([texts[0].replace(' sourceRef=', ' source=')])).toThrow(
      'fails to validate',
    );
  });
});

describe('the XML', () => {
  test('has unique ids, and no reference that dangles', async () => {
    for (const diagram of diagrams) {
      const elements = parse(await toBpmnXml(diagram));
      const ids = elements.flatMap(({ attributes }) => attributes.id ?? []);
      const isReference = (name) =>
        /Ref$|^(bpmnElement|default|bpmn:incoming|bpmn:outgoing)$/.test(name);
      const references = elements
        .flatMap(({ tag, attributes, text }) => [[tag, text], ...Object.entries(attributes)])
        .flatMap(([name, value]) => (isReference(name) ? value : []));
      expect(new Set(ids).size).toBe(ids.length);
      expect(references.length).toBeGreaterThan(
        4 * diagram.edges.filter(({ type }) => type === 'sequenceFlow').length,
      );
      expect(references.filter((id) => !ids.includes(id))).toEqual([]);
    }
  });

  test('is read back without warnings, with the same structure and coordinates', async () => {
    const box = (bounds) => bounds && [bounds.x, bounds.y, bounds.width, bounds.height];
    for (const diagram of diagrams) {
      const { elementsById, warnings } = await moddle.fromXML(await toBpmnXml(diagram));
      expect(warnings).toEqual([]);
      for (const shape of diagram.shapes) {
        const { bounds, label, bpmnElement: read } = elementsById[`${shape.id}.di`];
        expect([read.name, read.$parent.id, read.attachedToRef?.id, box(bounds)]).toEqual([
          shape.name,
          shape.parentId,
          shape.attachedToId,
          box(shape),
        ]);
        if (!read.$instanceOf('bpmn:Activity'))
          expect(box(label?.bounds)).toEqual(box(shape.label));
      }
      for (const edge of diagram.edges.filter(({ type }) => type === 'sequenceFlow')) {
        const { waypoint, label, bpmnElement: read } = elementsById[`${edge.id}.di`];
        expect(waypoint.map(({ x, y }) => ({ x, y }))).toEqual(edge.waypoints);
        expect([
          read.sourceRef.id,
          read.targetRef.id,
          read.sourceRef.default === read,
          box(label?.bounds),
        ]).toEqual([edge.sourceId, edge.targetId, edge.isDefault, box(edge.label)]);
      }
    }
  });

  test('pairs an escalation with the event that catches it', async () => {
    const { elementsById } = await moddle.fromXML(await toBpmnXml(layoutBpmn(examples.finally)));
    const definitions = Object.values(elementsById).filter(
      ({ $type }) => $type === 'bpmn:EscalationEventDefinition',
    );
    expect(
      definitions.map((each) => [each.$parent.$type, each.escalationRef.escalationCode]),
    ).toEqual([
      ['bpmn:EndEvent', 'break-1'],
      ['bpmn:BoundaryEvent', 'break-1'],
    ]);
  });

  test.each(Object.keys(examples))('of "%s" passes bpmnlint', async (name) => {
    const { Linter } = require('bpmnlint');
    const NodeResolver = require('bpmnlint/lib/resolver/node-resolver');
    const linter = new Linter({
      config: { extends: 'bpmnlint:recommended' },
      resolver: new NodeResolver({ require }),
    });
    const { rootElement } = await moddle.fromXML(await toBpmnXml(layoutBpmn(examples[name])));
    // That rule warns of every inclusive gateway, and only the example with cases has them.
    expect(Object.keys(await linter.lint(rootElement))).toEqual(
      name === 'branches' ? ['no-inclusive-gateway'] : [],
    );
  });
});

describe('the SVG', () => {
  test('is well-formed, and draws each element once', () => {
    for (const diagram of diagrams) {
      const svg = toBpmnSvg(diagram);
      const drawn = parse(svg).flatMap(({ attributes }) => attributes['data-element-id'] ?? []);
      const pools = diagram.processes.flatMap(({ pool }) => pool ?? []);
      expect(drawn.sort()).toEqual(
        [...pools, ...diagram.shapes, ...diagram.edges].map(({ id }) => id).sort(),
      );
      expect(svg).not.toMatch(/NaN|undefined/);
    }
  });

  test('tells taken, failed and unvisited steps apart', () => {
    const steps = [...'abc'].map((id) => ({ kind: 'task', id }));
    const trace = [
      { id: 'a', outcome: 'normal' },
      { id: 'b', outcome: 'threw' },
    ];
    const groups = parse(toBpmnSvg(layoutBpmn({ steps, trace })))
      .map(({ attributes }) => attributes)
      .filter((attributes) => attributes['data-block-id']);
    expect(groups.map((group) => group['data-mark'])).toEqual(['taken', 'failed', undefined]);
    expect(new Set(groups.map(({ stroke }) => stroke)).size).toBe(3);
  });
});

test('names and options stay text in both formats', async () => {
  const diagram = layoutBpmn(hostile(HOSTILE));
  const xml = parse(await toBpmnXml(diagram));
  const svg = parse(toBpmnSvg(diagram, { fontFamily: HOSTILE, background: HOSTILE }));
  expect([...xml, ...svg].filter(({ tag }) => tag === 'b' || tag === 'script')).toEqual([]);
  expect(xml.find(({ tag }) => tag === 'bpmn:task').attributes.name).toBe(HOSTILE);
  expect(xml.find(({ tag }) => tag === 'bpmn:conditionExpression').text).toBe(HOSTILE);
  expect(xml.find(({ tag }) => tag === 'bpmn:error').attributes.errorCode).toBe(HOSTILE);
  expect(svg[0].attributes['font-family']).toBe(HOSTILE);
  expect(svg.map(({ text }) => text)).toEqual(expect.arrayContaining([HOSTILE, '<script>']));
});

test('the same input gives the same bytes, whatever was drawn between', async () => {
  const both = async (diagram) => [await toBpmnXml(diagram), toBpmnSvg(diagram)];
  const first = await both(layoutBpmn(examples.pools));
  await both(layoutBpmn(examples.loops));
  expect(await both(JSON.parse(JSON.stringify(layoutBpmn(examples.pools))))).toEqual(first);
});

test.each(DIRECTIONS)("flowing %s, a default flow's slash lies on no other flow", (direction) => {
  const between = (value, a, b) => Math.min(a, b) <= value && value <= Math.max(a, b);
  for (let seed = 0; seed < 100; seed++) {
    const diagram = layoutBpmn(randomProcess(seed), { direction });
    const svg = toBpmnSvg(diagram);
    for (const { id } of diagram.edges.filter(({ isDefault }) => isDefault)) {
      const slash = new RegExp(`"${id}"[^>]*><path d="M[^M"]*M(\\S+) (\\S+)L(\\S+) ([^"]+)"`);
      const [x1, y1, x2, y2] = slash.exec(svg).slice(1).map(Number);
      const [x, y] = [(x1 + x2) / 2, (y1 + y2) / 2];
      const under = diagram.edges.filter(({ waypoints: points }) =>
        points
          .slice(1)
          .some((to, at) => between(x, points[at].x, to.x) && between(y, points[at].y, to.y)),
      );
      expect(
        under.map((edge) => edge.id),
        `seed ${seed}`,
      ).toEqual([id]);
    }
  }
});
