import { setTimeout as sleep } from 'node:timers/promises';
import { usePostgres } from '@formstage/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cluster, eventually, on } from './workers.js';

const postgres = usePostgres();
const [submissions, senders, maxTries] = [300, 20, 1200];
const note = (text) => ({ type: 'set-value', field: 'seen', value: `[%seen%]${text}` });
const tasks = [
  on(
    { type: 'submit' },
    note('<'),
    { id: 'c', type: 'counter', counter: 'n' },
    { type: 'effect', label: '[%name%]', takesMs: 40 },
    { type: 'set-value', field: 'n', value: '[%$c.RESULT.newValue%]' },
    note('>'),
  ),
  on(
    { type: 'manual' },
    note('[%$TRIGGER.name%]'),
    { type: 'effect', label: '[%name%][%$TRIGGER.name%]', takesMs: 10 },
    note('.'),
  ),
];

test('two workers, killed at random, and a crash of the database lose and double nothing', {
  timeout: 300_000,
}, async () => {
  const { startWorker, effects } = await cluster(postgres);
  const workers = await Promise.all([startWorker(tasks), startWorker(tasks)]);
  let turn = 0;
  /** As a client would: to any worker, with the same key, until one acknowledges it. */
  async function call(...request) {
    for (let tries = 1; ; tries++) {
      try {
        return await workers[turn++ % 2].call(...request);
      } catch (error) {
        if (tries === maxTries) throw error;
        await sleep(100);
      }
    }
  }

  let sent = 0;
  async function send() {
    while (sent < submissions) {
      const name = `s${sent++}`;
      const { recordId } = await call('accept', { values: { name } }, { idempotencyKey: name });
      for (const event of 'ab')
        await call(
          'acceptEvent',
          { recordId },
          { type: 'custom', data: { name: event } },
          { idempotencyKey: name + event },
        );
    }
  }
  async function disturb() {
    const moments = fc.sample(fc.tuple(fc.nat(25), fc.nat(1)), 6);
    for (const [round, [offset, victim]] of moments.entries()) {
      await eventually(() => expect(sent).toBeGreaterThan(30 + round * 45 + offset));
      if (round === 2) {
        await postgres.restart();
      } else {
        await workers[victim].kill();
        workers[victim] = await startWorker(tasks);
      }
    }
  }
  await Promise.all([disturb(), ...Array.from({ length: senders }, send)]);

  const values = await eventually(async () => {
    const stored = (await call('listRecords', {})).map((record) => record.values);
    expect(stored.filter(({ seen }) => seen?.endsWith('b.'))).toHaveLength(submissions);
    return stored;
  });
  expect(new Set(values.map(({ seen }) => seen))).toEqual(new Set(['<>a.b.']));
  expect(values.map(({ n }) => Number(n)).sort((a, b) => a - b)).toEqual(
    Array.from({ length: submissions }, (_, index) => index + 1),
  );
  // Every effect happened, and a repeated one under its first key.
  expect(new Set(effects().map(([label]) => label)).size).toBe(3 * submissions);
  expect(new Set(effects().map(String)).size).toBe(3 * submissions);
});
