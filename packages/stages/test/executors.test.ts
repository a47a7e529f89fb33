import { AsyncLocalStorage } from 'node:async_hooks';
import { describe, expect, test } from 'vitest';
import {
  boundedExecutor,
  CompletableFuture,
  directExecutor,
  macrotaskExecutor,
  microtaskExecutor,
  StageArgumentError,
  StagedFuture,
} from '../src/index.js';
import { E, id, later, never, nextTurn, ok, pending, throwing } from './helpers.js';

test('direct runs now, microtask next, macrotask in a later turn', async () => {
  const order = [];
  macrotaskExecutor.execute(() => order.push('macrotask'));
  microtaskExecutor.execute(() => order.push('microtask'));
  directExecutor.execute(() => order.push('direct'));
  expect(order).toEqual(['direct']);
  for (let tick = 0; tick < 10; tick++) await undefined;
  expect(order).toEqual(['direct', 'microtask']);
  await nextTurn();
  expect(order).toEqual(['direct', 'microtask', 'macrotask']);
});

/** Whether a chain that keeps adding tasks lets `schedule` have its turn before giving up. */
function yieldsTo(builder, schedule) {
  let fired = false;
  const spin = (left) => builder.thenIf(() => fired || (left > 0 && spin(left - 1)));
  const result = spin(100_000);
  schedule(() => {
    fired = true;
  });
  return result;
}

test('asyncPool does not starve timers, as async does', async () => {
  expect(await yieldsTo(StagedFuture.asyncPool(), setTimeout)).toBe(true);
  expect(await yieldsTo(StagedFuture.async(), setTimeout)).toBe(false);
});

test('async does not starve other microtasks', async () => {
  expect(await yieldsTo(StagedFuture.async(), queueMicrotask)).toBe(true);
});

describe('boundedExecutor', () => {
  test.each([
    ['supplyAsync', (task, pool) => CompletableFuture.supplyAsync(task, pool)],
    ['runAsync', (task, pool) => CompletableFuture.runAsync(task, pool)],
    ['thenApplyAsync', (task, pool) => ok(1).thenApplyAsync(task, pool)],
    ['whenCompleteAsync', (task, pool) => ok(1).whenCompleteAsync(task, pool)],
    [
      'a future',
      (task, pool) => ok(1).thenComposeAsync(() => CompletableFuture.from(task()), pool),
    ],
    ['thenIf', (task, pool) => StagedFuture.async(pool).thenIf(task)],
  ])('holds a slot until an async task settles: %s', async (_, submit) => {
    const [pool, started] = [boundedExecutor(3), []];
    let [running, most] = [0, 0];
    const task = (index) => async () => {
      started.push(index);
      most = Math.max(most, ++running);
      await later(0);
      running--;
      if (index % 2) throw E;
    };
    const indexes = [...Array(12).keys()];
    const results = await Promise.allSettled(indexes.map((index) => submit(task(index), pool)));
    expect([most, started]).toEqual([3, indexes]);
    expect(results.filter(({ status }) => status === 'rejected')).toHaveLength(6);
  });

  test('a task that timed out keeps its slot until it really ends', async () => {
    const [builder, work] = [StagedFuture.async(boundedExecutor(1)), pending()];
    await builder.thenIf(() => work).withTimeout(1, () => 0);
    const second = builder.thenIf(() => 2).unwrap();
    await nextTurn();
    expect(second.isDone()).toBe(false);
    work.complete(1);
    expect(await second).toBe(2);
  });

  test('a throwing or cancelled task frees its slot', async () => {
    const pool = boundedExecutor(1);
    CompletableFuture.supplyAsync(throwing(E), pool).exceptionally(id);
    CompletableFuture.supplyAsync(never, pool).cancel();
    expect(await CompletableFuture.supplyAsync(() => 1, pool)).toBe(1);
  });

  test.each([0, -1, 1.5, Number.NaN, '2', undefined])('refuses a limit of %o', (limit) => {
    expect(() => boundedExecutor(limit)).toThrow(StageArgumentError);
  });
});

describe.each([
  ['direct', directExecutor],
  ['microtask', microtaskExecutor],
  ['macrotask', macrotaskExecutor],
  ['bounded', boundedExecutor(1)],
])('AsyncLocalStorage on the %s executor', (_, executor) => {
  const storage = new AsyncLocalStorage();
  const read = () => storage.getStore();

  test('a callback sees where it was attached, not where its future was completed', async () => {
    const f = pending();
    const seen = [
      storage.run('a', () => f.thenApplyAsync(read, executor)),
      storage.run('b', () => f.handleAsync(() => later(0).then(read), executor)),
      storage.run('c', () => f.applyToEitherAsync(pending(), read, executor)),
      storage.run('d', () => f.then(read)),
      storage.run('e', () => CompletableFuture.supplyAsync(read, executor)),
      f.thenApplyAsync(read, executor),
    ];
    storage.run('completer', () => f.complete(1));
    expect(await Promise.all(seen)).toEqual(['a', 'b', 'c', 'd', 'e', undefined]);
  });

  test('so do tasks, defaults and completers of interleaved chains', async () => {
    const [gate, builder] = [pending(), StagedFuture.async(executor)];
    const chainIn = (name) =>
      storage.run(name, () =>
        builder
          .thenIf(() => gate)
          .thenIf(() => later([read()]))
          .thenIf(async (seen) => [...seen, read()])
          .whenSucceededYield((seen) => [...seen, read()]),
      );
    const chains = [chainIn('a'), chainIn('b')];
    storage.run('completer', () => gate.complete(1));
    expect(await Promise.all(chains)).toEqual([Array(3).fill('a'), Array(3).fill('b')]);
    const slow = pending();
    expect(await storage.run('c', () => builder.thenIf(() => slow).withTimeout(1, read))).toBe('c');
    slow.complete(1);
  });
});
