// Sixty behaviours recorded from JDK 17. A title says so where ours differs on purpose.
import { afterEach, expect, test, vi } from 'vitest';
import {
  CancellationError,
  CompletableFuture,
  directExecutor,
  StageArgumentError,
  TimeoutError,
} from '../src/index.js';
import { E, F, failed, id, manualExecutor, ok, pending, state, throwing } from './helpers.js';

const { allOf, anyOf, supplyAsync } = CompletableFuture;
const cancellation = { fail: expect.any(CancellationError) };
const timeout = { fail: expect.any(TimeoutError) };
const flags = (f) => [f.isDone(), f.isCompletedExceptionally(), f.isCancelled()];

function cancelled() {
  const future = pending();
  future.cancel(true);
  return future;
}

function expectFailure(future, error) {
  expect(state(future).fail).toBe(error);
}

function expectCallbacksToSee(future, error) {
  const seen = [];
  future.handle((_, each) => seen.push(each));
  future.exceptionally((each) => seen.push(each));
  state(future.whenComplete((_, each) => seen.push(each)));
  expect(seen.map((each) => each === error)).toEqual([true, true, true]);
}

async function expectReadsToThrow(future, error) {
  await expect(future.get()).rejects.toBe(error);
  await expect(future.join()).rejects.toBe(error);
  expectFailure(future, error);
}

afterEach(() => vi.useRealTimers());

test('CF01 callbacks on a failed future see its error', () => {
  expectCallbacksToSee(failed(E), E);
});

test('CF02 callbacks on its dependent see it too, unwrapped', () => {
  expectCallbacksToSee(failed(E).thenApply(id), E);
});

test('CF03 a thrown error passes later stages, unwrapped', () => {
  expectFailure(ok(1).thenApply(throwing(E)).thenApply(id).thenApply(id).thenApply(id), E);
});

test("CF04 a supplier's error reaches callbacks, unwrapped", () => {
  expectCallbacksToSee(supplyAsync(throwing(E), directExecutor), E);
});

test('CF05 an error that wraps another is left as thrown', () => {
  const wrapper = new Error('wrapper', { cause: E });
  expectFailure(ok(1).thenApply(throwing(wrapper)), wrapper);
});

test('CF06 get and join reject and getNow throws', () => expectReadsToThrow(failed(E), E));

test('CF07 so do those of a dependent', () => expectReadsToThrow(failed(E).thenApply(id), E));

test('CF08 reading does not unwrap a cause', () => {
  const wrapper = new Error('wrapper', { cause: E });
  return expectReadsToThrow(failed(wrapper), wrapper);
});

test('CF09 getNow and a timed get leave a future pending', async () => {
  const f = pending();
  expect(f.getNow('d')).toBe('d');
  await expect(f.get(1)).rejects.toBeInstanceOf(TimeoutError);
  expect(state(f)).toBe('pending');
});

test('CF10 null is a value', () => {
  const f = pending();
  expect([f.complete(null), f.getNow('d'), flags(f)]).toEqual([true, null, [true, false, false]]);
});

test('CF11 the first completion wins', () => {
  const f = pending();
  const results = [f.complete(1), f.complete(2), f.completeExceptionally(E), f.cancel(true)];
  expect([results, state(f)]).toEqual([[true, false, false, false], { ok: 1 }]);
});

test('CF12 null is no callback and no future, but here it may be a failure', () => {
  const f = pending();
  expect(() => f.thenApply(null)).toThrow(StageArgumentError);
  expect(() => allOf(f, null)).toThrow(StageArgumentError);
  expect([state(f), f.getNumberOfDependents()]).toEqual(['pending', 0]);
  expect([f.completeExceptionally(null), state(f)]).toEqual([true, { fail: null }]);
});

test('CF13 cancelling twice is true twice', () => {
  const f = pending();
  expect([f.cancel(true), f.cancel(true), ...flags(f)]).toEqual([true, true, true, true, true]);
  expect(state(f)).toEqual(cancellation);
});

test('CF14 reading a cancelled future throws the cancellation', () => {
  const f = cancelled();
  expect(state(f)).toEqual(cancellation);
  return expectReadsToThrow(f, state(f).fail);
});

test('CF15 its dependent fails with that very error and is not cancelled', () => {
  const f = pending();
  const d = f.thenApply(id);
  f.cancel(true);
  expect(flags(d)).toEqual([true, true, false]);
  return expectReadsToThrow(d, state(f).fail);
});

test('CF16 cancelling a dependent spares the source and skips the callback', () => {
  const [f, fn] = [pending(), vi.fn()];
  const d = f.thenApply(fn);
  d.cancel(true);
  expect(state(f)).toBe('pending');
  f.complete(1);
  expect(fn).not.toHaveBeenCalled();
  expect(state(d)).toEqual(cancellation);
});

test('CF17 failing with a CancellationError is cancelling', () => {
  expect(flags(failed(new CancellationError()))).toEqual([true, true, true]);
});

test('CF18 cancelling a composed future spares the inner one', () => {
  const inner = pending();
  expect(
    ok(1)
      .thenCompose(() => inner)
      .cancel(true),
  ).toBe(true);
  expect(state(inner)).toBe('pending');
});

test('CF19 a supplier cancelled in the queue does not run', () => {
  const [queue, fn] = [manualExecutor(), vi.fn()];
  const f = supplyAsync(fn, queue);
  f.cancel(false);
  queue.drain();
  expect(fn).not.toHaveBeenCalled();
  expect(state(f)).toEqual(cancellation);
});

test('CF20 whenComplete that throws fails a success', () => {
  expectFailure(ok(1).whenComplete(throwing(F)), F);
});

test.each([
  ['CF21 whenComplete that throws keeps the first error and lists its own', id],
  ['CF22 and does so on a dependent', (f) => f.thenApply(id)],
])('%s', (_, derive) => {
  const first = new Error('first');
  expectFailure(derive(failed(first)).whenComplete(throwing(F)), first);
  expect(first.suppressed).toEqual([F]);
});

test('CF23 an error does not suppress itself', () => {
  expectFailure(failed(E).whenComplete(id), E);
  expectFailure(failed(E).whenComplete(throwing(E)), E);
  expect(E).not.toHaveProperty('suppressed');
});

test('CF24 handle and exceptionally that throw replace the error', () => {
  expectFailure(failed(E).handle(throwing(F)), F);
  expectFailure(failed(E).exceptionally(throwing(F)), F);
});

test('CF25 exceptionally skips a value and recovers a cancellation', () => {
  const states = [ok(1), cancelled()].map((f) => state(f.exceptionally(() => 9)));
  expect(states).toEqual([{ ok: 1 }, { ok: 9 }]);
});

test('CF26 exceptionallyCompose follows its future', () => {
  expect(state(failed(E).exceptionallyCompose(() => ok(9)))).toEqual({ ok: 9 });
  expectFailure(
    failed(E).exceptionallyCompose(() => failed(F)),
    F,
  );
});

test('CF27 thenApply, complete and completedFuture keep a future nested', () => {
  const [inner, f] = [pending(), pending()];
  const viaPending = f.thenApply(() => inner);
  f.complete(inner);
  for (const outer of [ok(1).thenApply(() => inner), viaPending, f, ok(inner)]) {
    expect(outer.getNow()).toBe(inner);
  }
});

test('CF28 thenCompose fails with its future, or when given none', () => {
  expectFailure(
    ok(1).thenCompose(() => failed(E)),
    E,
  );
  expect(state(ok(1).thenCompose(() => null)).fail).toBeInstanceOf(StageArgumentError);
});

test('CF29 composing a cancelled future fails, and is not cancelled', () => {
  const d = ok(1).thenCompose(cancelled);
  expect([state(d), flags(d)]).toEqual([cancellation, [true, true, false]]);
});

test('CF30 a future composed with itself stays pending', () => {
  const f = pending();
  const d = f.thenCompose(() => d);
  f.complete(1);
  expect(state(d)).toBe('pending');
});

test('CF31 allOf gives undefined, and an empty anyOf stays pending', () => {
  const states = [allOf(), anyOf(), allOf(ok(1), ok(2))].map(state);
  expect(states).toStrictEqual([{ ok: undefined }, 'pending', { ok: undefined }]);
});

test.each([
  ['CF32 allOf waits for the rest after a failure', allOf],
  ['CF39 thenCombine waits for the other after a failure', (a, b) => a.thenCombine(b, id)],
])('%s', (_, both) => {
  const b = pending();
  const result = both(failed(E), b);
  expect(state(result)).toBe('pending');
  b.complete(1);
  expectFailure(result, E);
});

test('CF33 allOf takes the failure that stands first', () => {
  const [a, b, c] = [pending(), pending(), pending()];
  const all = allOf(a, b, c);
  c.completeExceptionally(F);
  b.completeExceptionally(E);
  a.complete(1);
  expectFailure(all, E);
});

test('CF34 cancelling allOf or anyOf spares the inputs', () => {
  const [a, b] = [pending(), pending()];
  allOf(a, b).cancel(true);
  anyOf(a, b).cancel(true);
  expect([a, b].map(state)).toEqual(['pending', 'pending']);
});

const either = (a, b) => a.applyToEither(b, id);

test.each([
  ['CF35 anyOf takes a failure that comes first', anyOf],
  ['CF37 applyToEither takes a failure that comes first', either],
])('%s', (_, race) => {
  const [a, b] = [pending(), pending()];
  const result = race(a, b);
  b.completeExceptionally(E);
  a.complete(1);
  expectFailure(result, E);
});

test.each([
  ['CF36 anyOf of settled futures takes the leftmost', anyOf],
  ['CF38 applyToEither of settled futures takes the leftmost', either],
])('%s', (_, race) => {
  const races = [race(ok(1), ok(2)), race(failed(E), ok(2)), race(ok(1), failed(E))];
  expect(races.map(state)).toEqual([{ ok: 1 }, { fail: E }, { ok: 1 }]);
});

test('CF40 thenCombine prefers its own failure', () => {
  const [a, b] = [pending(), pending()];
  const both = a.thenCombine(b, id);
  b.completeExceptionally(F);
  expect(state(both)).toBe('pending');
  a.completeExceptionally(E);
  expectFailure(both, E);
});

test('CF41 obtrudeValue reaches only new dependents', () => {
  const f = ok(1);
  const d = f.thenApply(id);
  f.obtrudeValue(2);
  expect([f, d, f.thenApply(id)].map(state)).toEqual([{ ok: 2 }, { ok: 1 }, { ok: 2 }]);
});

test('CF42 obtrudeException fires waiting dependents', () => {
  const f = pending();
  const d = f.thenApply(id);
  f.obtrudeException(E);
  expectFailure(f, E);
  expectFailure(d, E);
});

test('CF43 obtrudeValue undoes a cancellation', () => {
  const f = cancelled();
  f.obtrudeValue(2);
  expect([state(f), flags(f)]).toEqual([{ ok: 2 }, [true, false, false]]);
});

test('CF44 getNumberOfDependents counts children', () => {
  const f = pending();
  const counts = [f.getNumberOfDependents()];
  const child = f.thenApply(id);
  f.thenApply(id).thenApply(id);
  counts.push(f.getNumberOfDependents());
  child.cancel(true);
  counts.push(f.getNumberOfDependents());
  f.complete(1);
  expect([...counts, f.getNumberOfDependents()]).toEqual([0, 2, 2, 0]);
});

test.each([
  ['anyOf', (loser, a) => anyOf(loser, a)],
  ['applyToEither', (loser, a) => either(a, loser)],
])('CF45 %s leaves no dependent on a loser', (_, race) => {
  const loser = pending();
  for (let round = 0; round < 100; round++) {
    const a = pending();
    race(loser, a);
    expect(loser.getNumberOfDependents()).toBe(1);
    a.complete(1);
  }
  expect(loser.getNumberOfDependents()).toBe(0);
});

test('CF46 callbacks fire before complete returns, here first in, first out', () => {
  const [f, order] = [pending(), []];
  for (const name of 'ABC') f.thenRun(() => order.push(name));
  f.complete(1);
  expect(order).toEqual(['A', 'B', 'C']);
});

test('CF47 callbacks on a completed future fire as they are attached', () => {
  const [f, order] = [ok(1), []];
  for (const name of 'ABC') {
    f.thenRun(() => order.push(name));
    order.push('attached');
  }
  expect(order).toEqual(['A', 'attached', 'B', 'attached', 'C', 'attached']);
});

test('CF48 a tree fires here level by level', () => {
  const [f, order] = [pending(), []];
  for (const name of 'AB') {
    const child = f.thenRun(() => order.push(name));
    for (const number of '12') child.thenRun(() => order.push(name + number));
  }
  f.complete(1);
  expect(order).toEqual(['A', 'B', 'A1', 'A2', 'B1', 'B2']);
});

test('CF49 what a callback completes fires here after that callback', () => {
  const [f, g, order] = [pending(), pending(), []];
  g.thenRun(() => order.push('G'));
  f.thenRun(() => {
    order.push('before');
    g.complete(1);
    order.push('after');
  });
  f.complete(1);
  expect(order).toEqual(['before', 'after', 'G']);
});

test('CF50 a long chain on a pending root completes', () => {
  const root = pending<number>();
  let last = root;
  for (let stage = 0; stage < 100_000; stage++) last = last.thenApply((n) => n + 1);
  root.complete(0);
  expect(state(last)).toEqual({ ok: 100_000 });
});

test('CF51 a million recursive composes complete here', () => {
  const loop = (n) => ok(n).thenCompose(() => (n ? loop(n - 1) : ok('end')));
  expect(state(loop(1_000_000))).toEqual({ ok: 'end' });
});

test('CF52 toString names the state', () => {
  const [waitedFor, broken] = [pending(), failed(E)];
  waitedFor.thenApply(id);
  waitedFor.thenApply(id);
  state(broken);
  expect([pending(), waitedFor, ok(1), broken, cancelled()].map(String)).toEqual([
    'CompletableFuture[Not completed]',
    'CompletableFuture[Not completed, 2 dependents]',
    'CompletableFuture[Completed normally]',
    'CompletableFuture[Completed exceptionally: Error: E]',
    'CompletableFuture[Completed exceptionally: CancellationError: Cancelled]',
  ]);
});

test('CF53 orTimeout fails the future itself', async () => {
  vi.useFakeTimers();
  const f = pending();
  const d = f.thenApply(id);
  expect(f.orTimeout(5)).toBe(f);
  vi.advanceTimersByTime(5);
  expect(state(f).fail).toMatchObject({ code: 'STAGE_TIMEOUT', timeoutMs: 5 });
  expectFailure(d, state(f).fail);
  await expectReadsToThrow(f, state(f).fail);
});

test('CF54 orTimeout on a dependent spares the source', () => {
  vi.useFakeTimers();
  const f = pending();
  const d = f.thenApply(id).orTimeout(5);
  vi.advanceTimersByTime(5);
  expect([state(d), state(f)]).toEqual([timeout, 'pending']);
});

test('CF55 completeOnTimeout completes the future itself', () => {
  vi.useFakeTimers();
  const f = pending();
  expect(f.completeOnTimeout('d', 5)).toBe(f);
  vi.advanceTimersByTime(5);
  expect([state(f), f.complete(1)]).toEqual([{ ok: 'd' }, false]);
});

test('CF56 a timeout of zero or less spares only settled futures', () => {
  vi.useFakeTimers();
  const all = [ok(1).orTimeout(0), pending().orTimeout(-1), failed(E).completeOnTimeout('d', 0)];
  vi.advanceTimersByTime(1);
  expect(all.map(state)).toEqual([{ ok: 1 }, timeout, { fail: E }]);
});

test('CF57 an executor that refuses throws from supplyAsync and fails a dependent', () => {
  const refusing = { execute: throwing(F) };
  expect(() => supplyAsync(() => 1, refusing)).toThrow(F);
  expectFailure(ok(1).thenApplyAsync(id, refusing), F);
});

test('CF58 a skipped callback takes no turn on the executor', () => {
  const [queue, source] = [manualExecutor(), pending()];
  expectFailure(failed(E).thenApplyAsync(id, queue), E);
  const d = source.thenApplyAsync(id, queue);
  source.completeExceptionally(E);
  expectFailure(d, E);
  expect(queue.tasks).toHaveLength(0);
  expect(state(failed(E).handleAsync(id, queue))).toBe('pending');
  expect(queue.tasks).toHaveLength(1);
});

test('CF59 a copy follows its source and cannot complete it', () => {
  expectFailure(failed(E).copy(), E);
  const f = pending();
  f.copy().complete(1);
  expect(state(f)).toBe('pending');
  expect(f.toCompletableFuture()).toBe(f);
});

test('CF60 consumers and actions give undefined', () => {
  const [f, two] = [ok(1), () => 2];
  const all = [f.thenAccept(two), f.thenRun(two), f.runAfterBoth(f, two), f.acceptEither(f, two)];
  expect(all.map(state)).toStrictEqual(Array(4).fill({ ok: undefined }));
});
