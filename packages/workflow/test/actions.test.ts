import { getEventListeners } from 'node:events';
import { describe, expect, test } from 'vitest';
import { createEngine, NodeError } from '../src/index.js';
import {
  action,
  always,
  catchError,
  log,
  logOf,
  messages,
  runSteps,
  workflowOf,
} from './helpers.js';

const forever = (...steps) => ({ type: 'while', test: always, steps });
const caught = (step) => ({ type: 'try', steps: [step], catch: [log('[%$CURRENT_ERROR_CODE%]')] });
const hang = (signals = []) =>
  action('hang', ({ signal }) => new Promise(() => signals.push(signal)));

test.each([
  [new NodeError('FULL', 'No room'), 'FULL', 'No room'],
  [new TypeError('Oops'), 'GENERAL', 'Oops'],
  ['text', 'GENERAL', 'text'],
  [undefined, 'GENERAL', 'undefined'],
  [Object.create(null), 'GENERAL', 'An object was thrown.'],
])('whatever is thrown fails the node: %#', async (thrown, code, message) => {
  const nodes = [action('fail', () => Promise.reject(thrown))];
  const run = await runSteps([{ type: 'fail' }], { nodes });
  expect([run.status, run.error]).toEqual(['failed', { code, message }]);
});

test('a failed action leaves the record and the response as they were', async () => {
  const half = action('half', async ({ record, respond, addFile, setAlways }) => {
    record.setValue('a', 'changed');
    respond({ type: 'redirect', url: '/' });
    await addFile({ name: 'a', contentType: 'text/plain', data: '' });
    setAlways('tried');
    throw new Error('late');
  });
  const run = await runSteps([caught({ id: 'h', type: 'half' }), log('[%a%] [%$h.ALWAYS%]')], {
    nodes: [half],
    values: { a: 'sent' },
  });
  expect([messages(run), run.response, run.files]).toEqual([
    ['GENERAL', 'sent tried'],
    undefined,
    [],
  ]);
});

describe('timeoutMs and retry', () => {
  test('a timeout aborts the signal, and can be caught', async () => {
    const signals = [];
    expect(
      await logOf([caught({ type: 'hang', timeoutMs: 5 })], { nodes: [hang(signals)] }),
    ).toEqual(['TIMEOUT']);
    expect(signals.map(({ aborted }) => aborted)).toEqual([true]);
  });

  test('an action in time may give nothing, or fail', async () => {
    const nodes = [action('fail', () => Promise.reject(new NodeError('OWN', '')))];
    expect(
      await logOf(
        [{ ...log('a'), timeoutMs: 60_000 }, caught({ type: 'fail', timeoutMs: 60_000 })],
        { nodes },
      ),
    ).toEqual(['a', 'OWN']);
  });

  test('each attempt has its own time limit', async () => {
    const signals = [];
    const run = await runSteps(
      [{ type: 'hang', timeoutMs: 5, retry: { attempts: 3, delayMs: 1 } }],
      { nodes: [hang(signals)] },
    );
    expect([run.error.code, new Set(signals).size]).toEqual(['TIMEOUT', 3]);
  });

  test('attempts share an idempotency key; rounds of a loop do not', async () => {
    const keys = [];
    const flaky = action('flaky', ({ idempotencyKey }) => {
      if (keys.push(idempotencyKey) % 2 === 1) throw new Error('again');
      return keys.length;
    });
    const steps = [{ id: 'f', type: 'flaky', retry: { attempts: 5 } }, log('[%$f.RESULT%]')];
    expect(
      await logOf([{ type: 'for-each', items: ['a', 'b'], steps }], { nodes: [flaky] }),
    ).toEqual(['2', '4']);
    expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 0, 2, 2]);
  });
});

describe('limits', () => {
  const guarded = (step) => [
    { type: 'try', steps: [step], catch: [log('caught')], finally: [log('finally')] },
  ];
  const nested = (depth) =>
    Array.from({ length: depth - 1 }).reduce((step) => ({ type: 'sequence', steps: [step] }), {
      type: 'empty',
    });

  test.each([
    ['STEP_LIMIT', forever(), {}],
    ['STEP_LIMIT', forever({ type: 'continue' }), { maxSteps: 50 }],
    ['TIME_LIMIT', forever(), { maxSteps: Infinity, maxDurationMs: 30 }],
    ['TIME_LIMIT', { type: 'hang' }, { maxDurationMs: 30 }],
    ['DEPTH_LIMIT', nested(200), {}],
  ])('%s aborts the run, and cannot be caught: %#', async (code, step, limits) => {
    const run = await runSteps(guarded(step), { limits, nodes: [hang()] });
    expect([run.status, run.error.code, run.log]).toEqual(['aborted', code, []]);
  });

  test('nesting of 200 runs', async () => {
    expect((await runSteps([nested(200)])).status).toBe('succeeded');
  });

  test('a task that queues itself ends after 1,000', async () => {
    const steps = [{ type: 'queue-task', event: 'again' }];
    const run = await runSteps(steps, { tasks: [{ trigger: { type: 'manual' }, steps }] });
    expect([run.error.code, run.tasks.length]).toEqual(['TASK_LIMIT', 1000]);
  });

  test('a busy loop lets a timer abort it', async () => {
    const signal = AbortSignal.timeout(20);
    const run = await runSteps(guarded(forever()), {
      signal,
      limits: { maxSteps: Infinity, maxDurationMs: Infinity },
    });
    expect([run.status, run.error.code, run.log]).toEqual(['aborted', 'ABORTED', []]);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test('a signal that is aborted already runs nothing', async () => {
    const run = await runSteps([log('a')], { signal: AbortSignal.abort() });
    expect([run.status, run.log]).toEqual(['aborted', []]);
  });

  test('aborting ends the wait between attempts', async () => {
    const nodes = [action('fail', () => Promise.reject(new Error('no')))];
    const run = await runSteps([{ type: 'fail', retry: { attempts: 2, delayMs: 1e9 } }], {
      nodes,
      signal: AbortSignal.timeout(20),
    });
    expect(run.status).toBe('aborted');
  });

  test('a limit must be above zero', () => {
    expect(
      catchError(() => createEngine({ workflow: workflowOf([]), limits: { maxSteps: Number.NaN } }))
        .code,
    ).toBe('INVALID_LIMIT');
  });
});

test('a run reports each node, and listeners follow it live', async () => {
  const engine = createEngine({
    workflow: workflowOf([
      {
        id: 't',
        type: 'try',
        steps: [{ id: 'x', type: 'throw' }],
        catch: [{ id: 'l', ...log('hi') }],
      },
    ]),
  });
  const heard = [];
  engine.subscribe(() => {
    throw new Error('A listener must not matter.');
  });
  const stop = engine.subscribe(({ type, node }) =>
    heard.push(`${type} ${node?.nodeId ?? ''}`.trim()),
  );
  const run = await engine.submit({ values: {} });
  stop();
  await engine.submit({ values: {} });
  expect(run.tasks).toMatchObject([
    {
      id: 'main',
      status: 'succeeded',
      nodes: [
        { nodeId: 't', outcome: 'normal' },
        { nodeId: 'x', outcome: 'threw' },
        { nodeId: 'l', outcome: 'normal' },
      ],
    },
  ]);
  expect(heard.join(', ')).toBe(
    'run-started, task-started, node-started t, node-started x, node-finished x, node-started l, log, node-finished l, node-finished t, task-finished, run-finished',
  );
});

test.each([
  [{ values: 'a' }, '"values" must be an object'],
  [{ values: { a: { b: 1 } } }, 'The value of "a"'],
  [{ values: {}, files: [{ fieldName: 'a' }] }, '"files" must be a list'],
])('refuses the submission %j', async (submission, message) => {
  await expect(createEngine({ workflow: workflowOf([]) }).submit(submission)).rejects.toThrow(
    message,
  );
});

test('names such as __proto__ are ordinary', async () => {
  const steps = [
    { id: 'constructor', type: 'set-value', field: '__proto__', value: '[%__proto__%]!' },
    { type: 'set-attribute', key: '__proto__', value: 'b' },
    log('[%__proto__%] [%toString%] [%$constructor.SUCCESS%] [%$RECORD_ATTR.__proto__%]'),
  ];
  expect(await logOf(steps, { values: JSON.parse('{"__proto__":"a"}') })).toEqual(['a!  true b']);
});
