import { CompletableFuture, StageArgumentError, type StageExecutor } from '@formstage/stages';

export type Future = CompletableFuture<unknown>;

/** The value of a chain that has returned. Later steps pass it on untouched. */
export class Returned {
  declare readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

export function completed(value?: unknown): Future {
  return CompletableFuture.completedFuture(value);
}

export function returned(value: unknown): Future {
  return completed(value instanceof Returned ? value : new Returned(value));
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Goes on with a callback's result: at once if it is a plain value, or else when it has settled. */
export function after(result: unknown, next: (value: unknown) => Future = completed): Future {
  return isThenable(result) ? CompletableFuture.from(result).thenCompose(next) : next(result);
}

/** Keeps a chain that has returned from queueing on an executor only to skip its steps. */
export function unlessReturned(source: Future, executor: StageExecutor): StageExecutor {
  return {
    execute: (task) =>
      !source.isCompletedExceptionally() && source.getNow() instanceof Returned
        ? task()
        : executor.execute(task),
  };
}

export function checkFunctions(...callbacks: unknown[]): void {
  for (const callback of callbacks) {
    if (typeof callback !== 'function') throw new StageArgumentError('a function', callback);
  }
}

export function checkExecutor(executor: StageExecutor): StageExecutor {
  if (!executor?.execute) throw new StageArgumentError('an executor', executor);
  return executor;
}
