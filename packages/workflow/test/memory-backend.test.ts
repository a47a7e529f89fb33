import { expect, test } from 'vitest';
import { createEngine, createMemoryBackend } from '../src/index.js';
import { describeBackend } from './backend-contract.js';
import { action, log, messages, workflowOf } from './helpers.js';

const backend = createMemoryBackend();
describeBackend('in memory', () => backend);

test('a replay from JSON step results takes the same branches, and repeats no effect', async () => {
  const inner = createMemoryBackend();
  const replays = [];
  const work = (scope, worker) =>
    inner.queue.work(scope, {
      ...worker,
      async run(job, steps) {
        const journal = [];
        const record = (kind) => async (name, effect) => {
          const result = await steps[kind](name, effect);
          journal.push(JSON.stringify(result));
          return result;
        };
        const first = await worker.run(job, {
          durable: true,
          step: record('step'),
          transaction: record('transaction'),
        });
        const replay = async () => JSON.parse(journal.shift());
        replays.push(
          await worker.run(job, { durable: true, step: replay, transaction: replay }),
          journal,
        );
        return first;
      },
    });
  let rolls = 0;
  const steps = [
    {
      type: 'do-until',
      steps: [{ id: 'r', type: 'roll' }, { type: 'renew-process-id' }],
      test: { left: '[%$r.RESULT%]', op: 'equal', right: '3' },
    },
    { type: 'queue-task', event: 'next' },
  ];
  const workflow = workflowOf(steps, {
    nodes: [action('roll', () => ++rolls)],
    tasks: [{ trigger: { type: 'manual' }, steps: [log('[%$PROCESS_ID%]')] }],
  });
  const run = await createEngine({
    workflow,
    backend: { ...inner, queue: { ...inner.queue, work } },
  }).submit({ values: {} });
  expect(messages(run)).toEqual([run.record.processId]);
  expect([replays, rolls]).toEqual([[run, []], 3]);
});

test("a store that fails is no node's failure: the call rejects, and no catch block runs", async () => {
  const broken = createMemoryBackend();
  const workflow = workflowOf(
    [
      { type: 'break-store' },
      { type: 'try', steps: [{ type: 'set-saved' }], catch: [{ type: 'note' }] },
    ],
    {
      nodes: [
        action('break-store', () => {
          broken.records.put = () => Promise.reject(new Error('Disk full'));
        }),
        action('note', () => void notes.push('caught')),
      ],
    },
  );
  const notes = [];
  await expect(createEngine({ workflow, backend: broken }).submit({ values: {} })).rejects.toThrow(
    'Disk full',
  );
  expect(notes).toEqual([]);
});
