import { CompletableFuture, StageArgumentError } from '@formstage/stages';
import { describe, expect, test, vi } from 'vitest';
import { StageChain } from '../src/index.js';
import { E, id, later, no, yes } from './helpers.js';
import { describeUpdate, unknownPlugin } from './plugin-update.js';

const returning = (value) => StageChain.of(0).returnIf(yes, () => value);
const boxed = (value) => [value];

describe('returns', () => {
  test.each(['returnIf', 'returnIfCompose', 'returnNullIf', 'returnNullIfCompose'])(
    '%s goes on when its test, async or not, does not hold',
    async (name) => {
      const fn = vi.fn();
      const chain = StageChain.of(1)
        [name](no, fn)
        [name](() => later(false), fn);
      expect(await chain.finish(boxed)).toEqual([1]);
      expect(fn).not.toHaveBeenCalled();
    },
  );

  test.each([undefined, null, 0, false])('%o can be returned', async (value) => {
    expect(await returning(value).finish(boxed)).toBe(value);
  });

  test.each([
    ['directly', () => returning('inner')],
    ['by an async callback', async () => returning('inner')],
    ['as a local', (v) => v.next(returning('inner'))],
    ['two levels down', () => StageChain.expect().thenCompose(() => returning('inner'))],
  ])('a return in a chain composed %s returns from the outer one', async (_, compose) => {
    expect(await StageChain.begin().thenCompose(compose).finish(boxed)).toBe('inner');
  });

  test("returnIfCompose takes the inner chain's return, and returnNullIfCompose does not", async () => {
    const via = (name) =>
      StageChain.of(1)
        [name](yes, () => returning('inner'))
        .finish(boxed);
    expect([await via('returnIfCompose'), await via('returnNullIfCompose')]).toEqual([
      'inner',
      null,
    ]);
  });

  test("next ends a return's scope", async () => {
    const inner = () => returning('early').next(() => 'skipped');
    expect(await inner().finish(boxed)).toEqual(['early']);
    expect(await StageChain.of(1).thenCompose(inner).finish(boxed)).toEqual(['early']);
    expect(
      await inner()
        .returnIf(yes, (text) => `${text} again`)
        .finish(boxed),
    ).toBe('early again');
  });
});

describe('locals', () => {
  test('next gives new locals and leaves the old', async () => {
    const first = await StageChain.begin().finish((v) => v.next('a'));
    const [left, right] = [first.next('b'), first.next('c')];
    expect([first, left, right].map((v) => ({ ...v }))).toEqual([
      { x1: 'a' },
      { x1: 'a', x2: 'b' },
      { x1: 'a', x2: 'c' },
    ]);
  });

  test('next gives locals for a promise too, and thenCompose awaits only the one just added', async () => {
    const promise = Promise.resolve('nested');
    const v = await StageChain.begin()
      .thenApply((v) => v.next(promise))
      .thenCompose((v) => v.next(later('promise')))
      .thenCompose((v) => v.next(CompletableFuture.completedFuture('future')))
      .thenCompose((v) => v.next('plain'))
      .thenCompose(async (v) => v.next(StageChain.of('chain')))
      .finish();
    expect(v.x1).toBe(promise);
    expect([v.x2, v.x3, v.x4, v.x5]).toEqual(['promise', 'future', 'plain', 'chain']);
  });

  test('a local that rejects fails the chain', async () => {
    await expect(
      StageChain.begin()
        .thenCompose((v) => v.next(Promise.reject(E)))
        .finish(),
    ).rejects.toBe(E);
  });

  test('there is no last number', async () => {
    let chain = StageChain.begin();
    for (let n = 1; n <= 300; n++) chain = chain.thenCompose((v) => v.next(Promise.resolve(n)));
    expect(await chain.finish((v) => [v.x1, v.x10, v.x300])).toEqual([1, 10, 300]);
  });

  test('a name is awaited like a number, and takes none', async () => {
    const v = await StageChain.begin()
      .thenCompose(id)
      .thenCompose((v) => v.next(1).bind('user', later('Ada')))
      .finish((v) => v.next(2));
    expect({ ...v }).toEqual({ x1: 1, user: 'Ada', x2: 2 });
  });

  test.each(['user', 'then', 'next', 'bind', 'x7', '', '__proto__', 5])(
    'the name %o is refused',
    async (name) => {
      const result = StageChain.begin().finish((v) => v.bind('user', 1).bind(name, 2));
      await expect(result).rejects.toBeInstanceOf(StageArgumentError);
    },
  );
});

describe('the plug-in update example', () => {
  const store = (overrides) => ({
    isAvailable: async () => true,
    name: async () => 'Maps',
    installed: async () => ({ version: '1.0' }),
    changes: async () => ['Faster'],
    status: async () => 'available',
    updated: vi.fn(async () => ({ update: { version: '2.0' } })),
    logError: vi.fn(),
    ...overrides,
  });
  const known = { name: 'Maps', currentVersion: '1.0', changes: ['Faster'] };

  test.each([
    ['an update', {}, { ...known, availability: 'available', updateVersion: '2.0' }, 1],
    [
      'no update',
      { status: async () => 'none' },
      { ...known, availability: 'none', updateVersion: '' },
      0,
    ],
    ['no store', { isAvailable: async () => false }, unknownPlugin, 0],
  ])('with %s', async (_, overrides, expected, fetches) => {
    const used = store(overrides);
    expect(await describeUpdate(used)).toEqual(expected);
    expect(used.updated).toHaveBeenCalledTimes(fetches);
  });

  test('with an error', async () => {
    const used = store({ changes: () => Promise.reject(E) });
    expect(await describeUpdate(used)).toBe(unknownPlugin);
    expect(used.logError.mock.calls).toEqual([[E]]);
  });
});
