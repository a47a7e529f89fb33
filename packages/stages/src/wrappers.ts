import { type Awaitable, CompletableFuture } from './completable-future.js';
import { checkFunction } from './errors.js';
import { checkTimeout } from './timer.js';

/** Time limits for any promise. */
export const Timeout = {
  /**
   * Follows `promise`, but after `timeoutMs` takes what `defaultValue` gives, or else fails with a
   * `TimeoutError`. The promise itself is left alone.
   */
  within<T, U = never>(
    promise: PromiseLike<T>,
    timeoutMs: number,
    defaultValue?: () => Awaitable<U>,
  ): CompletableFuture<T | U> {
    checkTimeout(timeoutMs);
    if (defaultValue === undefined) return CompletableFuture.from(promise).orTimeout(timeoutMs);
    checkFunction(defaultValue);
    // A marker, because a TimeoutError could also be the promise's own failure.
    const expired = {} as T;
    return CompletableFuture.from(promise)
      .completeOnTimeout(expired, timeoutMs)
      .thenCompose<T | U>((value) =>
        value === expired
          ? CompletableFuture.supplyAsync(defaultValue)
          : CompletableFuture.completedFuture(value),
      );
  },
};

/** The rule that null and undefined abort, for any promise. */
export const Aborted = {
  /** Follows `promise`, and calls `handler` first if its value is null or undefined. */
  whenAborted<T>(promise: PromiseLike<T>, handler: () => unknown): CompletableFuture<T> {
    checkFunction(handler);
    const future = CompletableFuture.from(promise);
    return future.thenAccept((value) => value == null && handler()).thenCompose(() => future);
  },
};
