import { pino } from 'pino';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Cancelable, StagedFuture, TimeoutError, Tracing } from '../src/index.js';
import { E, id, never, ok, sleep, throwing } from './helpers.js';

const load = () => 1;
const save = () => Promise.reject(E);
const withoutTime = (line) => line.replace(/\d+\.\d ms/, 'T');
const LINES = [
  'Stage 1 (load) started',
  'Stage 1 (load) succeeded after T',
  'Stage 2 (save) started',
  'Stage 2 (save) failed after T: Error: E',
];
const traceTwoTasks = (tracer) =>
  Promise.allSettled([StagedFuture.async(tracer).thenIf(load).thenStageIf(save)]);

test.each(['sync', 'async', 'asyncPool'])('%s traces each task that runs', async (kind) => {
  const events = [];
  await StagedFuture[kind]({ tracing: (event) => events.push(event) })
    .thenIf(load)
    .whenSucceeded(id)
    .thenStageIf(() => ok(null))
    .thenIf(load);
  const durationMs = expect.any(Number);
  expect(events).toEqual([
    { type: 'started', stage: 1, name: 'load' },
    { type: 'succeeded', stage: 1, name: 'load', durationMs },
    { type: 'started', stage: 2, name: '' },
    { type: 'aborted', stage: 2, name: '', durationMs },
  ]);
});

test('a duration lasts until an async task settles or times out', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const ends = [];
  StagedFuture.sync((event) => event.type !== 'started' && ends.push(event))
    .thenIf(() => sleep(30, 1))
    .thenIf(never)
    .withTimeout(50)
    .whenFailed(id);
  await vi.advanceTimersByTimeAsync(80);
  expect(ends).toMatchObject([
    { type: 'succeeded', durationMs: 30 },
    { type: 'failed', durationMs: 50, error: expect.any(TimeoutError) },
  ]);
});

test('tracing and cancelling work together', () => {
  const [cancelable, tracing] = [new Cancelable(), vi.fn()];
  StagedFuture.sync({ cancelable, tracing }).thenStageIf(never);
  cancelable.cancel();
  expect(tracing.mock.lastCall).toMatchObject([
    { type: 'failed', error: { code: 'STAGE_CANCELLED' } },
  ]);
});

test.each([
  ['trace', 10],
  ['debug', 20],
  ['info', 30],
])('Tracing.%s writes to pino at that level', async (method, level) => {
  const records = [];
  const logger = pino({ level: 'trace' }, { write: (line) => records.push(JSON.parse(line)) });
  await traceTwoTasks(Tracing[method](logger));
  expect(records.map((each) => [each.level, withoutTime(each.msg)])).toEqual(
    LINES.map((line) => [level, line]),
  );
});

test('Tracing.console writes to console.log', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await traceTwoTasks(Tracing.console());
  expect(log.mock.calls.map(([line]) => withoutTime(line))).toEqual(LINES);
});

test('an error that cannot be made text is still logged', () => {
  const info = vi.fn();
  StagedFuture.sync(Tracing.info({ info }))
    .thenIf(throwing(Object.create(null)))
    .whenFailed(id);
  expect(info.mock.lastCall[0]).toMatch(/failed after .*: object$/);
});

test('a logger without the level is refused', () => {
  expect(() => Tracing.debug({})).toThrow('Expected a function, got undefined');
});
