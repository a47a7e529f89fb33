import { nativeThen } from './await.js';
import { keep } from './callbacks.js';
import { Cancelable } from './cancelable.js';
import { type Callback, Cell, derive, STATE } from './cell.js';
import { type Awaitable, CompletableFuture } from './completable-future.js';
import { checkFunction, StageArgumentError } from './errors.js';
import {
  checkExecutor,
  directExecutor,
  macrotaskExecutor,
  type StageExecutor,
} from './executors.js';
import type { Failure } from './failure.js';
import { Mode } from './mode.js';
import { type Chain, type StageTaskContext, Task } from './task.js';
import { checkTimeout } from './timer.js';
import type { StageTracer } from './tracing.js';

/** Settings for a whole chain. */
export interface StagedFutureOptions {
  /** Fails the chain with the signal's reason, and aborts the running task's own signal. */
  signal?: AbortSignal | undefined;
  /** Hears of each task's start and end. */
  tracing?: StageTracer | undefined;
  /** Cancels the chain, with or without interrupting the running task. */
  cancelable?: Cancelable | undefined;
}

/** A tracer or a `Cancelable` can stand for the options that hold only it. */
type Settings = StagedFutureOptions | StageTracer | Cancelable;

/** What is left of a task's result when it does not abort. */
// biome-ignore lint/suspicious/noConfusingVoidType: a task that returns nothing aborts
export type Present<T> = Exclude<T, null | undefined | void>;

/** A chain that has no task yet. Each task added to it starts a chain of its own. */
export interface StagedFutureBuilder {
  /** Adds the first task. If it gives null or undefined, the chain is aborted. */
  thenIf<T>(task: (context: StageTaskContext) => Awaitable<T>): StagedTask<Present<T>>;
  /** Like `thenIf`, for a task that returns a promise or future. */
  thenStageIf<T>(task: (context: StageTaskContext) => PromiseLike<T>): StagedTask<Present<T>>;
}

/** A chain that ends in a task, which can still be given a time limit. */
export interface StagedTask<T> extends StagedFuture<T> {
  /**
   * Limits the task just added, counting from when it starts. When time runs out, the task's signal
   * aborts, and the stage takes what `defaultValue` gives or else fails with a `TimeoutError`.
   */
  withTimeout<U = never>(
    timeoutMs: number,
    defaultValue?: () => Awaitable<U>,
  ): StagedFuture<T | Present<U>>;
}

/**
 * A pipeline of tasks, each given the result of the one before. It succeeds with a value, is
 * aborted by a task that gives null or undefined, or fails. Tasks and handlers may be async.
 */
export class StagedFuture<T> implements PromiseLike<T | undefined> {
  /** @internal */
  declare readonly [STATE]: unknown;
  readonly #chain: Chain;
  readonly #tasks: number;

  private constructor(state: unknown, chain: Chain, tasks: number) {
    this[STATE] = state;
    this.#chain = chain;
    this.#tasks = tasks;
  }

  /** Starts a chain whose synchronous tasks have run by the time `thenIf` returns. */
  static sync(options?: Settings): StagedFutureBuilder {
    return StagedFuture.async(directExecutor, options);
  }

  /** Starts a chain whose tasks and handlers run on an executor, by default in microtasks. */
  static async(executor?: StageExecutor, options?: Settings): StagedFutureBuilder;
  static async(options?: Settings): StagedFutureBuilder;
  static async(first?: StageExecutor | Settings, second?: Settings): unknown {
    const hasExecutor = second || !first || (first as StageExecutor).execute;
    const chain = hasExecutor
      ? createChain(first as StageExecutor, second)
      : createChain(undefined, first as Settings);
    return new StagedFuture(true, chain, 0);
  }

  /** Starts a chain that lets timers and I/O run between its tasks. */
  static asyncPool(options?: Settings): StagedFutureBuilder {
    return StagedFuture.async(macrotaskExecutor, options);
  }

  /** Adds a task. If it gives null or undefined, the chain is aborted and no later task runs. */
  thenIf<U>(task: (value: T, context: StageTaskContext) => Awaitable<U>): StagedTask<Present<U>> {
    const stage = this.#tasks + 1;
    const chain = this.#chain;
    const state = derive(
      this[STATE],
      Mode.OnValue | Mode.Aborts,
      checkFunction(task),
      chain.executor,
      new Task(chain, stage),
    );
    return new StagedFuture(state, chain, stage);
  }

  /** Like `thenIf`, for a task that returns a promise or future. */
  thenStageIf<U>(
    task: (value: T, context: StageTaskContext) => PromiseLike<U>,
  ): StagedTask<Present<U>> {
    return this.thenIf(task);
  }

  /** @internal Declared by `StagedTask`, so that the compiler allows it only after a task. */
  withTimeout<U = never>(
    timeoutMs: number,
    defaultValue?: () => Awaitable<U>,
  ): StagedFuture<T | Present<U>> {
    const cell = this[STATE];
    checkTimeout(timeoutMs);
    if (defaultValue !== undefined) checkFunction(defaultValue);
    if (cell instanceof Cell && !cell.done) {
      if (!cell.task) throw new StageArgumentError('a task before withTimeout', null);
      cell.task.limit(cell, timeoutMs, defaultValue);
    }
    return this;
  }

  /** Calls `handler` if the chain has a value here, and keeps the outcome. */
  whenSucceeded(handler: (value: T) => unknown): StagedFuture<T> {
    return this.#complete(Mode.OnValue | Mode.Aborts, handler, (value: T) =>
      keep(value, () => handler(value)),
    );
  }

  /** Like `whenSucceeded`, but the handler's result is the new value. Null and undefined abort. */
  whenSucceededYield<U>(handler: (value: T) => Awaitable<U>): StagedFuture<Present<U>> {
    return this.#complete(Mode.OnValue | Mode.Aborts, handler, handler);
  }

  /** Calls `handler` if the chain was aborted, and keeps the outcome. */
  whenAborted(handler: () => unknown): StagedFuture<T> {
    return this.#complete(Mode.OnValue, handler, (value) =>
      keep(value, () => value === undefined && handler()),
    );
  }

  /**
   * Calls `handler` if the chain has failed. The failure then counts as handled, but it stays:
   * awaiting the chain still rejects.
   */
  whenFailed(handler: (error: unknown) => unknown): StagedFuture<T> {
    return this.#complete(Mode.OnFailure | Mode.Handles, handler, (failure: Failure) =>
      keep(failure, () => handler(failure.error)),
    );
  }

  /** Calls `handler` whatever the outcome, and keeps the outcome. */
  whenFinal(handler: () => unknown): StagedFuture<T> {
    return this.#complete(Mode.OnBoth, handler, (outcome) => keep(outcome, handler));
  }

  #complete<U>(mode: number, handler: unknown, callback: Callback): StagedFuture<U> {
    checkFunction(handler);
    const state = derive(this[STATE], mode, callback, this.#chain.executor);
    return new StagedFuture(state, this.#chain, this.#tasks);
  }

  /** The chain's outcome up to here: the value, undefined if aborted, or the failure. */
  unwrap(): CompletableFuture<T | undefined> {
    return new CompletableFuture(STATE, this[STATE]);
  }

  /** Awaiting a chain is awaiting its `unwrap()`. */
  // biome-ignore lint/suspicious/noThenProperty: a chain is meant to be awaited
  then<U = T | undefined, V = never>(
    onValue?: ((value: T | undefined) => Awaitable<U>) | null,
    onError?: ((error: unknown) => Awaitable<V>) | null,
  ): Promise<U | V> {
    return nativeThen<T | undefined, U | V>(this[STATE], onValue, onError);
  }
}

function createChain(executor: StageExecutor | undefined, settings: Settings = {}): Chain {
  let options = settings as StagedFutureOptions;
  if (typeof settings === 'function') options = { tracing: settings };
  if (settings instanceof Cancelable) options = { cancelable: settings };
  const { signal, tracing, cancelable } = options;
  if (signal && !signal.addEventListener) throw new StageArgumentError('an AbortSignal', signal);
  return {
    executor: checkExecutor(executor),
    tracing: tracing && checkFunction(tracing),
    cancelable,
    signals:
      (signal || cancelable) && [signal, cancelable?.interrupter.signal].filter((each) => !!each),
  };
}
