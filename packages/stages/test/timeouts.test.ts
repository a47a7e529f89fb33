import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import {
  Aborted,
  boundedExecutor,
  StageArgumentError,
  StagedFuture,
  Timeout,
  TimeoutError,
} from '../src/index.js';
import { E, id, never, ok, pending, sleep, state, throwing } from './helpers.js';

const advance = (ms) => vi.advanceTimersByTimeAsync(ms);
const timedOut = { fail: expect.any(TimeoutError) };

/** The future, with its failure marked as observed so that the test can read it later. */
function watched(chain) {
  const future = chain.unwrap?.() ?? chain;
  future.exceptionally(id);
  return future;
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

describe.each(['sync', 'async'])('withTimeout on %s', (kind) => {
  const start = () => StagedFuture[kind]();

  test.each(['thenIf', 'thenStageIf'])('covers its own %s from its start', async (method) => {
    const chain = watched(
      start()
        .thenIf(() => sleep(500, 1))
        [method](never)
        .withTimeout(100),
    );
    await advance(599);
    expect(state(chain)).toBe('pending');
    await advance(1);
    expect(state(chain)).toEqual(timedOut);
  });

  test('counts from the start even when declared later', async () => {
    const task = start().thenIf(never);
    await advance(60);
    const chain = watched(task.withTimeout(100));
    await advance(39);
    expect(state(chain)).toBe('pending');
    await advance(1);
    expect(state(chain)).toEqual(timedOut);
  });

  test('does not cover the next stage, nor evaluate its default in vain', async () => {
    const fallback = vi.fn();
    const chain = start()
      .thenIf(() => sleep(10, 1))
      .withTimeout(100, fallback)
      .thenIf((n) => sleep(500, n));
    await advance(510);
    expect(await chain).toBe(1);
    expect(fallback).not.toHaveBeenCalled();
  });

  test("aborts the task's signal, read early or late, and no other", async () => {
    const seen = {};
    const chain = start()
      .thenIf(({ signal }) => Object.assign(seen, { before: signal }))
      .thenIf((_, { signal }) => Object.assign(seen, { early: signal }) && never())
      .withTimeout(10, () => 1)
      .thenIf((_, context) => Object.assign(seen, { context }) && never())
      .withTimeout(10);
    const future = watched(chain);
    await advance(20);
    expect(seen.before.aborted).toBe(false);
    expect(seen.early.reason).toBeInstanceOf(TimeoutError);
    expect(seen.context.signal.reason).toBe(state(future).fail);
  });

  test("the task's answer to the abort does not replace the timeout", async () => {
    const task = ({ signal }) => {
      const work = pending();
      signal.addEventListener('abort', () => work.completeExceptionally(E));
      return work;
    };
    const chain = watched(start().thenIf(task).withTimeout(10));
    await advance(10);
    expect(state(chain)).toEqual(timedOut);
  });

  test.each([
    ['a value', () => 0, { ok: 0 }],
    ['a promise that outlasts the task', () => sleep(50, 'default'), { ok: 'default' }],
    ['null, which aborts', () => null, { ok: undefined }],
    ['an error', throwing(E), { fail: E }],
  ])('the default may give %s', async (_, fallback, expected) => {
    const chain = watched(
      start()
        .thenIf(() => sleep(20, 'late'))
        .withTimeout(10, fallback),
    );
    await advance(60);
    expect(state(chain)).toEqual(expected);
  });

  test.each([
    ['success', async () => 1],
    ['abort', async () => null],
    ['failure', () => Promise.reject(E)],
    ['a synchronous task', () => 1],
  ])('leaves no timer after %s', async (_, task) => {
    await Promise.allSettled([start().thenIf(task).withTimeout(100).thenIf(task).withTimeout(100)]);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('leaves no timer after cancelling', async () => {
    const future = start().thenIf(never).withTimeout(100).unwrap();
    await advance(1);
    expect(vi.getTimerCount()).toBe(1);
    future.cancel();
    expect(vi.getTimerCount()).toBe(0);
  });
});

test("withTimeout does not count the wait in an executor's queue", async () => {
  const builder = StagedFuture.async(boundedExecutor(1));
  builder.thenIf(() => sleep(500));
  const chain = builder.thenIf(() => sleep(50, 1)).withTimeout(100);
  await advance(550);
  expect(await chain).toBe(1);
});

describe.each([
  [
    'withTimeout',
    (ms, work) =>
      StagedFuture.sync()
        .thenIf(() => work)
        .withTimeout(ms),
  ],
  ['orTimeout', (ms, work) => work.orTimeout(ms)],
  ['completeOnTimeout', (ms, work) => work.completeOnTimeout(1, ms)],
  ['Timeout.within', (ms, work) => Timeout.within(work, ms)],
  ['Timeout.within with a default', (ms, work) => Timeout.within(work, ms, () => 1)],
])('%s', (_, limit) => {
  test.each([2 ** 31, 2 ** 33 + 5])('waits all of %d ms', async (ms) => {
    const future = watched(limit(ms, pending()));
    await advance(ms - 1);
    expect(future.isDone()).toBe(false);
    await advance(1);
    expect(future.isDone()).toBe(true);
  });

  test('clears its timer on settling, also far into a long wait', async () => {
    const work = pending();
    limit(2 ** 33, work);
    await advance(2 ** 32);
    expect(vi.getTimerCount()).toBe(1);
    work.complete(1);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('sets no timer for Infinity', () => {
    limit(Infinity, pending());
    expect(vi.getTimerCount()).toBe(0);
  });

  test.each([Number.NaN, undefined, '5'])('refuses %o', (ms) => {
    expect(() => limit(ms, pending())).toThrow(StageArgumentError);
    expect(() => limit(ms, ok(1))).toThrow(StageArgumentError);
  });
});

describe('wrappers for any promise', () => {
  test('Timeout.within follows a promise that is in time', async () => {
    const fallback = vi.fn();
    const own = new TimeoutError(1);
    expect(await Timeout.within(Promise.resolve(null), 10, fallback)).toBeNull();
    await expect(Timeout.within(Promise.reject(own), 10, fallback)).rejects.toBe(own);
    expect(fallback).not.toHaveBeenCalled();
  });

  test('Timeout.within fails or takes the default, and leaves the source alone', async () => {
    const source = pending();
    const all = [watched(Timeout.within(source, 10)), Timeout.within(source, 10, async () => 1)];
    await advance(10);
    expect([...all, source].map(state)).toEqual([timedOut, { ok: 1 }, 'pending']);
  });

  test.each([
    [null, 1],
    [undefined, 1],
    [0, 0],
    ['', 0],
  ])('Aborted.whenAborted keeps %o and calls its handler %d times', async (value, calls) => {
    const handler = vi.fn(async () => 'ignored');
    expect(await Aborted.whenAborted(Promise.resolve(value), handler)).toBe(value);
    expect(handler).toHaveBeenCalledTimes(calls);
  });

  test('Aborted.whenAborted fails with the promise or the handler', async () => {
    await expect(Aborted.whenAborted(Promise.reject(E), id)).rejects.toBe(E);
    await expect(Aborted.whenAborted(ok(null), () => Promise.reject(E))).rejects.toBe(E);
  });
});
