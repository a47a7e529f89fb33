import { AsyncLocalStorage } from 'node:async_hooks';
import {
  boundedExecutor,
  CompletableFuture,
  macrotaskExecutor,
  StageArgumentError,
  TimeoutError,
} from '@formstage/stages';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { StageChain } from '../src/index.js';
import { E, id, later, no, throwing, yes } from './helpers.js';

const two = () => 2;
const closable = () => ({ close() {} });
const nothing = () => null;

/** Each step: its arguments around a callback `fn`, and what it makes of a chain whose value is 1. */
const steps = [
  { name: 'thenApply', fn: two, gives: 2, nests: true },
  { name: 'thenAccept', fn: two },
  { name: 'thenCompose', fn: () => StageChain.of(2), gives: 2 },
  { name: 'thenComposeStage', fn: () => CompletableFuture.completedFuture(2), gives: 2 },
  { name: 'thenHandle', fn: two, gives: 2, handles: true },
  { name: 'whenSuccessfulAccept', fn: two, gives: 1 },
  { name: 'whenSuccessfulComposeStage', fn: () => CompletableFuture.completedFuture(2), gives: 1 },
  { name: 'returnIf', before: [yes], fn: two, gives: 2, returns: true },
  { name: 'returnIfCompose', before: [yes], fn: () => StageChain.of(2), gives: 2, returns: true },
  { name: 'returnNullIf', before: [yes], fn: two, gives: null, returns: true },
  {
    name: 'returnNullIfCompose',
    before: [yes],
    fn: () => StageChain.of(2),
    gives: null,
    returns: true,
  },
  { name: 'withResource', before: [closable], fn: two, gives: 2 },
  { name: 'withResource', before: [two, id], fn: two, gives: 2 },
  { name: 'withResourceFile', before: [nothing], fn: two, gives: 2 },
  { name: 'withResourcePath', before: [nothing], fn: two, gives: 2 },
];

/** An executor that holds its tasks until it is opened. */
function gate() {
  const opened = new CompletableFuture();
  const execute = vi.fn((task) => opened.thenRun(task));
  return { execute, open: () => opened.complete(0) };
}

describe.each(steps)('$name', ({ name, before = [], fn, gives, nests, handles, returns }) => {
  const add = (chain, callback) => chain[name](...before, callback);
  const addAsync = (chain, ...rest) => chain[`${name}Async`](...before, ...rest);
  const expected = returns ? gives : [gives];
  const boxed = (chain) => chain.finish((value) => [value]);

  test('runs at once, with the value', async () => {
    const spy = vi.fn(fn);
    const chain = add(StageChain.of(1), spy);
    expect(spy.mock.calls.map(([value]) => value)).toEqual([1]);
    expect(await boxed(chain)).toStrictEqual(expected);
  });

  test(nests ? 'keeps a promise nested' : 'awaits an async callback', async () => {
    const chain = add(StageChain.of(1), () => later().then(fn));
    expect(await boxed(chain)).toStrictEqual(nests ? [expect.any(Promise)] : expected);
    if (!nests)
      await expect(add(StageChain.of(1), () => Promise.reject(E)).finish()).rejects.toBe(E);
  });

  test('fails with its callback', async () => {
    await expect(add(StageChain.of(1), throwing(E)).finish()).rejects.toBe(E);
  });

  test(handles ? 'sees a failure' : 'is skipped after a failure', async () => {
    const spy = vi.fn(fn);
    const [{ reason }] = await Promise.allSettled([add(StageChain.failed(E), spy).finish()]);
    expect([reason, spy.mock.calls]).toEqual(handles ? [undefined, [[undefined, E]]] : [E, []]);
  });

  test('is skipped after a return, without a turn on the executor', async () => {
    const [spy, executor] = [vi.fn(), gate()];
    const chain = StageChain.of(1).returnIf(yes, () => 'early');
    expect(await addAsync(add(chain, spy), spy, executor).finish()).toBe('early');
    expect([spy.mock.calls, executor.execute.mock.calls]).toEqual([[], []]);
  });

  test('Async runs in a microtask', async () => {
    const spy = vi.fn(fn);
    const chain = addAsync(StageChain.of(1), spy);
    expect(spy).not.toHaveBeenCalled();
    expect(await boxed(chain)).toStrictEqual(expected);
  });

  test.each([
    [
      'given to Async',
      (spy, executor) => addAsync(StageChain.of(1, { executor: macrotaskExecutor }), spy, executor),
    ],
    ['of the chain', (spy, executor) => add(StageChain.of(1, { executor }), spy)],
    ['set later', (spy, executor) => addAsync(StageChain.of(1).withDefaultExecutor(executor), spy)],
  ])('runs on the executor %s', async (_, make) => {
    const [spy, executor] = [vi.fn(fn), gate()];
    const result = boxed(make(spy, executor));
    await later();
    await later();
    expect(spy).not.toHaveBeenCalled();
    executor.open();
    expect(await result).toStrictEqual(expected);
  });

  test('refuses what is no function or no executor', () => {
    expect(() => add(StageChain.of(1), 'text')).toThrow('Expected a function, got string');
    expect(() => addAsync(StageChain.of(1), fn, {})).toThrow('Expected an executor');
  });
});

test.each([
  ['thenDiscard', [], undefined],
  ['orTimeout', [60_000], 1],
  ['returnNullIf', [yes], null],
  ['next', [two], 2],
])('%s and its Async form', async (name, parameters, gives) => {
  const executor = gate();
  expect(
    StageChain.of(1)
      [name](...parameters)
      .finish()
      .getNow('pending'),
  ).toBe(gives);
  const result = StageChain.of(1)
    [`${name}Async`](...parameters, executor)
    .finish();
  await later();
  expect(result.isDone()).toBe(false);
  executor.open();
  expect(await result).toBe(gives);
});

test.each(['finish', '__rawFinishToStage'])('%s and its Async form give a future', async (name) => {
  const executor = gate();
  expect(StageChain.of(1)[name](two).getNow()).toBe(2);
  const result = StageChain.of(1)[`${name}Async`](() => later(2), executor);
  expect(executor.execute).toHaveBeenCalledOnce();
  executor.open();
  expect(result).toBeInstanceOf(CompletableFuture);
  expect(await result).toBe(2);
});

test.each([
  ['begin', [], expect.objectContaining({ next: expect.any(Function) })],
  ['of', [0], 0],
  ['expect', [], undefined],
  ['resume', [Promise.resolve(1)], 1],
  ['failed', [E], E],
])('%s starts a chain, with or without an executor', async (name, parameters, value) => {
  const end = (chain) => chain.exceptionally(id).finish();
  expect(await end(StageChain[name](...parameters))).toEqual(value);
  const executor = gate();
  const result = end(StageChain[name](...parameters, { executor }));
  await later();
  expect(result.isDone()).toBe(false);
  executor.open();
  expect(await result).toEqual(value);
});

test('resume takes over a failure', async () => {
  await expect(StageChain.resume(Promise.reject(E)).finish()).rejects.toBe(E);
});

test('a chain is no thenable', () => {
  expect('then' in StageChain.begin()).toBe(false);
});

test('next keeps the default executor, and withDefaultExecutor(undefined) drops it', () => {
  const execute = vi.fn((task) => task());
  const chain = StageChain.of(1, { executor: { execute } }).next(id).thenApply(id);
  expect(execute).toHaveBeenCalledTimes(2);
  chain.withDefaultExecutor(undefined).thenApply(id);
  expect(execute).toHaveBeenCalledTimes(2);
});

test('steps of many chains keep to the limit of a bounded executor', async () => {
  const executor = boundedExecutor(2);
  let [running, most] = [0, 0];
  const work = async () => {
    most = Math.max(most, ++running);
    await later();
    running--;
  };
  const chain = () =>
    StageChain.begin({ executor })
      .thenCompose((v) => v.next(work()))
      .returnIf(work, id)
      .thenAccept(work)
      .finish();
  await Promise.all(Array.from({ length: 6 }, chain));
  expect(most).toBe(2);
});

test('a step sees the AsyncLocalStorage context in which it was added', async () => {
  const [storage, start] = [new AsyncLocalStorage(), new CompletableFuture()];
  const read = () => storage.getStore();
  const result = storage.run('mine', () =>
    StageChain.resume(start)
      .returnIf(() => start.copy(), read)
      .finish(),
  );
  storage.run('other', () => start.complete(1));
  expect(await result).toBe('mine');
});

describe.each(['exceptionally', 'exceptionallyAsync'])('%s', (name) => {
  test('recovers a failure and skips a value or a return', async () => {
    const chains = [StageChain.failed(E), StageChain.of(1), StageChain.of(1).returnNullIf(yes)];
    const results = chains.map((chain) => chain[name]((error) => later([error])).finish());
    expect(await Promise.all(results)).toEqual([[E], 1, null]);
  });

  test('with a class, recovers only its instances', async () => {
    const recover = (error) => StageChain.failed(error)[name](TypeError, two).finish();
    expect(await recover(new (class extends TypeError {})())).toBe(2);
    await expect(recover(E)).rejects.toBe(E);
    await expect(recover(null)).rejects.toBeNull();
  });
});

test.each([[[two]], [[Error, two]]])(
  'exceptionallyAsync takes an executor last: %#',
  (parameters) => {
    const executor = gate();
    const result = StageChain.failed(E)
      .exceptionallyAsync(...parameters, executor)
      .finish();
    expect(result.isDone()).toBe(false);
    executor.open();
    expect(result.getNow()).toBe(2);
  },
);

test.each(['thenCompose', 'thenComposeStage'])(
  '%s fails when given nothing to await',
  async (name) => {
    await expect(StageChain.of(1)[name](two).finish()).rejects.toBeInstanceOf(StageArgumentError);
  },
);

test('orTimeout fails a slow chain, spares later steps, and clears its timer', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const work = new CompletableFuture();
  const slow = StageChain.resume(work).orTimeout(10).exceptionally(id).finish();
  const quick = StageChain.of(1)
    .returnIf(async () => no(), id)
    .orTimeout(1000)
    .thenComposeStage(() => work)
    .finish();
  await vi.advanceTimersByTimeAsync(10);
  expect(slow.getNow()).toBeInstanceOf(TimeoutError);
  expect([vi.getTimerCount(), quick.isDone()]).toEqual([0, false]);
  expect(() => StageChain.of(1).orTimeout(Number.NaN)).toThrow(StageArgumentError);
});

test('a million steps do not overflow the stack', () => {
  const root = new CompletableFuture();
  let chain = StageChain.resume(root);
  for (let step = 0; step < 1_000_000; step++) chain = chain.thenApply((n) => n + 1);
  const result = chain.finish();
  root.complete(0);
  expect(result.getNow()).toBe(1_000_000);
});

test('a million recursive composes do not overflow the stack', async () => {
  const loop = (n) =>
    n ? StageChain.of(n - 1).thenCompose(loop) : StageChain.of(0).returnIf(yes, () => 'end');
  expect(await loop(1_000_000).finish(two)).toBe('end');
});
