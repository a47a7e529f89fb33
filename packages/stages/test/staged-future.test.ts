import { describe, expect, test, vi } from 'vitest';
import { CompletableFuture, StageArgumentError, StagedFuture } from '../src/index.js';
import {
  E,
  F,
  failed,
  id,
  later,
  manualExecutor,
  nextTurn,
  ok,
  state,
  throwing,
} from './helpers.js';

const permutations = (items) =>
  items.length
    ? items.flatMap((item) =>
        permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
      )
    : [[]];

describe.each(['sync', 'async', 'asyncPool'])('%s', (kind) => {
  const start = () => StagedFuture[kind]();

  test('passes each result on, from plain, async and staged tasks', async () => {
    const chain = start()
      .thenIf(() => 1)
      .thenIf((n) => later(n + 1))
      .thenStageIf((n) => ok(n * 10))
      .thenStageIf((n) => start().thenStageIf(async () => n + 1));
    expect(chain.unwrap()).toBeInstanceOf(CompletableFuture);
    expect([await chain, await chain.unwrap()]).toEqual([21, 21]);
  });

  test.each([0, '', false, Number.NaN])('%o is a value', async (value) => {
    const chain = start()
      .thenIf(() => value)
      .thenIf(later)
      .thenIf((each) => [each]);
    expect(await chain).toEqual([value]);
  });

  test.each([null, undefined])('%o aborts, also in a promise or future', async (value) => {
    for (const wrap of [id, later, ok]) {
      const [skipped, onAbort] = [vi.fn(), vi.fn()];
      const aborted = start().thenIf(() => wrap(value));
      expect(await aborted).toBeUndefined();
      expect(
        await aborted.thenIf(skipped).thenStageIf(skipped).whenAborted(onAbort),
      ).toBeUndefined();
      expect([skipped.mock.calls, onAbort.mock.calls]).toEqual([[], [[]]]);
    }
  });

  test('a failure skips later tasks', async () => {
    for (const task of [throwing(E), () => Promise.reject(E), () => failed(E)]) {
      const skipped = vi.fn();
      await expect(start().thenIf(task).thenIf(skipped)).rejects.toBe(E);
      expect(skipped).not.toHaveBeenCalled();
    }
  });

  test.each([
    { task: () => 1, heard: ['whenSucceeded', 1], outcome: { status: 'fulfilled', value: 1 } },
    {
      task: () => null,
      heard: ['whenAborted'],
      outcome: { status: 'fulfilled', value: undefined },
    },
    { task: throwing(E), heard: ['whenFailed', E], outcome: { status: 'rejected', reason: E } },
  ])('completers keep the outcome in any order: $heard.0', async ({ task, heard, outcome }) => {
    for (const order of permutations(['whenSucceeded', 'whenAborted', 'whenFailed', 'whenFinal'])) {
      const calls = [];
      let chain = start().thenIf(task);
      for (const name of order) {
        chain = chain[name](async (...values) => calls.push([name, ...(await later(values))]));
      }
      expect(await Promise.allSettled([chain.unwrap()])).toEqual([outcome]);
      const finalFirst = order.indexOf('whenFinal') < order.indexOf(heard[0]);
      expect(calls).toEqual(finalFirst ? [['whenFinal'], heard] : [heard, ['whenFinal']]);
    }
  });

  test('whenSucceededYield maps a success only', async () => {
    const yielding = (task, fn) => start().thenIf(task).whenSucceededYield(fn);
    const skipped = vi.fn();
    expect(
      await yielding(
        () => 1,
        (n) => later(n + 1),
      ).thenIf((n) => [n]),
    ).toEqual([2]);
    expect(
      await yielding(
        () => 1,
        () => null,
      ),
    ).toBeUndefined();
    expect(await yielding(() => null, skipped)).toBeUndefined();
    await expect(yielding(throwing(E), skipped)).rejects.toBe(E);
    expect(skipped).not.toHaveBeenCalled();
  });

  test('a completer that throws fails the chain, behind an earlier failure', async () => {
    const first = new Error('first');
    await expect(
      start()
        .thenIf(() => 1)
        .whenFinal(throwing(F)),
    ).rejects.toBe(F);
    await expect(
      start()
        .thenIf(() => null)
        .whenAborted(throwing(F)),
    ).rejects.toBe(F);
    await expect(start().thenIf(throwing(first)).whenFailed(throwing(F))).rejects.toBe(first);
    expect(first.suppressed).toEqual([F]);
  });

  test('a builder and a stage can each be continued twice', async () => {
    const builder = start();
    const one = builder.thenIf(() => 1);
    const branches = [builder.thenIf(() => 5), one.thenIf((n) => n + 1), one.thenIf((n) => n + 2)];
    expect(await Promise.all(branches)).toEqual([5, 2, 3]);
  });
});

test('sync has run synchronous tasks and completers when the call returns', () => {
  const heard = vi.fn();
  const chain = StagedFuture.sync()
    .thenIf(() => 1)
    .thenIf((n) => n + 1)
    .whenSucceeded(heard);
  expect([heard.mock.calls, state(chain.unwrap())]).toEqual([[[2]], { ok: 2 }]);
});

test('sync does so inside the callback of another future too', () => {
  const inner = () =>
    StagedFuture.sync()
      .thenIf(() => 1)
      .thenIf(id)
      .unwrap()
      .getNow('late');
  const outer = new CompletableFuture();
  const seen = outer.thenApply(inner);
  outer.complete(0);
  expect(seen.getNow()).toBe(1);
});

test('async runs nothing before the call returns', async () => {
  const task = vi.fn(() => 1);
  const chain = StagedFuture.async().thenIf(task);
  expect(task).not.toHaveBeenCalled();
  expect(await chain).toBe(1);
});

test('async gives each task and completer to its executor', async () => {
  const [queue, order] = [manualExecutor(), []];
  StagedFuture.async(queue)
    .thenIf(() => order.push('thenIf'))
    .thenStageIf(() => ok(order.push('thenStageIf')))
    .whenFinal(() => order.push('whenFinal'));
  await nextTurn();
  for (let turn = 0; turn < 3; turn++) {
    expect(order).toHaveLength(turn);
    queue.tasks.shift()();
  }
  expect(order).toEqual(['thenIf', 'thenStageIf', 'whenFinal']);
});

test('bad arguments are refused by name', () => {
  const chain = StagedFuture.sync().thenIf(() => 1);
  for (const method of [
    'thenIf',
    'thenStageIf',
    'whenSucceeded',
    'whenSucceededYield',
    'whenAborted',
    'whenFailed',
    'whenFinal',
  ]) {
    expect(() => chain[method](Promise.resolve())).toThrow(StageArgumentError);
  }
  expect(() => StagedFuture.sync({ signal: new AbortController() })).toThrow('an AbortSignal');
  expect(() => StagedFuture.sync({ tracing: console })).toThrow('a function');
  expect(() => StagedFuture.async({}, {})).toThrow('an executor');
});
