import { bpmnFlaws } from '@formstage/testing';
import { describe, expect, test } from 'vitest';
import { layoutBpmn } from '../src/index.js';
import { DIRECTIONS, examples } from './examples.js';

const task = (id) => ({ kind: 'task', id, name: id });
const choice = (yes, no) => ({ kind: 'choice', name: 'Q', yes, no });
const loop = (steps, more) => ({ kind: 'loop', name: 'L', steps, ...more });
const cases = (lists, more) => ({
  kind: 'multi-choice',
  name: 'M',
  cases: lists.map((steps, index) => ({ name: `case ${index}`, steps })),
  ...more,
});
const [END, THROW, BREAK, CONTINUE] = ['end', 'throw', 'break', 'continue'].map((kind) => ({
  kind,
}));
const draw = (steps, options) => layoutBpmn({ steps }, options);

/** Each flow as "source -name-> target". */
function flowsOf({ shapes, edges }) {
  const names = new Map(
    shapes.map(({ id, name, type, event }) => [
      id,
      (name ?? type.replace(/.*Gateway/, 'join')) + (event ? `(${event.type})` : ''),
    ]),
  );
  return edges
    .map(
      ({ sourceId, targetId, name = '' }) =>
        `${names.get(sourceId)} -${name}> ${names.get(targetId)}`,
    )
    .sort();
}

test.each([
  ['no steps', [], ['Start -> End']],
  ['empty branches', [choice()], ['Start -> Q', 'Q -yes> join', 'Q -no> join', 'join -> End']],
  [
    'branches that all end',
    [choice([END], [THROW])],
    ['Start -> Q', 'Q -yes> End', 'Q -no> Error(error)'],
  ],
  [
    'one branch that goes on',
    [choice([THROW]), task('a')],
    ['Start -> Q', 'Q -yes> Error(error)', 'Q -no> a', 'a -> End'],
  ],
  [
    'a loop',
    [loop([task('a')])],
    ['Start -> join', 'join -> L', 'L -yes> a', 'a -> join', 'L -no> End'],
  ],
  [
    'a loop until',
    [loop([task('a')], { test: 'after', repeatOn: 'no' })],
    ['Start -> join', 'join -> a', 'a -> L', 'L -no> join', 'L -yes> End'],
  ],
  [
    'a test that is never reached',
    [loop([task('a'), BREAK], { test: 'after' })],
    ['Start -> a', 'a -> End'],
  ],
  [
    'an end beside another branch',
    [{ kind: 'parallel', name: 'P', branches: [[task('a')], [END]] }],
    ['Start -> P', 'P -> a', 'a -> End', 'P -> End(terminate)'],
  ],
  [
    'an end in a sub-process',
    [{ kind: 'sub-process', name: 'S', steps: [END] }],
    ['Start -> S', 'Start -> End(escalation)', 'End(escalation) -> End'],
  ],
])('%s', (_, steps, flows) => {
  expect(flowsOf(draw(steps))).toEqual(flows.sort());
});

test('a line of tasks has the customary sizes and gaps, and no bend', () => {
  const { shapes, edges } = draw([task('a'), task('b'), loop([], { test: 'after' })]);
  expect(shapes.map(({ width, height }) => `${width}×${height}`).slice(0, 4)).toEqual([
    '36×36',
    '100×80',
    '100×80',
    '50×50',
  ]);
  expect(
    edges.slice(0, 3).map(({ waypoints: [a, ...rest] }) => rest.map((b) => [b.x - a.x, b.y - a.y])),
  ).toEqual([[[50, 0]], [[50, 0]], [[50, 0]]]);
});

test.each(DIRECTIONS)(
  'flowing %s, steps follow that direction and cases keep their order',
  (direction) => {
    const block = cases([[task('a')], [task('b')], [task('c')]], { default: [task('d')] });
    const { shapes, edges } = draw([block, task('e')], { direction });
    const at = (id) => shapes.find(({ blockId }) => blockId === id);
    const [along, across] = direction === 'east' || direction === 'west' ? 'xy' : 'yx';
    expect(at('e')[along] > at('a')[along]).toBe(direction === 'east' || direction === 'south');
    expect([...'dbca'].sort((a, b) => at(a)[across] - at(b)[across]).join('')).toBe('abcd');
    expect(shapes.filter(({ type }) => type === 'inclusiveGateway')).toHaveLength(2);
    expect(edges.filter(({ isDefault }) => isDefault)).toMatchObject([
      { name: 'otherwise', targetId: at('d').id },
    ]);
  },
);

describe('jumps', () => {
  const count = (steps, type) =>
    draw(steps).shapes.filter((shape) => (shape.event?.type ?? shape.type) === type).length;

  test.each(['before', 'after'])(
    'are plain flows where nothing is in the way (test %s)',
    (test) => {
      const body = [
        choice([BREAK]),
        choice([task('a'), CONTINUE], [task('b')]),
        choice([choice([BREAK])], [choice([CONTINUE])]),
        { kind: 'try', catch: [BREAK] },
        { kind: 'try', steps: [choice([BREAK])], catch: [task('c'), CONTINUE] },
      ];
      expect(count([loop(body, { test })], 'link')).toBe(0);
    },
  );

  test('are link events where a flow would cross another', () => {
    const inner = loop([choice([{ kind: 'break', target: 'outer' }])]);
    expect(flowsOf(draw([loop([inner], { id: 'outer' })]))).toEqual(
      expect.arrayContaining(['Q -yes> Break 1(link)', 'Break 1(link) -> join']),
    );
  });

  test('put a frame around cases only if several may run', () => {
    const lists = [[BREAK], [task('a')]];
    const frames = (block) => count([loop([block])], 'subProcess');
    expect(frames(cases(lists))).toBe(1);
    expect(frames(cases(lists, { disjoint: true }))).toBe(0);
    expect(frames(cases(lists, { exclusive: true }))).toBe(0);
    expect(frames(cases([[], []], { default: [BREAK] }))).toBe(0);
  });
});

test('steps that nothing reaches are listed, not drawn', () => {
  const diagram = draw([choice([END, task('a')], [THROW]), task('b')]);
  expect(diagram.shapes.filter(({ type }) => type === 'task')).toEqual([]);
  expect(diagram.processes[0].unreachable).toEqual([
    { id: 'a', path: 'process.steps[0].yes[1]' },
    { id: 'b', path: 'process.steps[1]' },
  ]);
});

test('a trace marks the innermost block that failed', () => {
  const steps = [
    {
      kind: 'try',
      id: 't',
      steps: [{ ...choice([task('a')], [task('b')]), id: 'q' }],
      catch: [task('c')],
    },
  ];
  const marks = (visits) => {
    const trace = Object.entries(visits).map(([id, outcome]) => ({ id, outcome }));
    const marked = layoutBpmn({ steps, trace }).shapes.filter(
      ({ blockId, mark }) => blockId && mark,
    );
    return Object.fromEntries(marked.map(({ blockId, mark }) => [blockId, mark]));
  };
  expect(marks({ t: 'normal', q: 'threw', b: 'threw', c: 'normal' })).toEqual({
    t: 'taken',
    q: 'taken',
    b: 'failed',
    c: 'taken',
  });
  expect(marks({ t: 'normal', q: 'threw', c: 'normal' })).toEqual({
    t: 'taken',
    q: 'failed',
    c: 'taken',
  });
  expect(marks({ t: 'aborted', q: 'aborted', a: 'aborted' })).toEqual({
    t: 'taken',
    q: 'taken',
    a: 'failed',
  });
});

test('a trace passes blocks without an id, and stops before one that never began', () => {
  const steps = [{ kind: 'task' }, task('a'), task('b')];
  const { shapes } = layoutBpmn({ steps, trace: [{ id: 'a', outcome: 'normal' }] });
  expect(shapes.map(({ mark }) => mark)).toEqual(['taken', 'taken', 'taken', undefined, undefined]);
});

test('a condition labels the flows of its question', () => {
  expect(flowsOf(draw([{ ...choice([task('a')], [END]), condition: 'age ≥ 18' }]))).toEqual(
    expect.arrayContaining(['Q -age ≥ 18> a', 'Q -otherwise> End']),
  );
});

test('words and the measurer can be replaced', () => {
  const options = {
    words: { yes: 'ja', no: 'nein', end: 'Ende' },
    measureText: (text) => 30 * text.length,
  };
  const diagram = draw([choice([task('abcde')], [END])], options);
  expect(flowsOf(diagram)).toEqual([
    'Q -ja> abcde',
    'Q -nein> Ende',
    'Start -> Q',
    'abcde -> Ende',
  ]);
  expect(diagram.shapes.find(({ type }) => type === 'task').width).toBe(200);
  expect(bpmnFlaws(diagram)).toEqual([]);
});

test('ids show the block, and stay unique and valid whatever it is called', () => {
  const { shapes } = draw(['letter', 'a b', 'a_b', 'a_b_2', '確認', '1', '__proto__'].map(task));
  expect(shapes.slice(1, -1).map(({ id }) => id)).toEqual([
    'Activity_letter',
    'Activity_a_b',
    'Activity_a_b_2',
    'Activity_a_b_2_2',
    'Activity_1',
    'Activity_2',
    'Activity_proto',
  ]);
});

test('the diagram is plain data, and the input is left alone', () => {
  const input = structuredClone(examples.pools);
  const diagram = layoutBpmn(input);
  expect(input).toEqual(examples.pools);
  expect(JSON.parse(JSON.stringify(diagram))).toEqual(diagram);
});

test('a pool widens for a long name', () => {
  const [{ pool }] = layoutBpmn([
    { name: 'a long\nname '.repeat(20), steps: [] },
    { steps: [] },
  ]).processes;
  expect(pool.label.lines).toHaveLength(2);
  expect(pool.label.height).toBeLessThan(pool.height);
});

describe('at the limits', () => {
  const nest = (depth, wrap) =>
    Array.from({ length: depth }).reduce((steps) => [wrap(steps)], [END]);

  test.each([
    [
      'try, catch and finally',
      (steps) => ({ kind: 'try', steps, catch: [], finally: [{ kind: 'task' }] }),
    ],
    ['finally in finally', (steps) => ({ kind: 'try', finally: steps })],
    ['cases', (steps) => cases([steps, []])],
    ['loops', (steps) => loop([choice([BREAK]), ...steps])],
  ])('%s, 248 deep, cost a few shapes a level', (_, wrap) => {
    expect(draw(nest(248, wrap)).shapes.length).toBeLessThan(248 * 20);
  });

  test('20,000 cases, and as many steps, fit', () => {
    const tasks = Array.from({ length: 20_000 }, () => ({ kind: 'task' }));
    expect(draw([cases(tasks.map(() => [])), ...tasks]).edges).toHaveLength(40_003);
  });
});

const cycle = { kind: 'sequence', steps: [] };
cycle.steps.push(cycle);
const doubling = Array.from({ length: 60 }).reduce(
  (inner) => ({ kind: 'sequence', steps: [inner, inner] }),
  END,
);

test.each(
  [
    ['BPMN_INVALID_BLOCK', 'process.steps must be a list, but is undefined', {}],
    ['BPMN_INVALID_BLOCK', 'process must be an object, but is null', null],
    [
      'BPMN_INVALID_BLOCK',
      'processes[1].steps[0] must be a block',
      [{ steps: [] }, { steps: [null] }],
    ],
    [
      'BPMN_INVALID_BLOCK',
      'process.steps[0].no[0].kind must be one of task,',
      { steps: [choice([], [{ kind: 'toString' }])] },
    ],
    ['BPMN_INVALID_BLOCK', 'has the unknown key "else"', { steps: [{ kind: 'choice', else: [] }] }],
    [
      'BPMN_INVALID_BLOCK',
      'steps[0].name must be text, but is 7',
      { steps: [{ kind: 'task', name: 7 }] },
    ],
    [
      'BPMN_INVALID_BLOCK',
      'cases[0].name must be text',
      { steps: [{ kind: 'multi-choice', cases: [{}] }] },
    ],
    [
      'BPMN_INVALID_BLOCK',
      'reads[0] must be an object',
      { steps: [{ kind: 'task', reads: ['a'] }] },
    ],
    ['BPMN_INVALID_BLOCK', 'start.type must be one of', { start: { type: 'error' }, steps: [] }],
    ['BPMN_INVALID_BLOCK', 'trace[0].outcome', { steps: [], trace: [{ id: 'a' }] }],
    ['BPMN_DUPLICATE_ID', 'process.steps[1] repeats the id "a"', { steps: [task('a'), task('a')] }],
    ['BPMN_UNKNOWN_LOOP', 'is a break outside any loop', { steps: [loop([]), BREAK] }],
    [
      'BPMN_UNKNOWN_LOOP',
      'a loop with the id "x"',
      { steps: [loop([{ kind: 'continue', target: 'x' }])] },
    ],
    ['BPMN_LIMIT_EXCEEDED', 'or contains itself', { steps: [cycle] }],
    ['BPMN_LIMIT_EXCEEDED', 'more than 100000 blocks', { steps: [doubling] }],
  ].map(([code, message, input]) => [code, message, () => layoutBpmn(input)]),
)('%s: %s', (code, message, call) => {
  expect(call).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(message) }),
  );
});

test('a wrong direction is refused', () => {
  expect(() => draw([], { direction: 'right' })).toThrow('one of east, south, west, north');
});

test.each(DIRECTIONS)(
  "flowing %s, a jump's label keeps away from the flow before it",
  (direction) => {
    const guarded = { kind: 'try', steps: [choice([CONTINUE]), task('a')], finally: [task('b')] };
    const { edges } = draw([loop([guarded, task('c')])], { direction });
    const { label } = edges.find(({ name }) => name === 'Continue');
    const [, corner] = edges.find(({ name }) => name === 'Error').waypoints;
    const distance = ['east', 'west'].includes(direction) ? label.y - corner.y : label.x - corner.x;
    expect(distance).toBeGreaterThanOrEqual(30);
  },
);
