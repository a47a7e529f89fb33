import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { CompletableFuture, StagedFuture, Timeout } from '../src/index.js';
import { E, never, nextTurn, ok, pending } from './helpers.js';

const MILLION = 1_000_000;
const addOne = (n) => n + 1;

function repeat(start, add) {
  let chain = start;
  for (let stage = 0; stage < MILLION; stage++) chain = add(chain);
  return chain;
}

describe('the stack stays flat', () => {
  test('for a million stages on a pending future', () => {
    const root = pending();
    const last = repeat(root, (f) => f.thenApply(addOne));
    root.complete(0);
    expect(last.getNow()).toBe(MILLION);
  });

  test('for a failure that passes a million stages', async () => {
    const root = pending();
    const last = repeat(root, (f) => f.thenCompose(ok));
    root.completeExceptionally(E);
    await expect(last).rejects.toBe(E);
  });

  test.each(['sync', 'async'])('for a million tasks on %s', async (kind) => {
    const first = StagedFuture[kind]().thenIf(async () => 0);
    expect(await repeat(first, (chain) => chain.thenIf(addOne))).toBe(MILLION);
  });

  test('for a million recursive tasks', async () => {
    const loop = (n) => StagedFuture.sync().thenStageIf(() => (n ? loop(n - 1) : ok('end')));
    expect(await loop(MILLION)).toBe('end');
  });

  test('for a million futures that complete each other', () => {
    const last = pending();
    const first = repeat(last, (next) => {
      const f = pending();
      f.thenAccept((n) => next.complete(n + 1));
      return f;
    });
    first.complete(0);
    expect(last.getNow()).toBe(MILLION);
  });
});

describe.each([
  ['future', pending],
  ['promise', never],
])('memory stays flat beside a %s that never settles', (_, makeLoser) => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const ROUNDS = 50_000;

  async function heapAfter(race, loser) {
    for (let round = 0; round < ROUNDS; round++) race(loser, pending());
    await nextTurn();
    collect();
    return process.memoryUsage().heapUsed;
  }

  test.each([
    ['anyOf', (loser, f) => CompletableFuture.anyOf(loser, f) && f.complete(1)],
    ['acceptEither', (loser, f) => f.acceptEither(loser, addOne) && f.complete(1)],
    ['a cancelled allOf', (loser, f) => CompletableFuture.allOf(loser, f).cancel()],
    ['a cancelled timeout', (loser) => Timeout.within(loser, 60_000).cancel()],
    [
      'an interrupted task',
      (loser) =>
        StagedFuture.sync()
          .thenIf(() => loser)
          .unwrap()
          .cancel(),
    ],
  ])('%s', async (_race, race) => {
    const loser = makeLoser();
    const before = await heapAfter(race, loser);
    const growth = (await heapAfter(race, loser)) - before;
    // The smallest leak, one promise reaction a round, would be 48 bytes.
    expect(growth / ROUNDS).toBeLessThan(10);
    expect(loser).toBeDefined();
  });
});
