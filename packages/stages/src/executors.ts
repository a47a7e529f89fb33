import { StageArgumentError } from './errors.js';

/** Decides when a callback runs. */
export interface StageExecutor {
  /**
   * Calls `task` once, now or later. If the work goes on after the call, `task` returns something
   * to await, which resolves when the work has ended, whether well or badly.
   */
  execute(task: () => unknown): void;
}

/** Runs a task at once, on the caller's stack. */
export const directExecutor: StageExecutor = { execute: (task) => task() };

/** Runs a task as soon as the current code has finished. The default of every `Async` method. */
export const microtaskExecutor: StageExecutor = { execute: (task) => queueMicrotask(task) };

/** Runs a task in a later turn of the event loop, so that timers and I/O get theirs in between. */
export const macrotaskExecutor: StageExecutor = {
  execute: (task) => (globalThis.setImmediate ?? setTimeout)(task),
};

/** Runs at most `limit` tasks at a time, in order. An async task keeps its slot until it settles. */
export function boundedExecutor(limit: number): StageExecutor {
  if (!(limit > 0 && Math.ceil(limit) === limit)) {
    throw new StageArgumentError('a whole number above 0', limit);
  }
  // Two stacks make a queue; `shift` on a long array copies all of it.
  let incoming: (() => unknown)[] = [];
  let outgoing: (() => unknown)[] = [];
  let running = 0;

  function startNext(): void {
    if (running >= limit) return;
    if (!outgoing.length) [outgoing, incoming] = [incoming.reverse(), outgoing];
    const task = outgoing.pop();
    if (!task) return;
    running++;
    Promise.resolve()
      .then(task)
      .finally(() => {
        running--;
        startNext();
      });
  }

  return {
    execute(task) {
      incoming.push(task);
      startNext();
    },
  };
}

export function checkExecutor(executor: StageExecutor = microtaskExecutor): StageExecutor {
  if (!executor?.execute) throw new StageArgumentError('an executor', executor);
  return executor;
}
