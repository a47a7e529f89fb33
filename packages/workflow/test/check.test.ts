import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import {
  analyzeTask,
  checkWorkflow,
  descriptors as d,
  defineAction,
  noResults,
  parseWorkflow,
} from '../src/index.js';
import { always, catchError, test as is, log, workflowOf } from './helpers.js';

const look = defineAction({
  type: 'look',
  schema: z.object({ rows: z.boolean().default(false) }),
  results: { ...noResults, success: d.any, files: {} },
  refineResults: ({ rows }) => ({
    success: rows ? d.list(d.record({ name: d.string })) : d.record({ total: d.integer }),
  }),
  execute: () => {},
});
const a = { id: 'a', type: 'look' };
const read = log('[%$a.RESULT.total%]');
const maybe = is('[%age%]', 'less', '18');
const when = (then, otherwise = []) => ({ type: 'if', test: maybe, then, else: otherwise });
const loop = (...steps) => ({ id: 'l', type: 'while', test: maybe, steps });
const check = (steps, options = {}) =>
  checkWorkflow(
    workflowOf(steps, {
      nodes: [look],
      fields: { name: {}, age: {}, photo: {} },
      states: ['new', 'approved'],
      ...options,
    }),
  );

test.each(
  Object.entries({
    'a result of an earlier step': [a, when([read])],
    'a result after a branch that ends the task': [when([a], [{ type: 'return' }]), read],
    'a result after a catch block that throws': [
      { type: 'try', steps: [a], catch: [{ type: 'throw' }] },
      read,
    ],
    'a result of a loop that tests after': [
      { type: 'do-until', steps: [a], test: is('[%$a.RESULT.total%]', 'less', '1') },
      read,
    ],
    'errors in a catch block': [
      { type: 'try', steps: [log('x'), a], catch: [log('[%$a.ERROR_CODE%] [%$CURRENT_ERROR.x%]')] },
    ],
    'CURRENT in a loop and its test': [
      { ...loop(log('[%$l.CURRENT.index%]')), test: is('[%$l.CURRENT.index%]', 'less', '3') },
      log('[%$l.RESULT%]'),
    ],
    'an endless test with a break': [
      { ...loop(when([{ type: 'break' }])), test: always },
      log('after'),
    ],
    'rows and files': [
      a,
      {
        id: 'f',
        type: 'for-each',
        files: ['a', 'photo'],
        steps: [log('[%$f.CURRENT.item.name%]')],
      },
      { type: 'for-each', rows: ['name'], steps: [] },
    ],
    'lists in results': [
      { ...a, rows: true },
      log('[%$a.RESULT[0].name%] [%$a.RESULT[*].name%] [%$a.RESULT.length%]'),
    ],
    'system names and repetitions': [
      log(
        '[%$PROCESS_ID%] [%$TRIGGER.button%] [%$RECORD_ATTR.x%] [%name_0%] [%xf-action%] 5 [% off',
      ),
    ],
    'a state from a value': [{ type: 'change-state', state: '[%name%]' }],
    'mistakes in an inactive step': [{ ...log('[%nope%]'), active: false }],
  }),
)('no finding for %s', async (_, steps) => {
  expect(await check(steps)).toEqual([]);
});

test.each([
  ['error NODE_HAS_NOT_RUN', [read, a]],
  ['error NODE_HAS_NOT_RUN', [when([a], [read])]],
  ['error NODE_HAS_NOT_RUN', [when([a, { type: 'return' }]), read]],
  ['error NODE_HAS_NOT_RUN', [{ ...a, active: false }, read], '"a" is not active.'],
  ['error NODE_HAS_NOT_RUN', [{ type: 'for-each', files: 'a', steps: [] }, a]],
  ['warning NODE_MAY_NOT_HAVE_RUN', [when([a]), read]],
  ['warning NODE_MAY_NOT_HAVE_RUN', [loop(read, a)]],
  ['warning NODE_MAY_NOT_HAVE_RUN', [{ type: 'try', steps: [a], catch: [] }, read]],
  [
    'warning NODE_MAY_NOT_HAVE_RUN',
    [
      {
        type: 'switch',
        cases: [
          { test: maybe, steps: [a] },
          { test: is('[%$a.RESULT.total%]', 'empty'), steps: [] },
        ],
      },
    ],
  ],
  [
    'error UNKNOWN_NODE',
    [{ ...a, id: 'letter' }, log('[%$leter.RESULT%]')],
    'Did you mean "letter"?',
  ],
  ['error UNKNOWN_NODE', [log('[%$name%]')], 'For the field, write [%name%].'],
  ['error UNKNOWN_FIELD', [log('[%nmae%]')], 'Did you mean "name"?'],
  [
    'error UNKNOWN_FIELD',
    [when([], [{ type: 'if', test: { not: is('[%Age%]', 'empty') } }])],
    'Did you mean "age"?',
  ],
  ['error UNKNOWN_FIELD', [{ type: 'for-each', rows: ['nam'], steps: [] }]],
  ['error UNKNOWN_FIELD', [{ type: 'set-value', field: 'nam', value: '' }]],
  ['error UNKNOWN_STATE', [{ type: 'change-state', state: 'aproved' }], 'Did you mean "approved"?'],
  ['error UNKNOWN_NODE_TYPE', [{ type: 'foreach' }], 'Did you mean "for-each"?'],
  ['error UNKNOWN_RESULT_PATH', [a, log('[%$a.RESULT.totl%]')], 'Did you mean "total"?'],
  ['error UNKNOWN_RESULT_PATH', [{ ...a, rows: true }, read]],
  ['error UNKNOWN_RESULT_PATH', [a, log('[%$a.result%]')], 'Did you mean "RESULT"?'],
  ['error CURRENT_OUTSIDE_LOOP', [loop(), log('[%$l.CURRENT.index%]')]],
  ['error NO_SUCH_LOOP', [when([{ type: 'continue' }])]],
  [
    'error NO_SUCH_LOOP',
    [loop(), { id: 'outer', type: 'for-each', items: [], steps: [{ type: 'break', target: 'l' }] }],
    'Use one of: outer.',
  ],
  ['error REPEATED_ID', [a, when([a])]],
  ['error UNKNOWN_TEMPLATE', [log('[%$$nope%]')]],
  ['error UNKNOWN_TRANSLATION', [log('[%$I18N.nope%]')]],
  ['error INVALID_PATTERN', [{ type: 'if', test: is('[%name%]', 'matches', '(?=a)') }]],
  ['error NOT_COMPARABLE', [{ type: 'if', test: is('[%age%]', 'less', 'ten') }]],
  [
    'warning UNREACHABLE_NODE',
    [when([{ type: 'return' }], [{ type: 'throw' }]), when([log('never')])],
  ],
  ['warning ENDLESS_LOOP', [{ ...loop(log('again')), test: always }]],
  ['warning UNHEARD_EVENT', [{ type: 'queue-task', event: 'go' }]],
])('%s: %#', async (expected, steps, suggestion) => {
  const findings = await check(steps);
  expect(findings.map(({ severity, code }) => `${severity} ${code}`)).toEqual([expected]);
  if (suggestion) expect(findings[0].suggestion).toBe(suggestion);
});

test('without lists of fields and states, any name is right', async () => {
  expect(
    await check([log('[%any%]'), { type: 'change-state', state: 'any' }], {
      fields: undefined,
      states: undefined,
    }),
  ).toEqual([]);
});

test('triggers, task ids and stored templates are checked', async () => {
  const tasks = [
    { id: 'main', trigger: { type: 'sumbit' }, steps: [] },
    { trigger: { type: 'state-timer', states: 'old', after: {} }, steps: [read, log('[%$$a%]')] },
    { trigger: { type: 'time-point', at: 'soon' }, steps: [] },
  ];
  const findings = await check([a], { tasks, templates: { a: '[%nope%] [%$$b%]', b: '[%$$a%]' } });
  expect(findings.map(({ code }) => code)).toEqual([
    'REPEATED_ID',
    'UNKNOWN_TRIGGER_TYPE',
    'UNKNOWN_STATE',
    'UNKNOWN_NODE',
    'UNKNOWN_FIELD',
    'TEMPLATE_CYCLE',
    'INVALID_DATE',
  ]);
});

test('the filters of catch-error are checked', async () => {
  const tasks = [
    {
      trigger: { type: 'catch-error', node: ['a', 'Look up', 'Lock up'], nodeType: ['log', 'lok'] },
      steps: [],
    },
  ];
  expect(await check([{ ...a, name: 'Look up' }], { tasks })).toMatchObject([
    { code: 'UNKNOWN_NODE', suggestion: 'Did you mean "Look up"?' },
    { code: 'UNKNOWN_NODE_TYPE', path: 'tasks[1].trigger.nodeType[1]' },
  ]);
});

test('a finding tells its place in the file', async () => {
  const source = `version: 1
fields: { tfName: {} }
tasks:
  - trigger: { type: submit }
    steps:
      - id: hello
        type: log
        message: "Hi [%tfNmae%]"`;
  expect(await checkWorkflow(parseWorkflow(source, { fileName: 'w.yaml' }))).toEqual([
    {
      code: 'UNKNOWN_FIELD',
      severity: 'error',
      message: 'There is no field "tfNmae".',
      path: 'tasks[0].steps[0].message',
      nodeId: 'hello',
      position: { fileName: 'w.yaml', line: 8, column: 18 },
      suggestion: 'Did you mean "tfName"?',
    },
  ]);
});

test("a type's own check that throws is a finding", async () => {
  const broken = defineAction({ ...look, check: () => Promise.reject(new Error('No disk')) });
  expect(await check([a], { nodes: [broken] })).toMatchObject([
    { code: 'CHECK_FAILED', message: expect.stringContaining('No disk') },
  ]);
});

describe('analyzeTask', () => {
  const workflow = workflowOf(
    [when([a], [{ id: 'b', type: 'empty' }]), { id: 'c', type: 'empty' }],
    { nodes: [look] },
  );

  test('answers by node id', () => {
    const flow = analyzeTask(workflow, 'main');
    expect(['ab', 'ac', 'ca'].map(([from, to]) => flow.isPotentiallyReachable(from, to))).toEqual([
      false,
      true,
      false,
    ]);
  });

  test('refuses an unknown task', () => {
    expect(catchError(() => analyzeTask(workflow, 'mian')).message).toBe(
      'There is no task "mian". Did you mean "main"?',
    );
  });
});
