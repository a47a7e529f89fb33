import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { CompletableFuture, StageArgumentError } from '../src/index.js';
import {
  E,
  F,
  failed,
  id,
  later,
  manualExecutor,
  nextTurn,
  ok,
  pending,
  state,
} from './helpers.js';

const RESULT = 'result';

/** Each method that takes a callback: what it is called on, what the callback sees, what results. */
const methods = [
  { name: 'thenApply', sees: [1], gives: RESULT },
  { name: 'thenCompose', sees: [1], gives: RESULT, composes: true },
  { name: 'thenAccept', sees: [1] },
  { name: 'thenRun', sees: [] },
  { name: 'thenCombine', other: true, sees: [1, 2], gives: RESULT },
  { name: 'thenAcceptBoth', other: true, sees: [1, 2] },
  { name: 'runAfterBoth', other: true, sees: [] },
  { name: 'applyToEither', other: true, sees: [1], gives: RESULT },
  { name: 'acceptEither', other: true, sees: [1] },
  { name: 'runAfterEither', other: true, sees: [] },
  { name: 'handle', sees: [1, undefined], gives: RESULT },
  { name: 'whenComplete', sees: [1, undefined], gives: 1 },
  { name: 'exceptionally', fails: true, sees: [E], gives: RESULT },
  { name: 'exceptionallyCompose', fails: true, sees: [E], gives: RESULT, composes: true },
];

describe.each(methods)('$name', ({ name, other, fails, composes, sees, gives }) => {
  const attach = (suffix, ...rest) =>
    (fails ? failed(E) : ok(1))[name + suffix](...(other ? [ok(2)] : []), ...rest);
  const callback = () => vi.fn(() => (composes ? ok(RESULT) : RESULT));

  test('runs at once on a settled future', () => {
    const fn = callback();
    expect(state(attach('', fn))).toStrictEqual({ ok: gives });
    expect(fn.mock.calls).toStrictEqual([sees]);
  });

  test('Async runs in a microtask', async () => {
    const fn = callback();
    const result = attach('Async', fn);
    expect(fn).not.toHaveBeenCalled();
    await undefined;
    expect(state(result)).toStrictEqual({ ok: gives });
  });

  test('Async runs on the executor given', async () => {
    const [fn, queue] = [callback(), manualExecutor()];
    const result = attach('Async', fn, queue);
    await nextTurn();
    expect(fn).not.toHaveBeenCalled();
    queue.drain();
    expect(state(result)).toStrictEqual({ ok: gives });
    expect(fn.mock.calls).toStrictEqual([sees]);
  });

  if (name !== 'thenApply') {
    test('awaits an async callback', async () => {
      const result = attach('', () => later(RESULT));
      expect(state(result)).toBe('pending');
      expect(await result).toBe(gives);
      await expect(attach('', () => Promise.reject(F))).rejects.toBe(F);
    });
  }

  test('refuses what is no function or no executor', () => {
    const call = (...rest) => pending()[`${name}Async`](...(other ? [pending()] : []), ...rest);
    expect(() => call('text')).toThrow('Expected a function, got string');
    expect(() => call(id, {})).toThrow('Expected an executor, got object');
  });
});

test('suppliers may be async', async () => {
  const done = [];
  expect((await CompletableFuture.supplyAsync(() => later(1)).thenApply((n) => [n]))[0]).toBe(1);
  expect(await CompletableFuture.runAsync(async () => done.push(await later(2)))).toBeUndefined();
  expect(done).toEqual([2]);
});

test('whenComplete waits for its action and keeps a nested future', async () => {
  const inner = pending();
  const result = ok(inner).whenComplete(() => later(0));
  await nextTurn();
  await nextTurn();
  expect(result.getNow()).toBe(inner);
});

describe('thenables', () => {
  const thenable = (then) => ({ then });

  test.each([
    ['a promise', () => Promise.resolve(1)],
    ['a future', () => ok(1)],
    ['a thenable', () => thenable((resolve) => resolve(1))],
    ['one that answers twice', () => thenable((resolve, reject) => [resolve(1), reject(E)])],
    ['one that gives another', () => thenable((resolve) => resolve(later(1)))],
  ])('%s is flattened by thenCompose, from, anyOf and thenCombine', async (_, make) => {
    const boxed = (value) => [value];
    expect(await ok(0).thenCompose(make).thenApply(boxed)).toEqual([1]);
    expect(await CompletableFuture.from(make()).thenApply(boxed)).toEqual([1]);
    expect(await CompletableFuture.anyOf(make()).thenApply(boxed)).toEqual([1]);
    expect(await ok(0).thenCombine(make(), (_zero, value) => [value])).toEqual([1]);
  });

  test('a then that throws is a failure', async () => {
    const broken = thenable(() => {
      throw E;
    });
    await expect(ok(0).thenCompose(() => broken)).rejects.toBe(E);
  });

  test('thenCompose flattens one level of futures', () => {
    const inner = pending();
    expect(
      ok(0)
        .thenCompose(() => ok(inner))
        .getNow(),
    ).toBe(inner);
  });

  test('from refuses a plain value, and the constructor a resolver', () => {
    expect(() => CompletableFuture.from(1)).toThrow('Expected a promise or future, got 1');
    expect(() => new CompletableFuture(id)).toThrow(StageArgumentError);
  });
});

test('allOf and anyOf take an array too long to spread', () => {
  const futures = Array.from({ length: 200_000 }, () => pending());
  const [all, any] = [CompletableFuture.allOf(futures), CompletableFuture.anyOf(futures)];
  for (const [index, future] of futures.entries()) future.complete(index);
  expect([state(all), state(any)]).toStrictEqual([{ ok: undefined }, { ok: 0 }]);
});

test('a callback does not overtake those that were attached before it', () => {
  const [f, order] = [pending(), []];
  f.thenRun(() => f.thenRun(() => order.push('third')));
  f.thenRun(() => order.push('second'));
  f.complete(1);
  expect(order).toEqual(['second', 'third']);
});

test('a cancelled dependent does not hold up later ones', () => {
  const f = pending();
  f.thenApply(id).cancel();
  f.complete(1);
  expect(
    ok(0)
      .thenApply(() => f.thenApply(id).getNow('late'))
      .getNow(),
  ).toBe(1);
});

test('whichever dependents are cancelled, the others fire once and in order', () => {
  fc.assert(
    fc.property(
      fc.array(fc.option(fc.nat(), { freq: 2 }), { maxLength: 40, size: 'max' }),
      (moves) => {
        const [f, fired, alive] = [pending(), [], []];
        for (const [name, move] of moves.entries()) {
          if (move === null) alive.push({ name, future: f.thenRun(() => fired.push(name)) });
          else alive.splice(move % alive.length, 1)[0]?.future.cancel();
        }
        f.complete(1);
        expect(fired).toEqual(alive.map(({ name }) => name));
      },
    ),
  );
});

test('any pipeline ends as the same one on native promises does', async () => {
  const step = fc.record({
    method: fc.constantFrom('thenCompose', 'exceptionally', 'handle'),
    suffix: fc.constantFrom('', 'Async'),
    fails: fc.boolean(),
    form: fc.constantFrom('promise', 'future'),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(step), async (steps) => {
      const root = pending();
      let [ours, native] = [root, Promise.resolve('')];
      for (const [index, { method, suffix, fails, form }] of steps.entries()) {
        const [good, bad] =
          form === 'future' ? [ok, failed] : [async (x) => x, (x) => Promise.reject(x)];
        const fn = (input, error) => (fails ? bad : good)(`${input ?? error} ${index}`);
        ours = ours[method + suffix](fn);
        native = native.then(method !== 'exceptionally' && fn, method !== 'thenCompose' && fn);
      }
      root.complete('');
      const [actual, expected] = await Promise.allSettled([ours, native]);
      expect(actual).toEqual(expected);
    }),
  );
});
