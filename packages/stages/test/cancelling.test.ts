import { getEventListeners } from 'node:events';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Cancelable, CancellationError, StagedFuture } from '../src/index.js';
import { E, id, later, manualExecutor, never, nextTurn, pending, state } from './helpers.js';

const cancellation = { fail: expect.any(CancellationError) };

/** A chain whose second task runs until `work` is completed. */
async function running(builder, method = 'thenIf') {
  const run = { work: pending(), third: vi.fn(() => 3) };
  const second = (_, { signal }) => Object.assign(run, { signal }).work;
  run.future = builder
    .thenIf(() => 1)
    [method](second)
    .thenIf(run.third)
    .unwrap();
  while (!run.signal) await nextTurn();
  return run;
}

afterEach(() => vi.unstubAllGlobals());

describe.each(['sync', 'async', 'asyncPool'])('%s', (kind) => {
  describe.each([
    ['cancel', 'thenIf'],
    ['cancelChain', 'thenStageIf'],
  ])('Cancelable.%s during %s', (cancel, method) => {
    test('true interrupts the task and fails the chain at once', async () => {
      const cancelable = new Cancelable();
      const run = await running(StagedFuture[kind](cancelable), method);
      expect(cancelable.isCancelled()).toBe(false);
      cancelable[cancel](true);
      expect([state(run.future), cancelable.isCancelled()]).toEqual([cancellation, true]);
      expect(run.signal.reason).toBe(state(run.future).fail);
      expect(run.third).not.toHaveBeenCalled();
    });

    test('false lets the task end and starts no other', async () => {
      const cancelable = new Cancelable();
      const run = await running(StagedFuture[kind]({ cancelable }), method);
      cancelable[cancel](false);
      expect([state(run.future), run.signal.aborted]).toEqual(['pending', false]);
      run.work.complete(2);
      await expect(run.future).rejects.toBeInstanceOf(CancellationError);
      expect(run.third).not.toHaveBeenCalled();
    });
  });

  test('an outside signal fails the chain with its reason and interrupts the task', async () => {
    const controller = new AbortController();
    const run = await running(StagedFuture[kind]({ signal: controller.signal }));
    controller.abort(E);
    expect([state(run.future), run.signal.reason]).toEqual([{ fail: E }, E]);
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });

  test('a signal that is aborted already runs no task, but the completers', async () => {
    const [task, onFailure, onEnd] = [vi.fn(), vi.fn(), vi.fn()];
    const chain = StagedFuture[kind]({ signal: AbortSignal.abort(E) }).thenIf(task);
    await expect(chain.whenFailed(onFailure).whenFinal(onEnd)).rejects.toBe(E);
    expect([task, onFailure, onEnd].map((fn) => fn.mock.calls)).toEqual([[], [[E]], [[]]]);
  });

  test('a task may abort its own chain', async () => {
    const controller = new AbortController();
    const chain = StagedFuture[kind]({ signal: controller.signal }).thenIf(async () => {
      controller.abort(E);
      throw new Error('ignored');
    });
    await expect(chain).rejects.toBe(E);
  });

  test('many chains share one listener, and none is left on any outcome', async () => {
    const { signal } = new AbortController();
    const builder = StagedFuture[kind]({ signal });
    const tasks = [() => later(1), () => later(null), () => Promise.reject(E)];
    const chains = Array.from({ length: 30 }, (_, index) =>
      builder.thenIf(tasks[index % 3]).thenIf(id),
    );
    chains.push(builder.thenIf(never).withTimeout(1));
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    await Promise.allSettled(chains);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test("a task's signal is made only when it is read, and once", async () => {
    let made = 0;
    vi.stubGlobal(
      'AbortController',
      class extends AbortController {
        number = ++made;
      },
    );
    const chain = StagedFuture[kind]()
      .thenIf(never)
      .withTimeout(1, () => 1);
    await chain;
    expect(made).toBe(0);
    expect(await chain.thenIf((_, context) => new Set([context.signal, context.signal]).size)).toBe(
      1,
    );
    expect(made).toBe(1);
  });
});

test('a task that waits in a queue is cancelled at once and never runs', () => {
  const [queue, cancelable, task] = [manualExecutor(), new Cancelable(), vi.fn()];
  const future = StagedFuture.async(queue, cancelable).thenIf(task).unwrap();
  cancelable.cancel();
  expect(state(future)).toEqual(cancellation);
  queue.drain();
  expect(task).not.toHaveBeenCalled();
});

test.each([true, false])('after cancel(%s), a new chain does not start', (mayInterrupt) => {
  const [cancelable, task] = [new Cancelable(), vi.fn()];
  cancelable.cancel(mayInterrupt);
  expect(state(StagedFuture.sync(cancelable).thenIf(task).unwrap())).toEqual(cancellation);
  expect(task).not.toHaveBeenCalled();
});

test.each([true, false])(
  'unwrap().cancel(%s) decides on the last task’s signal',
  (mayInterrupt) => {
    const task = vi.fn(never);
    expect(StagedFuture.sync().thenIf(task).unwrap().cancel(mayInterrupt)).toBe(true);
    expect(task.mock.calls[0][0].signal.aborted).toBe(mayInterrupt);
  },
);
