import { usePostgres } from '@formstage/testing';
import { expect, test } from 'vitest';
import { cluster, eventually, on } from './workers.js';

const postgres = usePostgres();
const effect = (label, takesMs = 0) => ({ type: 'effect', label, takesMs });
const count = [
  { id: 'c', type: 'counter', counter: 'n' },
  { type: 'set-value', field: 'n', value: '[%n%][%$c.RESULT.newValue%]' },
];
const version = (last) => [
  on({ type: 'submit' }, effect('first'), ...count, effect('slow', 1500), effect(last)),
  on({ type: 'state-timer', after: { seconds: 4 } }, effect('timer')),
];

test('after kill -9 only the interrupted action repeats, on the revision that it began with, and timers survive', async () => {
  const { startWorker, labels, effects } = await cluster(postgres);
  const first = await startWorker(version('old'));
  const { recordId } = await first.call('accept', { values: {} });
  await eventually(() => expect(labels()).toContain('slow'));
  await first.kill();

  const second = await startWorker(version('new'));
  await eventually(() => expect(labels()).toEqual(['first', 'slow', 'slow', 'old', 'timer']));
  expect(effects()[2]).toEqual(effects()[1]);
  expect((await second.call('getRecord', { recordId })).values).toEqual({ n: '1' });
});

test('closing lets the running step end, prints nothing, and leaves the rest to the next worker', async () => {
  const { startWorker, labels } = await cluster(postgres);
  const tasks = version('last').slice(0, 1);
  const first = await startWorker(tasks, { graceMs: 0 });
  await first.call('accept', { values: {} });
  await eventually(() => expect(labels()).toContain('slow'));
  expect(await first.kill('SIGTERM')).toEqual({ code: 0, printed: '' });
  expect(labels()).toEqual(['first', 'slow']);

  await startWorker(tasks, { takeoverMs: 600_000 });
  await eventually(() => expect(labels()).toEqual(['first', 'slow', 'last']));
});
