import { expect, test } from 'vitest';
import { Cancelable, CompletableFuture, StagedFuture, Timeout } from '../src/index.js';
import {
  E,
  F,
  failed,
  id,
  later,
  never,
  nextTurn,
  ok,
  pending,
  throwing,
  unhandledIn,
} from './helpers.js';

const failing = (start = StagedFuture.async()) => start.thenIf(throwing(E));

test.each([
  ['a failed future', () => failed(E)],
  ['a callback that throws', () => ok(1).thenApply(throwing(E))],
  ['a long chain', () => failed(E).thenApply(id).thenApplyAsync(id).copy()],
  ['a rejected promise', () => CompletableFuture.from(Promise.reject(E))],
  ['whenComplete, which only looks on', () => failed(E).whenComplete(id)],
  ['a handler that throws', () => failed(F).exceptionally(throwing(E))],
  ['the winner of a race', () => CompletableFuture.anyOf(failed(E), failed(F))],
  ['allOf', () => CompletableFuture.allOf(failed(E), ok(1))],
  ['an obtruded failure', () => ok(1).obtrudeException(E)],
  ['a staged chain', () => failing().thenIf(id)],
  ['a staged chain with other completers', () => failing().whenAborted(id).whenFinal(id)],
  [
    'a completer that throws',
    () =>
      StagedFuture.sync()
        .thenIf(() => 1)
        .whenSucceeded(throwing(E)),
  ],
  [
    'a tracer that throws',
    () => StagedFuture.sync((event) => event.type === 'started' && throwing(E)()).thenIf(() => 1),
  ],
  [
    'three branches',
    () => {
      const f = pending();
      for (let branch = 0; branch < 3; branch++) f.thenApply(id);
      f.completeExceptionally(E);
    },
  ],
  [
    'two calls of then without a handler',
    () => {
      const f = failed(E);
      f.then(id);
      f.then(id);
    },
  ],
])('reported once: %s', async (_, scenario) => {
  expect(await unhandledIn(() => void scenario())).toEqual([E]);
});

test.each([
  ['exceptionally', () => failed(E).thenApply(id).exceptionally(id)],
  ['handle', () => failed(E).handleAsync(id)],
  ['a caught await', () => failed(E).then(id, id)],
  ['whenFailed', () => failing().whenFailed(id)],
  ['whenFailed on a synchronous chain', () => failing(StagedFuture.sync()).whenFailed(id)],
  ['completers after whenFailed', () => failing().whenFailed(later).whenFinal(id).unwrap()],
  ['a settled loser', () => CompletableFuture.anyOf(ok(1), failed(E), Promise.reject(F))],
  ['a late loser', () => ok(1).applyToEither(later(0).then(throwing(E)), id)],
  [
    'a cancelled future and its dependents',
    () => {
      const f = pending();
      f.thenApply(id).thenApplyAsync(id).then(id);
      f.cancel();
    },
  ],
  [
    'a cancelled chain',
    () => {
      const cancelable = new Cancelable();
      StagedFuture.sync(cancelable).thenIf(never).thenIf(id);
      cancelable.cancel();
    },
  ],
  ['an outside signal', () => StagedFuture.async({ signal: AbortSignal.abort(E) }).thenIf(id)],
  [
    'a handler attached a microtask later',
    async () => {
      const f = failed(E);
      await undefined;
      f.exceptionally(id);
    },
  ],
])('not reported: %s', async (_, scenario) => {
  expect(await unhandledIn(() => void scenario())).toEqual([]);
});

test('not reported: a task that fails after its timeout', async () => {
  const reported = await unhandledIn(async () => {
    const task = ({ signal }) =>
      new Promise((_, reject) => signal.addEventListener('abort', reject));
    expect(
      await StagedFuture.async()
        .thenIf(task)
        .withTimeout(1, () => 'default'),
    ).toBe('default');
  });
  expect(reported).toEqual([]);
});

test('reported: a timeout that nobody observes', async () => {
  const reported = await unhandledIn(async () => {
    const f = pending().orTimeout(1);
    while (!f.isDone()) await nextTurn();
  });
  expect(reported).toMatchObject([{ code: 'STAGE_TIMEOUT' }]);
});

test('not reported: a future that fails after losing to a timeout', async () => {
  const reported = await unhandledIn(async () => {
    const slow = pending();
    await Timeout.within(slow, 0, () => 1);
    slow.completeExceptionally(E);
  });
  expect(reported).toEqual([]);
});
