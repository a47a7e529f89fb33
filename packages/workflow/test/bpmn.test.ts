import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { bpmnFlaws, describeWithPrograms, temporaryFolder } from '@formstage/testing';
import { BpmnModdle } from 'bpmn-moddle';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { toBpmn, toSvg } from '../src/bpmn.js';
import {
  builtInNodes,
  builtInTriggers,
  createEngine,
  defineNode,
  defineTrigger,
  parseWorkflow,
  stepList,
} from '../src/index.js';
import { action, always, test as compare, log, never, workflowOf } from './helpers.js';
import { act, advance, programs, tapes, translate } from './programs.js';
import { readBpmn } from './read-bpmn.js';

const require = createRequire(import.meta.url);
const nodes = [act, advance];
const draw = async (steps, options?) => readBpmn(await toBpmn(workflowOf(steps, options)));
const namesOf = (elements) => elements.flatMap(({ name }) => name ?? []);

/** Each block's mark in an SVG. Of several shapes for one block, a failed one counts. */
function marksOf(svg: string) {
  const marks = {};
  for (const [, id, mark] of svg.matchAll(/data-block-id="([^"]*)" data-mark="(\w+)"/g))
    if (marks[id] !== 'failed') marks[id] = mark;
  return marks;
}

const randomWorkflows = fc
  .sample(programs, 500)
  .map((program) => workflowOf(translate(program).steps, { nodes }));

test.each(['east', 'south', 'west', 'north'] as const)(
  '500 random workflows are clean, flowing %s',
  async (direction) => {
    const seen = new Set();
    for (const workflow of randomWorkflows) {
      const diagram = readBpmn(await toBpmn(workflow, { direction }));
      expect([...diagram.dangling, ...bpmnFlaws(diagram)], workflow.source).toEqual([]);
      for (const { type, event } of diagram.shapes) seen.add(`${type} ${event ?? ''}`.trim());
    }
    // The generator must reach the hard cases.
    expect([...seen]).toEqual(
      expect.arrayContaining([
        'inclusiveGateway',
        'boundaryEvent escalation',
        'intermediateCatchEvent link',
      ]),
    );
  },
);

const everything = parseWorkflow(readFileSync(join(import.meta.dirname, 'every-type.yaml')));

describe('a workflow with every built-in type', () => {
  test('has them all, and each says how it is drawn', () => {
    const used = everything.tasks
      .flatMap(({ trigger, nodes }) => [trigger, ...nodes.values()])
      .map(({ type }) => type);
    for (const { type, diagram } of [...builtInNodes, ...builtInTriggers])
      expect([used.includes(type), typeof diagram], type).toEqual([true, 'function']);
  });

  test('is clean, with a pool and a typed start event for each task', async () => {
    const diagram = readBpmn(await toBpmn(everything));
    expect(bpmnFlaws(diagram)).toEqual([]);
    expect(
      diagram.processes.map(({ id, pool }) => {
        const { name, event } = diagram.shapes.find(({ parentId }) => parentId === id);
        return [pool.name, event, name];
      }),
    ).toEqual([
      ['Application', 'message', 'Form sent: send'],
      ['review', 'signal', 'Custom event: review'],
      ['alarm', 'conditional', 'A task failed: TOO_YOUNG or GENERAL'],
      ['expire', 'timer', '1 week 2 days in received'],
      ['remind (inactive)', 'timer', '1 day before tfStart'],
    ]);
  });

  test('is read back without warnings, and has no bpmnlint error', async () => {
    const { rootElement, warnings } = await new BpmnModdle().fromXML(await toBpmn(everything));
    const { Linter } = require('bpmnlint');
    const NodeResolver = require('bpmnlint/lib/resolver/node-resolver');
    const linter = new Linter({
      config: { extends: 'bpmnlint:recommended' },
      resolver: new NodeResolver({ require }),
    });
    expect(warnings).toEqual([]);
    // That rule only warns, and does so of every inclusive gateway.
    expect(Object.keys(await linter.lint(rootElement))).toEqual(['no-inclusive-gateway']);
  });
});

describeWithPrograms(['xmllint'], 'the BPMN schema', () => {
  test('accepts that workflow and a hundred random ones', async () => {
    const folder = temporaryFolder();
    const files = [];
    for (const workflow of [everything, ...randomWorkflows.slice(0, 100)]) {
      files.push(join(folder, `${files.length}.bpmn`));
      writeFileSync(files.at(-1), await toBpmn(workflow));
    }
    const schema = require.resolve('bpmn-moddle/resources/bpmn/xsd/BPMN20.xsd');
    const flags = ['--noout', '--nonet', '--schema', schema];
    expect(() => execFileSync('xmllint', [...flags, ...files], { stdio: 'pipe' })).not.toThrow();
  });
});

describe('labels', () => {
  const [a, b] = [compare('[%a%]', 'empty'), compare('[%b%]', 'not-empty')];

  test.each([
    [compare('[%tfAge%]', 'greater-or-equal', '18'), 'tfAge ≥ 18?'],
    [compare('[%$load.RESULT.id%]', 'not-equal', '[%tfId%]'), 'load.RESULT.id ≠ tfId?'],
    [compare('[%a%] [%b%]', 'starts-with', '<Dr>'), '“{a} {b}” starts with “<Dr>”?'],
    [{ all: [a, { any: [a, b] }] }, 'a is empty and (a is empty or b is not empty)?'],
    [{ not: { any: [a, b] } }, 'not (a is empty or b is not empty)?'],
    [{ all: [] }, 'true?'],
    [compare('[%a%]', 'equal', '😀'.repeat(500)), `a = “${'😀'.repeat(134)}…?`],
  ])('test %#', async (test, label) => {
    expect(namesOf((await draw([{ type: 'if', test }])).shapes)).toContain(label);
  });

  test("a step's name goes on its gateway, and its test on the flow", async () => {
    const { shapes, edges } = await draw([{ type: 'do-until', name: 'Done?', test: a, steps: [] }]);
    expect(namesOf(shapes)).toContain('Done?');
    expect(edges.find(({ name }) => name === 'a is empty').targetId).toBe(shapes.at(-1).id);
  });

  test('cases read as whole tests, unless they have a name', async () => {
    const cases = [
      { test: { op: 'equal', right: 'basic' }, steps: [] },
      { name: 'Others', test: b, steps: [] },
    ];
    const { edges } = await draw([{ type: 'switch', value: '[%plan%]', cases }]);
    expect(namesOf(edges)).toEqual(['plan = “basic”', 'Others', 'otherwise']);
  });
});

test('cases that end get a frame, unless they cannot match together', async () => {
  const frames = async (...rights) => {
    const cases = rights.map((right) => ({
      test: { op: 'equal', right },
      steps: [{ type: 'return' }],
    }));
    const { shapes } = await draw([{ type: 'switch', value: '[%a%]', cases }]);
    return shapes.filter(({ type }) => type === 'subProcess').length;
  };
  expect([await frames('1', '2'), await frames('1', '1'), await frames('1', '[%b%]')]).toEqual([
    0, 1, 1,
  ]);
});

test('a workflow with mistakes is drawn as it would run', async () => {
  const { shapes } = await draw([
    { ...log('off'), active: false },
    { type: 'no-such-type', id: 'twice' },
    { type: 'while', id: 'twice', test: always, steps: [{ type: 'break', target: 'twice' }] },
    { type: 'continue' },
    log('unreachable'),
  ]);
  expect(namesOf(shapes)).toEqual([
    'Form sent',
    'No such type',
    '“” is empty?',
    'Continue outside a loop',
  ]);
});

describe('a type of your own', () => {
  const schema = z.object({ first: stepList(), second: stepList() });
  const step = { type: 'mine', first: [log('1')], second: [log('2')] };
  const typesWith = async (members) => {
    const mine = defineNode({ type: 'mine', schema, execute() {}, ...members });
    const diagram = await draw([step], { nodes: [mine] });
    expect(bpmnFlaws(diagram)).toEqual([]);
    return diagram.shapes
      .map(({ type }) => type.replace(/Gateway|Event|Task/, ''))
      .slice(1)
      .join(' ');
  };

  test('is drawn as it says', async () => {
    const diagram = ({ first, second }, { steps }) => ({
      kind: 'parallel',
      branches: [steps(first), steps(second)],
    });
    expect(await typesWith({ diagram })).toBe('parallel script script parallel end');
  });

  test.each([
    [undefined, 'subProcess start script script end end'],
    [{ kind: 'binary-selection' }, 'exclusive script script exclusive end'],
    [{ kind: 'pre-test-loop' }, 'exclusive exclusive script script end'],
    [{ kind: 'post-test-loop' }, 'exclusive script script exclusive end'],
    [{ kind: 'multi-switch', defaultCaseIndex: -1 }, 'inclusive script script inclusive end'],
    [{ kind: 'exception-handler' }, 'subProcess start script end boundary script exclusive end'],
    [{ kind: 'returning-action' }, 'service end'],
  ])('or else by its flow, %j', async (shape, types) => {
    expect(await typesWith({ flow: shape && (() => shape) })).toBe(types);
  });

  test('needs nothing, as an action or a trigger', async () => {
    const paid = defineTrigger({
      type: 'paid',
      schema: z.object({}),
      getFilterCriteriaForEvent: () => null,
    });
    const tasks = [{ trigger: { type: 'paid' }, steps: [{ type: 'ship-parcel' }] }];
    const { shapes } = await draw([], {
      tasks,
      triggers: [paid],
      nodes: [action('ship-parcel', () => {})],
    });
    expect(shapes.slice(2, 4)).toMatchObject([
      { name: 'paid', event: 'message' },
      { name: 'Ship parcel', type: 'serviceTask' },
    ]);
  });
});

describe('the SVG of a run', () => {
  test('marks the path, the step that failed, and the task that caught the error', async () => {
    const say = (id) => ({ id, ...log(id) });
    const steps = [
      { id: 'if', type: 'if', test: never, then: [say('then')], else: [say('else')] },
      { id: 'bad', type: 'change-state', state: 'unknown' },
      say('after'),
    ];
    const tasks = [
      { trigger: { type: 'catch-error' }, steps: [say('caught')] },
      { trigger: { type: 'manual' }, steps: [say('idle')] },
    ];
    const workflow = workflowOf(steps, { tasks, states: ['new'] });
    const run = await createEngine({ workflow }).submit({ values: {} });
    expect(marksOf(await toSvg(workflow, { run }))).toEqual({
      if: 'taken',
      else: 'taken',
      bad: 'failed',
      caught: 'taken',
    });
    expect(await toSvg(workflow)).not.toContain('data-mark');
  });

  test('marks exactly the actions that ran, and as failed those that threw', async () => {
    await fc.assert(
      fc.asyncProperty(programs, tapes, async (program, bits) => {
        const workflow = workflowOf(translate(program).steps, { nodes });
        const run = await createEngine({ workflow }).submit({
          values: { tape: bits.map(Number).join('') },
        });
        const marks = marksOf(await toSvg(workflow, { run }));
        for (const { key, type } of workflow.tasks[0].nodes.values()) {
          if (!['act', 'advance', 'log', 'throw'].includes(type)) continue;
          const outcomes = run.tasks[0].nodes
            .filter((node) => node.key === key)
            .map(({ outcome }) => outcome);
          expect(marks[key], key).toBe(
            outcomes.includes('threw') ? 'failed' : outcomes[0] && 'taken',
          );
        }
      }),
      { numRuns: 200 },
    );
  });
});

test('the built main entry loads nothing of the diagrams', () => {
  const files = new Set(['./index.js']);
  for (const file of files) {
    if (!file.startsWith('./')) continue;
    const code = readFileSync(join(import.meta.dirname, '../dist', file), 'utf8');
    for (const [, imported] of code.matchAll(/^(?:import|\}).*?"([^"]+)";$/gm)) files.add(imported);
  }
  expect([...files]).toContain('zod');
  expect([...files].filter((file) => file.includes('bpmn'))).toEqual([]);
});
