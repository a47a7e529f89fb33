import { existsSync } from 'node:fs';
import { mkdtemp, open as openFile, readdir, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CompletableFuture, TimeoutError } from '@formstage/stages';
import { temporaryFolder } from '@formstage/testing';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { StageChain } from '../src/index.js';
import { E, id, later, resources, throwing, yes } from './helpers.js';

const take = (_, resource) => resource;

test.each([
  ['success', id, { value: 1 }],
  ['failure', (chain) => chain.thenApply(throwing(E)), { reason: E }],
  ['an early return', (chain) => chain.returnNullIf(yes), { value: null }],
  [
    'a timeout',
    (chain) => chain.thenComposeStage(() => new CompletableFuture()).orTimeout(1),
    { reason: expect.any(TimeoutError) },
  ],
])('on %s, resources close once, last opened first, before the result', async (_, end, outcome) => {
  const { closed, open } = resources();
  const chain = end(StageChain.of(1).withResource(open('a'), id).withResource(open('b'), id));
  expect(closed).toEqual([]);
  expect(await Promise.allSettled([chain.finish()])).toMatchObject([outcome]);
  expect(closed).toEqual(['b', 'a']);
  await Promise.allSettled([chain.finish()]);
  expect(closed).toEqual(['b', 'a']);
});

test('resources stay open for the function given to finish or next, and no longer', async () => {
  const { closed, open } = resources();
  const seen = await StageChain.of(1)
    .withResource(open('a'), id)
    .next(() => later().then(() => [...closed]))
    .finish((during) => ({ during, after: [...closed] }));
  expect(seen).toEqual({ during: [], after: ['a'] });
});

test('an async close ends before the next begins', async () => {
  const log = [];
  const close = async (name) => {
    log.push(`${name} begins`);
    await later();
    log.push(`${name} ends`);
  };
  await StageChain.of(1)
    .withResource(() => 'a', close, id)
    .withResource(() => 'b', close, id)
    .finish();
  expect(log).toEqual(['b begins', 'b ends', 'a begins', 'a ends']);
});

test('a second finish also waits until the closing has ended', async () => {
  const closing = new CompletableFuture();
  const chain = StageChain.of(1).withResource(
    () => 'a',
    () => closing,
    id,
  );
  const results = [chain.finish(), chain.finish()];
  expect(results.map((each) => each.isDone())).toEqual([false, false]);
  closing.complete(0);
  expect(await Promise.all(results)).toEqual([1, 1]);
});

test('a failure in opening or combining closes what is open', async () => {
  const { closed, open } = resources();
  const start = (name) => StageChain.of(1).withResource(open(name), id);
  await expect(start('a').withResource(throwing(E), id).finish()).rejects.toBe(E);
  await expect(start('b').withResource(open('c'), throwing(E)).finish()).rejects.toBe(E);
  expect(closed).toEqual(['a', 'c', 'b']);
});

describe('what opens too late', () => {
  test.each([
    ['a resource', (chain, opening, use) => chain.withResource(() => opening, use)],
    [
      'one in a composed chain',
      (chain, opening, use) =>
        chain.thenCompose(() => StageChain.of(1).withResource(() => opening, use)),
    ],
    [
      'one in a chain composed late',
      (chain, opening) =>
        chain.thenCompose(() =>
          opening.thenApply((late) =>
            StageChain.of(1)
              .withResource(() => late, id)
              .thenAcceptAsync(() => {}),
          ),
        ),
    ],
  ])('%s is closed once after the timeout', async (_, add) => {
    const [{ closed, open }, opening, use] = [resources(), new CompletableFuture(), vi.fn()];
    const chain = add(StageChain.of(1).withResource(open('early'), id), opening, use);
    await expect(chain.orTimeout(1).finish()).rejects.toBeInstanceOf(TimeoutError);
    expect(closed).toEqual(['early']);
    opening.complete(open('late')());
    await later();
    expect(closed).toEqual(['early', 'late']);
    expect(use).not.toHaveBeenCalled();
  });

  test('a timeout on the finished future does not call the closing off', async () => {
    const [{ closed, open }, work] = [resources(), new CompletableFuture()];
    const result = StageChain.of(1)
      .withResource(open('a'), id)
      .thenComposeStage(() => work)
      .finish();
    await expect(result.orTimeout(1)).rejects.toBeInstanceOf(TimeoutError);
    work.complete(1);
    expect(closed).toEqual(['a']);
  });

  test('after a recovered timeout, the order is still that of opening', async () => {
    const [{ closed, open }, opening] = [resources(), new CompletableFuture()];
    await StageChain.of(1)
      .withResource(() => opening, id)
      .orTimeout(1)
      .exceptionally(id)
      .withResource(open('first'), id)
      .thenAccept(() => opening.complete(open('second')()))
      .finish();
    expect(closed).toEqual(['second', 'first']);
  });
});

test("a composed chain's resources close with the outer one, unless it called next", async () => {
  const { closed, open } = resources();
  const opening = (name) => StageChain.of(1).withResource(open(name), id);
  const before = await opening('a')
    .thenCompose(() => opening('kept'))
    .thenCompose(() => opening('scoped').next(id))
    .withResource(open('b'), id)
    .finish(() => [...closed]);
  expect([before, closed]).toEqual([['scoped'], ['scoped', 'b', 'kept', 'a']]);
});

test('in any nesting of steps, what was opened is closed in reverse', async () => {
  const { steps } = fc.letrec((tie) => ({
    steps: fc.array(
      fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('open', 'open', 'openLater', 'fail', 'recover', 'return'),
        fc.tuple(fc.constantFrom('thenCompose', 'returnIfCompose'), tie('steps')),
      ),
      { maxLength: 6 },
    ),
  }));
  await fc.assert(
    fc.asyncProperty(steps, async (program) => {
      const [opened, closed] = [[], []];
      const [open, close] = [() => opened.push(opened.length + 1), (n) => closed.push(n)];
      const add = {
        open: (chain) => chain.withResource(open, close, id),
        openLater: (chain) => chain.withResourceAsync(async () => open(), close, id),
        fail: (chain) => chain.thenApply(throwing(E)),
        recover: (chain) => chain.exceptionally(id),
        return: (chain) => chain.returnNullIf(yes),
        thenCompose: (chain, inner) => chain.thenCompose(() => build(inner)),
        returnIfCompose: (chain, inner) => chain.returnIfCompose(yes, () => build(inner)),
      };
      const build = (list) =>
        list.reduce(
          (chain, step) => (add[step] ? add[step](chain) : add[step[0]](chain, step[1])),
          StageChain.of(1),
        );
      await Promise.allSettled([build(program).finish()]);
      expect(closed).toEqual(opened.toReversed());
    }),
    { numRuns: 300 },
  );
});

test.each([
  ['close', ['close']],
  ['Symbol.dispose', [Symbol.dispose, 'close']],
  ['Symbol.asyncDispose', [Symbol.asyncDispose, Symbol.dispose, 'close']],
])('%s is called on the resource, and no lesser method', async (_, keys) => {
  const resource = Object.fromEntries(keys.map((key) => [key, vi.fn()]));
  await StageChain.of(1)
    .withResource(() => resource, id)
    .finish();
  expect(
    keys.flatMap((key) => resource[key].mock.contexts.map((self) => [key, self === resource])),
  ).toEqual([[keys[0], true]]);
});

test('a real file handle is closed', async () => {
  const path = join(temporaryFolder(), 'file');
  expect(
    (
      await StageChain.expect()
        .withResource(() => openFile(path, 'w'), take)
        .finish()
    ).fd,
  ).toBe(-1);
});

test('null is not closed, 0 is, and what cannot be closed fails the chain', async () => {
  const close = vi.fn();
  await StageChain.of(1)
    .withResource(() => null, close, id)
    .withResource(() => 0, close, id)
    .finish();
  expect(close.mock.calls).toEqual([[0]]);
  await expect(
    StageChain.of(1)
      .withResource(() => ({}), id)
      .finish(),
  ).rejects.toThrow('close() or a dispose');
});

test('close errors are ignored, but the hook hears of each, in composed chains too', async () => {
  const onCloseError = vi.fn(throwing(new Error('hook')));
  const run = (options) =>
    StageChain.of(1, options)
      .withResource(() => 'a', throwing(E), id)
      .thenCompose((n) =>
        StageChain.of(n).withResource(
          () => 'b',
          () => Promise.reject(E),
          id,
        ),
      )
      .finish();
  expect([await run(), await run({ onCloseError })]).toEqual([1, 1]);
  expect(onCloseError.mock.calls).toEqual([
    [E, 'b'],
    [E, 'a'],
  ]);
});

test("the outer hook hears of a composed chain's late resource too", async () => {
  const [onCloseError, opening] = [vi.fn(), new CompletableFuture()];
  const inner = () => StageChain.of(1).withResource(() => opening, throwing(E), id);
  await StageChain.of(1, { onCloseError })
    .thenCompose(inner)
    .orTimeout(1)
    .exceptionally(id)
    .finish();
  opening.complete('late');
  expect(onCloseError.mock.calls).toEqual([[E, 'late']]);
});

describe('files', () => {
  test.each([
    ['withResourceFile', id],
    ['withResourceFileAsync', pathToFileURL],
    ['withResourcePath', pathToFileURL],
    ['withResourcePathAsync', id],
  ])('%s deletes its file at the end', async (name, form) => {
    const path = join(temporaryFolder(), 'Brief für Zoë.txt');
    const create = () => writeFile(path, 'text').then(() => form(path));
    expect(await StageChain.expect()[name](create, take).finish(existsSync)).toBe(true);
    expect(existsSync(path)).toBe(false);
  });

  test('withResourcePath deletes a folder, but not what a link in it points to', async () => {
    const [parent, outside] = [temporaryFolder(), temporaryFolder()];
    await writeFile(join(outside, 'kept'), '');
    await StageChain.expect()
      .withResourcePath(() => mkdtemp(join(parent, 'work-')), take)
      .finish((folder) => symlink(outside, join(folder, 'link')));
    expect([await readdir(parent), await readdir(outside)]).toEqual([[], ['kept']]);
  });

  test('withResourceFile spares a folder and says so; a missing file is no error', async () => {
    const [folder, onCloseError] = [temporaryFolder(), vi.fn()];
    await StageChain.expect({ onCloseError })
      .withResourceFile(() => folder, take)
      .withResourceFile(() => join(folder, 'missing'), take)
      .finish();
    expect(existsSync(folder)).toBe(true);
    expect(onCloseError.mock.calls).toMatchObject([[{ code: 'ERR_FS_EISDIR' }, folder]]);
  });
});

describe.each([
  ['cancelled', (future) => future.cancel()],
  ['timed out', (future) => future.orTimeout(1)],
  ['completed from outside', (future) => future.complete(0)],
])('when the future of finish() is %s', (_, giveUp) => {
  test.each([
    ['in that chain', id],
    ['before a next', (chain) => chain.next(id)],
  ])('resources %s close once, and so does one that opens later', async (_, more) => {
    const { closed, open } = resources();
    const gate = new CompletableFuture();
    const chain = StageChain.of(1)
      .withResource(open('a'), id)
      .withResource(open('b'), id)
      .withResource(() => gate.thenApply(open('late')), id);
    const future = more(chain).finish();
    giveUp(future);
    await Promise.allSettled([future]);
    expect(closed).toEqual(['b', 'a']);
    gate.complete(0);
    await later();
    expect(closed).toEqual(['b', 'a', 'late']);
  });
});
