import { nativeThen } from './await.js';
import { accepting, keep, running, withError, withValueAndError } from './callbacks.js';
import { type Callback, Cell, checkThenable, derive, following, STATE, toCell } from './cell.js';
import {
  CancellationError,
  checkFunction,
  describeError,
  StageArgumentError,
  TimeoutError,
} from './errors.js';
import { checkExecutor, directExecutor, type StageExecutor } from './executors.js';
import { Failure, noop } from './failure.js';
import { everyOf, firstOf } from './gates.js';
import { Mode } from './mode.js';
import { checkTimeout, startTimer } from './timer.js';

export type Awaitable<T> = T | PromiseLike<T>;

type Inputs = (PromiseLike<unknown> | readonly PromiseLike<unknown>[])[];
type ValueOf<F> = F extends readonly (infer Each)[]
  ? ValueOf<Each>
  : F extends PromiseLike<infer T>
    ? T
    : never;

/**
 * A promise that can be completed, cancelled and read from outside.
 *
 * Callbacks run synchronously, as soon as the future is complete. Each method's `Async` form hands
 * its callback to an executor instead, by default `microtaskExecutor`. A callback may be async and
 * is awaited, except that of `thenApply`.
 */
export class CompletableFuture<T> implements PromiseLike<T> {
  /** @internal */
  declare [STATE]: unknown;

  /** Makes a pending future. */
  constructor();
  /** @internal */
  constructor(key: typeof STATE, state: unknown);
  constructor(key?: typeof STATE, state?: unknown) {
    if (key && key !== STATE) throw new StageArgumentError('no argument', key);
    this[STATE] = key ? state : new Cell();
  }

  /** A future that holds `value`, even if that is a future itself. */
  static completedFuture(): CompletableFuture<void>;
  static completedFuture<T>(value: T): CompletableFuture<T>;
  static completedFuture<T>(value?: T): CompletableFuture<T> {
    return new CompletableFuture(STATE, value);
  }

  /** A future that has failed with `error`. */
  static failedFuture<T = never>(error: unknown): CompletableFuture<T> {
    const future = new CompletableFuture<T>();
    future.completeExceptionally(error);
    return future;
  }

  /** A new future that follows a promise or any other thenable. */
  static from<T>(promise: PromiseLike<T>): CompletableFuture<T> {
    return new CompletableFuture(STATE, following(checkThenable(promise)));
  }

  /** Runs `supplier` on an executor. If the executor refuses it, this call throws. */
  static supplyAsync<T>(
    supplier: () => Awaitable<T>,
    executor?: StageExecutor,
  ): CompletableFuture<T> {
    checkFunction(supplier);
    let started = false;
    const start = (): Awaitable<T> => {
      started = true;
      return supplier();
    };
    const future = dependent<T>(undefined, Mode.OnValue, start, executor);
    if (!started) future.getNow();
    return future;
  }

  /** Like `supplyAsync`, without a value. */
  static runAsync(action: () => unknown, executor?: StageExecutor): CompletableFuture<void> {
    return CompletableFuture.supplyAsync(running(action), executor);
  }

  /**
   * Completes when all have, listed or in an array. If any failed, it fails with the error of the
   * one that stands first.
   */
  static allOf(...futures: Inputs): CompletableFuture<void> {
    return dependentOfGate(everyOf(futures.flat()), noop, directExecutor);
  }

  /** Completes as the first of them does, listed or in an array. With none, it stays pending. */
  static anyOf<F extends Inputs>(...futures: F): CompletableFuture<ValueOf<F[number]>> {
    return new CompletableFuture(STATE, firstOf(futures.flat()));
  }

  /** The cell, made on demand for a future that has had its value from the start. */
  get #cell(): Cell {
    const cell = toCell(this[STATE]);
    this[STATE] = cell;
    return cell;
  }

  /** Sets the value, which may be a future itself. False if the future was complete already. */
  complete(value: T): boolean {
    return this.#cell.settle(value);
  }

  /** Fails the future. False if it was complete already. */
  completeExceptionally(error: unknown): boolean {
    const cell = this.#cell;
    return !cell.done && cell.settle(ownFailure(cell, error));
  }

  /**
   * Fails this future with a `CancellationError`, and tells whether it is now cancelled. What it
   * depends on goes on. `mayInterrupt` matters only to the task of an unwrapped `StagedFuture`.
   */
  cancel(mayInterrupt = true): boolean {
    const cell = this.#cell;
    if (!cell.done) {
      const error = new CancellationError();
      // The cell is unhooked from its source, but the JDK's estimate goes on counting it.
      if (cell.source) cell.source.dependents++;
      if (mayInterrupt) cell.task?.interrupt(cell, error);
      this.completeExceptionally(error);
    }
    return this.isCancelled();
  }

  /** Overwrites the outcome. Dependents that have run keep what they saw. */
  obtrudeValue(value: T): void {
    obtrude(this.#cell, value);
  }

  /** Overwrites the outcome with a failure. Dependents that have run keep what they saw. */
  obtrudeException(error: unknown): void {
    obtrude(this.#cell, ownFailure(this.#cell, error));
  }

  /** Fails this very future with a `TimeoutError`, unless it completes in time. */
  orTimeout(timeoutMs: number): this {
    return this.#after(timeoutMs, () => this.#cell.fail(new TimeoutError(timeoutMs)));
  }

  /** Completes this very future with `value`, unless it completes in time. */
  completeOnTimeout(value: T, timeoutMs: number): this {
    return this.#after(timeoutMs, () => this.complete(value));
  }

  #after(timeoutMs: number, expire: () => void): this {
    checkTimeout(timeoutMs);
    if (!this.isDone()) this.#cell.onSettle(startTimer(timeoutMs, expire));
    return this;
  }

  /** Whether it has a value, has failed or was cancelled. */
  isDone(): boolean {
    return this.#cell.done;
  }

  /** Whether it has failed or was cancelled. */
  isCompletedExceptionally(): boolean {
    return this.#cell.outcome instanceof Failure;
  }

  /** Whether this future itself was cancelled. False for the dependents of one that was. */
  isCancelled(): boolean {
    const { outcome } = this.#cell;
    return outcome instanceof Failure && outcome.cancelled === this.#cell;
  }

  /** An estimate of how many futures wait for this one. */
  getNumberOfDependents(): number {
    return this.isDone() ? 0 : this.#cell.dependents;
  }

  /** The value, or `valueIfAbsent` while pending. Throws the error of a failed future. */
  getNow<U = undefined>(valueIfAbsent?: U): T | U {
    const { done, outcome } = this.#cell;
    if (outcome instanceof Failure) throw outcome.handle();
    return (done ? outcome : valueIfAbsent) as T | U;
  }

  /** The outcome as a native promise. A timeout rejects that promise and leaves the future alone. */
  get(timeoutMs = Infinity): Promise<Awaited<T>> {
    checkTimeout(timeoutMs);
    return Promise.resolve(this.copy().orTimeout(timeoutMs)) as Promise<Awaited<T>>;
  }

  /** The outcome as a native promise. */
  join(): Promise<Awaited<T>> {
    return this.get();
  }

  /** A dependent with the same outcome. Completing it leaves this future alone. */
  copy(): CompletableFuture<T> {
    return CompletableFuture.from(this);
  }

  /** This future. */
  toCompletableFuture(): this {
    return this;
  }

  /** Names the state, as in `CompletableFuture[Not completed, 2 dependents]`. */
  toString(): string {
    const { done, outcome, dependents } = this.#cell;
    let state = `Not completed${dependents ? `, ${dependents} dependents` : ''}`;
    if (done) state = 'Completed normally';
    if (outcome instanceof Failure)
      state = `Completed exceptionally: ${describeError(outcome.error)}`;
    return `CompletableFuture[${state}]`;
  }

  /** The `then` of Promises/A+, which gives a native promise. */
  // biome-ignore lint/suspicious/noThenProperty: a future is meant to be awaited
  then<U = T, V = never>(
    onValue?: ((value: T) => Awaitable<U>) | null,
    onError?: ((error: unknown) => Awaitable<V>) | null,
  ): Promise<U | V> {
    return nativeThen<T, U | V>(this[STATE], onValue, onError);
  }

  /** Maps the value. A promise or future that `fn` returns stays nested: see `thenCompose`. */
  thenApply<U>(fn: (value: T) => U): CompletableFuture<U> {
    return this.thenApplyAsync(fn, directExecutor);
  }

  /** `thenApply` on an executor. */
  thenApplyAsync<U>(fn: (value: T) => U, executor?: StageExecutor): CompletableFuture<U> {
    return dependent(this[STATE], Mode.OnValue | Mode.Nests, fn, executor);
  }

  /** Goes on with the promise or future that `fn` returns. */
  thenCompose<U>(fn: (value: T) => PromiseLike<U>): CompletableFuture<U> {
    return this.thenComposeAsync(fn, directExecutor);
  }

  /** `thenCompose` on an executor. */
  thenComposeAsync<U>(
    fn: (value: T) => PromiseLike<U>,
    executor?: StageExecutor,
  ): CompletableFuture<U> {
    return dependent(this[STATE], Mode.OnValue | Mode.Composes, fn, executor);
  }

  /** Runs `action` with the value. */
  thenAccept(action: (value: T) => unknown): CompletableFuture<void> {
    return this.thenAcceptAsync(action, directExecutor);
  }

  /** `thenAccept` on an executor. */
  thenAcceptAsync(
    action: (value: T) => unknown,
    executor?: StageExecutor,
  ): CompletableFuture<void> {
    return dependent(this[STATE], Mode.OnValue, accepting(action), executor);
  }

  /** Runs `action` once there is a value. */
  thenRun(action: () => unknown): CompletableFuture<void> {
    return this.thenRunAsync(action, directExecutor);
  }

  /** `thenRun` on an executor. */
  thenRunAsync(action: () => unknown, executor?: StageExecutor): CompletableFuture<void> {
    return dependent(this[STATE], Mode.OnValue, running(action), executor);
  }

  /** Waits for both, even if one fails, and combines their values. */
  thenCombine<U, V>(
    other: PromiseLike<U>,
    fn: (value: T, otherValue: U) => Awaitable<V>,
  ): CompletableFuture<V> {
    return this.thenCombineAsync(other, fn, directExecutor);
  }

  /** `thenCombine` on an executor. */
  thenCombineAsync<U, V>(
    other: PromiseLike<U>,
    fn: (value: T, otherValue: U) => Awaitable<V>,
    executor?: StageExecutor,
  ): CompletableFuture<V> {
    checkFunction(fn);
    return dependentOfGate(everyOf([this, other]), (values: [T, U]) => fn(...values), executor);
  }

  /** Waits for both and runs `action` with their values. */
  thenAcceptBoth<U>(
    other: PromiseLike<U>,
    action: (value: T, otherValue: U) => unknown,
  ): CompletableFuture<void> {
    return this.thenAcceptBothAsync(other, action, directExecutor);
  }

  /** `thenAcceptBoth` on an executor. */
  thenAcceptBothAsync<U>(
    other: PromiseLike<U>,
    action: (value: T, otherValue: U) => unknown,
    executor?: StageExecutor,
  ): CompletableFuture<void> {
    return this.thenCombineAsync(other, accepting(action), executor);
  }

  /** Waits for both and runs `action`. */
  runAfterBoth(other: PromiseLike<unknown>, action: () => unknown): CompletableFuture<void> {
    return this.runAfterBothAsync(other, action, directExecutor);
  }

  /** `runAfterBoth` on an executor. */
  runAfterBothAsync(
    other: PromiseLike<unknown>,
    action: () => unknown,
    executor?: StageExecutor,
  ): CompletableFuture<void> {
    return this.thenCombineAsync(other, running(action), executor);
  }

  /** Maps the value of whichever completes first. If that one fails, so does the result. */
  applyToEither<U, V>(
    other: PromiseLike<U>,
    fn: (value: T | U) => Awaitable<V>,
  ): CompletableFuture<V> {
    return this.applyToEitherAsync(other, fn, directExecutor);
  }

  /** `applyToEither` on an executor. */
  applyToEitherAsync<U, V>(
    other: PromiseLike<U>,
    fn: (value: T | U) => Awaitable<V>,
    executor?: StageExecutor,
  ): CompletableFuture<V> {
    checkFunction(fn);
    return dependentOfGate(firstOf([this, other]), fn, executor);
  }

  /** Runs `action` with the value of whichever completes first. */
  acceptEither<U>(
    other: PromiseLike<U>,
    action: (value: T | U) => unknown,
  ): CompletableFuture<void> {
    return this.acceptEitherAsync(other, action, directExecutor);
  }

  /** `acceptEither` on an executor. */
  acceptEitherAsync<U>(
    other: PromiseLike<U>,
    action: (value: T | U) => unknown,
    executor?: StageExecutor,
  ): CompletableFuture<void> {
    return this.applyToEitherAsync(other, accepting(action), executor);
  }

  /** Runs `action` when either has completed. */
  runAfterEither(other: PromiseLike<unknown>, action: () => unknown): CompletableFuture<void> {
    return this.runAfterEitherAsync(other, action, directExecutor);
  }

  /** `runAfterEither` on an executor. */
  runAfterEitherAsync(
    other: PromiseLike<unknown>,
    action: () => unknown,
    executor?: StageExecutor,
  ): CompletableFuture<void> {
    return this.applyToEitherAsync(other, running(action), executor);
  }

  /** Maps either outcome. The argument that does not apply is undefined. */
  handle<U>(fn: (value: T | undefined, error: unknown) => Awaitable<U>): CompletableFuture<U> {
    return this.handleAsync(fn, directExecutor);
  }

  /** `handle` on an executor. */
  handleAsync<U>(
    fn: (value: T | undefined, error: unknown) => Awaitable<U>,
    executor?: StageExecutor,
  ): CompletableFuture<U> {
    return dependent(this[STATE], Mode.OnBoth | Mode.Handles, withValueAndError(fn), executor);
  }

  /** Runs `action` on either outcome and keeps that outcome, so a failure still needs a handler. */
  whenComplete(action: (value: T | undefined, error: unknown) => unknown): CompletableFuture<T> {
    return this.whenCompleteAsync(action, directExecutor);
  }

  /** `whenComplete` on an executor. */
  whenCompleteAsync(
    action: (value: T | undefined, error: unknown) => unknown,
    executor?: StageExecutor,
  ): CompletableFuture<T> {
    const act = withValueAndError(action);
    const observe = (outcome: unknown): unknown => keep(outcome, () => act(outcome));
    return dependent(this[STATE], Mode.OnBoth, observe, executor);
  }

  /** Turns a failure into a value. */
  exceptionally<U = T>(fn: (error: unknown) => Awaitable<U>): CompletableFuture<T | U> {
    return this.exceptionallyAsync(fn, directExecutor);
  }

  /** `exceptionally` on an executor. */
  exceptionallyAsync<U = T>(
    fn: (error: unknown) => Awaitable<U>,
    executor?: StageExecutor,
  ): CompletableFuture<T | U> {
    return dependent(this[STATE], Mode.OnFailure | Mode.Handles, withError(fn), executor);
  }

  /** After a failure, goes on with the promise or future that `fn` returns. */
  exceptionallyCompose<U = T>(fn: (error: unknown) => PromiseLike<U>): CompletableFuture<T | U> {
    return this.exceptionallyComposeAsync(fn, directExecutor);
  }

  /** `exceptionallyCompose` on an executor. */
  exceptionallyComposeAsync<U = T>(
    fn: (error: unknown) => PromiseLike<U>,
    executor?: StageExecutor,
  ): CompletableFuture<T | U> {
    return dependent(
      this[STATE],
      Mode.OnFailure | Mode.Handles | Mode.Composes,
      withError(fn),
      executor,
    );
  }
}

function dependent<T>(
  source: unknown,
  mode: number,
  callback: Callback,
  executor?: StageExecutor,
): CompletableFuture<T> {
  const state = derive(source, mode, checkFunction(callback), checkExecutor(executor));
  return new CompletableFuture(STATE, state);
}

/** A gate serves this one future. If that is cancelled or times out, the gate lets its inputs go. */
function dependentOfGate<T>(
  gate: Cell,
  callback: Callback,
  executor?: StageExecutor,
): CompletableFuture<T> {
  const future = dependent<T>(gate, Mode.OnValue, callback, executor);
  (future[STATE] as Cell).onSettle(() => gate.settle(undefined));
  return future;
}

function ownFailure(cell: Cell, error: unknown): Failure {
  const failure = new Failure(error);
  if (error instanceof CancellationError) failure.cancelled = cell;
  return failure;
}

function obtrude(cell: Cell, outcome: unknown): void {
  if (cell.settle(outcome)) return;
  if (cell.outcome instanceof Failure) cell.outcome.handle();
  cell.outcome = outcome;
  if (outcome instanceof Failure) outcome.report();
}
