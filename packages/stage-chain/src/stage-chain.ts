import {
  CancellationError,
  CompletableFuture,
  directExecutor,
  microtaskExecutor,
  StageArgumentError,
  type StageExecutor,
} from '@formstage/stages';
import { Locals, type LocalVariables } from './locals.js';
import {
  after,
  checkExecutor,
  checkFunctions,
  completed,
  type Future,
  isThenable,
  Returned,
  returned,
  unlessReturned,
} from './outcomes.js';
import {
  type ClosableResource,
  closeAll,
  fill,
  ownCloser,
  remover,
  type Slot,
} from './resources.js';
import type {
  Awaitable,
  BoundOf,
  ChainOf,
  Close,
  Combine,
  Composable,
  ComposedReturns,
  ComposedValue,
  ErrorClass,
  FilePath,
  Open,
  StageChainOptions,
  Test,
} from './types.js';

type Callback = (value?: unknown, second?: unknown) => unknown;

/**
 * A chain of steps that can return early, and that closes its resources when it finishes.
 *
 * `T` is the current value and `R` what the chain may have returned. `Bound` is what returns are
 * held to: the declared result type, or `unknown` where `R` is inferred.
 *
 * Steps run as soon as they can. Once the chain has returned they are skipped. A callback may be
 * async and is awaited, except that of `thenApply`. Each method's `Async` form runs its callbacks
 * on the executor given, or else on the chain's, or else in a microtask.
 */
export class StageChain<T, R = never, Bound = BoundOf<R>> {
  /** Only for the compiler, which reads the value and returns of a composed chain from here. */
  declare readonly '~chain': { value: T; returns: R };
  readonly #future: Future;
  readonly #options: StageChainOptions;
  readonly #slot: Slot | undefined;

  private constructor(future: Future, options: StageChainOptions = {}, slot?: Slot) {
    this.#future = future;
    this.#options = options;
    this.#slot = slot;
  }

  /** Starts with an empty set of local variables. */
  static begin<R = never>(options?: StageChainOptions): StageChain<LocalVariables, NoInfer<R>> {
    return new StageChain(completed(new Locals()), options);
  }

  /** Starts with `value`. To wait for a promise, use `resume`. */
  static of<T, R = never>(value: T, options?: StageChainOptions): StageChain<T, NoInfer<R>> {
    return new StageChain(completed(value), options);
  }

  /** Starts with no value. */
  static expect<R = never>(options?: StageChainOptions): StageChain<undefined, NoInfer<R>> {
    return new StageChain(completed(), options);
  }

  /** Starts with a failure. */
  static failed<T = never, R = never>(
    error: unknown,
    options?: StageChainOptions,
  ): StageChain<T, NoInfer<R>> {
    return new StageChain(CompletableFuture.failedFuture(error), options);
  }

  /** Starts with the outcome of a promise or future. */
  static resume<T, R = never>(
    stage: PromiseLike<T>,
    options?: StageChainOptions,
  ): StageChain<T, NoInfer<R>> {
    return new StageChain(CompletableFuture.from<unknown>(stage), options);
  }

  /** The same chain, with this executor for the steps that follow. Undefined runs them at once. */
  withDefaultExecutor(executor: StageExecutor | undefined): StageChain<T, R, Bound> {
    return new StageChain(this.#future, { ...this.#options, executor }, this.#slot);
  }

  /** Maps the value. A promise that `fn` returns stays nested: see `thenCompose`. */
  thenApply<U>(fn: (value: T) => U): StageChain<U, R, Bound> {
    return this.thenApplyAsync(fn, this.#inline);
  }

  /** `thenApply` on an executor. */
  thenApplyAsync<U>(fn: (value: T) => U, executor?: StageExecutor): StageChain<U, R, Bound> {
    checkFunctions(fn);
    const apply = (value: unknown): unknown => (value instanceof Returned ? value : fn(value as T));
    return this.#chain(this.#future.thenApplyAsync(apply, this.#executor(executor)));
  }

  /** Runs `action` with the value, and goes on without one. */
  thenAccept(action: (value: T) => unknown): StageChain<undefined, R, Bound> {
    return this.thenAcceptAsync(action, this.#inline);
  }

  /** `thenAccept` on an executor. */
  thenAcceptAsync(
    action: (value: T) => unknown,
    executor?: StageExecutor,
  ): StageChain<undefined, R, Bound> {
    checkFunctions(action);
    return this.#step(executor, (value) => after(action(value), () => completed()));
  }

  /** Goes on without a value. */
  thenDiscard(): StageChain<undefined, R, Bound> {
    return this.thenDiscardAsync(this.#inline);
  }

  /** `thenDiscard` on an executor. */
  thenDiscardAsync(executor?: StageExecutor): StageChain<undefined, R, Bound> {
    return this.thenAcceptAsync(() => {}, executor);
  }

  /**
   * Goes on with what `fn` gives. Of locals, the one added last is awaited. Of a chain, this one
   * takes over the value, the return and the open resources. A promise is awaited.
   */
  thenCompose<X extends Composable<Bound>>(
    fn: (value: T) => X,
  ): StageChain<ComposedValue<Awaited<X>>, R | ComposedReturns<Awaited<X>>, Bound> {
    return this.thenComposeAsync(fn, this.#inline);
  }

  /** `thenCompose` on an executor. */
  thenComposeAsync<X extends Composable<Bound>>(
    fn: (value: T) => X,
    executor?: StageExecutor,
  ): StageChain<ComposedValue<Awaited<X>>, R | ComposedReturns<Awaited<X>>, Bound> {
    checkFunctions(fn);
    return this.#compose(executor, (value, adopt) => {
      const result: unknown = fn(value);
      if (!(result instanceof Locals || result instanceof StageChain || isThenable(result))) {
        throw new StageArgumentError('locals, a chain or a promise', result);
      }
      return after(result, (next) =>
        next instanceof Locals ? awaitLatest(next, adopt) : adopt(next),
      );
    });
  }

  /** Goes on with the promise or future that `fn` returns. */
  thenComposeStage<U>(fn: (value: T) => PromiseLike<U>): StageChain<U, R, Bound> {
    return this.thenComposeStageAsync(fn, this.#inline);
  }

  /** `thenComposeStage` on an executor. */
  thenComposeStageAsync<U>(
    fn: (value: T) => PromiseLike<U>,
    executor?: StageExecutor,
  ): StageChain<U, R, Bound> {
    checkFunctions(fn);
    return this.#step(executor, fn);
  }

  /** Runs `action` with the value, and keeps the value. */
  whenSuccessfulAccept(action: (value: T) => unknown): StageChain<T, R, Bound> {
    return this.whenSuccessfulAcceptAsync(action, this.#inline);
  }

  /** `whenSuccessfulAccept` on an executor. */
  whenSuccessfulAcceptAsync(
    action: (value: T) => unknown,
    executor?: StageExecutor,
  ): StageChain<T, R, Bound> {
    checkFunctions(action);
    return this.#step(executor, (value) => after(action(value), () => completed(value)));
  }

  /** Waits for the promise or future that `action` returns, and keeps the value. */
  whenSuccessfulComposeStage(action: (value: T) => PromiseLike<unknown>): StageChain<T, R, Bound> {
    return this.whenSuccessfulComposeStageAsync(action, this.#inline);
  }

  /** `whenSuccessfulComposeStage` on an executor. */
  whenSuccessfulComposeStageAsync(
    action: (value: T) => PromiseLike<unknown>,
    executor?: StageExecutor,
  ): StageChain<T, R, Bound> {
    return this.whenSuccessfulAcceptAsync(action, executor);
  }

  /** Maps a value or a failure. The argument that does not apply is undefined. */
  thenHandle<U>(
    fn: (value: T | undefined, error: unknown) => Awaitable<U>,
  ): StageChain<U, R, Bound> {
    return this.thenHandleAsync(fn, this.#inline);
  }

  /** `thenHandle` on an executor. */
  thenHandleAsync<U>(
    fn: (value: T | undefined, error: unknown) => Awaitable<U>,
    executor?: StageExecutor,
  ): StageChain<U, R, Bound> {
    checkFunctions(fn);
    const handle = (value: unknown, error: unknown): unknown =>
      value instanceof Returned ? value : fn(value as T, error);
    return this.#chain(this.#future.handleAsync(handle, this.#executor(executor)));
  }

  /** Turns a failure into a value; with `errorClass`, only a failure of that class. */
  exceptionally<U = T>(fn: (error: unknown) => Awaitable<U>): StageChain<T | U, R, Bound>;
  exceptionally<E, U = T>(
    errorClass: ErrorClass<E>,
    fn: (error: E) => Awaitable<U>,
  ): StageChain<T | U, R, Bound>;
  exceptionally(...callbacks: unknown[]): unknown {
    return this.#recover(callbacks, this.#inline);
  }

  /** `exceptionally` on an executor. */
  exceptionallyAsync<U = T>(
    fn: (error: unknown) => Awaitable<U>,
    executor?: StageExecutor,
  ): StageChain<T | U, R, Bound>;
  exceptionallyAsync<E, U = T>(
    errorClass: ErrorClass<E>,
    fn: (error: E) => Awaitable<U>,
    executor?: StageExecutor,
  ): StageChain<T | U, R, Bound>;
  exceptionallyAsync(...parameters: unknown[]): unknown {
    return this.#recover(...splitExecutor(parameters));
  }

  /** If `test` holds, returns what `fn` gives. */
  returnIf<U extends Bound>(
    test: Test<T>,
    fn: (value: T) => Awaitable<U>,
  ): StageChain<T, R | U, Bound> {
    return this.returnIfAsync(test, fn, this.#inline);
  }

  /** `returnIf` on an executor. */
  returnIfAsync<U extends Bound>(
    test: Test<T>,
    fn: (value: T) => Awaitable<U>,
    executor?: StageExecutor,
  ): StageChain<T, R | U, Bound> {
    checkFunctions(test, fn);
    return this.#step(
      executor,
      when(test, (value) => after(fn(value), returned)),
    );
  }

  /** If `test` holds, returns the value or the return of the chain that `fn` gives. */
  returnIfCompose<U extends Bound, V extends Bound>(
    test: Test<T>,
    fn: (value: T) => Awaitable<ChainOf<U, V>>,
  ): StageChain<T, R | U | V, Bound> {
    return this.returnIfComposeAsync(test, fn, this.#inline);
  }

  /** `returnIfCompose` on an executor. */
  returnIfComposeAsync<U extends Bound, V extends Bound>(
    test: Test<T>,
    fn: (value: T) => Awaitable<ChainOf<U, V>>,
    executor?: StageExecutor,
  ): StageChain<T, R | U | V, Bound> {
    return this.#returnFrom(test, fn, returned, executor);
  }

  /** If `test` holds, runs `action` and returns null. */
  returnNullIf(
    test: Test<T>,
    action: (value: T) => unknown = () => {},
  ): StageChain<T, R | null, Bound> {
    return this.returnNullIfAsync(test, action, this.#inline);
  }

  /** `returnNullIf` on an executor. */
  returnNullIfAsync(test: Test<T>, executor?: StageExecutor): StageChain<T, R | null, Bound>;
  returnNullIfAsync(
    test: Test<T>,
    action: (value: T) => unknown,
    executor?: StageExecutor,
  ): StageChain<T, R | null, Bound>;
  returnNullIfAsync(...parameters: unknown[]): unknown {
    const [[test, action = () => {}], executor] = splitExecutor(parameters);
    return this.#returnFrom(test as Callback, action, () => returned(null), executor);
  }

  /** If `test` holds, waits for the chain that `fn` gives and returns null. */
  returnNullIfCompose(
    test: Test<T>,
    fn: (value: T) => Awaitable<ChainOf<unknown, unknown>>,
  ): StageChain<T, R | null, Bound> {
    return this.returnNullIfComposeAsync(test, fn, this.#inline);
  }

  /** `returnNullIfCompose` on an executor. */
  returnNullIfComposeAsync(
    test: Test<T>,
    fn: (value: T) => Awaitable<ChainOf<unknown, unknown>>,
    executor?: StageExecutor,
  ): StageChain<T, R | null, Bound> {
    return this.#returnFrom(test, fn, () => returned(null), executor);
  }

  /**
   * Fails with a `TimeoutError` unless the steps so far have ended within `timeoutMs` from now.
   * Those steps are not stopped, but what they go on to open is closed.
   */
  orTimeout(timeoutMs: number): StageChain<T, R, Bound> {
    return this.#chain(this.#future.copy().orTimeout(timeoutMs));
  }

  /** `orTimeout`, with the outcome passed on by an executor. */
  orTimeoutAsync(timeoutMs: number, executor?: StageExecutor): StageChain<T, R, Bound> {
    const passOn = this.#executor(executor);
    return this.#chain(this.orTimeout(timeoutMs).#future.whenCompleteAsync(() => {}, passOn));
  }

  /**
   * Opens a resource and goes on with what `combine` makes of it. It is closed when the chain
   * finishes, by `close` or else by its own method. Null and undefined are not closed.
   */
  withResource<A extends ClosableResource | null | undefined, U>(
    open: Open<T, A>,
    combine: Combine<T, A, U>,
  ): StageChain<U, R, Bound>;
  withResource<A, U>(
    open: Open<T, A>,
    close: Close<A>,
    combine: Combine<T, A, U>,
  ): StageChain<U, R, Bound>;
  withResource(...callbacks: unknown[]): unknown {
    return this.#open(callbacks, this.#inline);
  }

  /** `withResource` on an executor. */
  withResourceAsync<A extends ClosableResource | null | undefined, U>(
    open: Open<T, A>,
    combine: Combine<T, A, U>,
    executor?: StageExecutor,
  ): StageChain<U, R, Bound>;
  withResourceAsync<A, U>(
    open: Open<T, A>,
    close: Close<A>,
    combine: Combine<T, A, U>,
    executor?: StageExecutor,
  ): StageChain<U, R, Bound>;
  withResourceAsync(...parameters: unknown[]): unknown {
    return this.#open(...splitExecutor(parameters));
  }

  /** `withResource` for a file, which is deleted. A folder is not. Node only. */
  withResourceFile<A extends FilePath, U>(
    open: Open<T, A>,
    combine: Combine<T, A, U>,
  ): StageChain<U, R, Bound> {
    return this.withResourceFileAsync(open, combine, this.#inline);
  }

  /** `withResourceFile` on an executor. */
  withResourceFileAsync<A extends FilePath, U>(
    open: Open<T, A>,
    combine: Combine<T, A, U>,
    executor?: StageExecutor,
  ): StageChain<U, R, Bound> {
    return this.withResourceAsync(open, remover(false), combine, executor);
  }

  /** `withResource` for a file or a folder, which is deleted with all that it holds. Node only. */
  withResourcePath<A extends FilePath, U>(
    open: Open<T, A>,
    combine: Combine<T, A, U>,
  ): StageChain<U, R, Bound> {
    return this.withResourcePathAsync(open, combine, this.#inline);
  }

  /** `withResourcePath` on an executor. */
  withResourcePathAsync<A extends FilePath, U>(
    open: Open<T, A>,
    combine: Combine<T, A, U>,
    executor?: StageExecutor,
  ): StageChain<U, R, Bound> {
    return this.withResourceAsync(open, remover(true), combine, executor);
  }

  /**
   * Ends the chain: gives what it returned, or else what `fn` makes of its value, by default the
   * value itself. Whatever the outcome, the resources are closed first.
   */
  finish(this: ChainOf<Awaitable<Bound>, unknown>): CompletableFuture<R | Awaited<T>>;
  finish<U extends Bound>(fn: (value: T) => Awaitable<U>): CompletableFuture<R | U>;
  finish(fn = (value: T): unknown => value): Future {
    return this.finishAsync(fn as () => never, this.#inline);
  }

  /** `finish`, with `fn` on an executor. */
  finishAsync<U extends Bound>(
    fn: (value: T) => Awaitable<U>,
    executor?: StageExecutor,
  ): CompletableFuture<R | U> {
    checkFunctions(fn);
    const ended = this.#step(executor, (value) => after(fn(value))).#future;
    const close = (): Future => closeAll(this.#slot, this.#options.onCloseError);
    // The caller gets a dependent of the closing, so that cancelling it cannot call the closing off.
    const result = (this.#slot ? ended.whenComplete(close) : ended).thenApply(
      (value) => (value instanceof Returned ? value.value : value) as R | U,
    );
    // The caller may end it first, by cancelling or by a timeout, while a step still hangs.
    if (this.#slot && !result.isDone()) result.whenComplete(close);
    return result;
  }

  /** Finishes this chain and starts a new one with its result, so a return skips only to here. */
  next<U extends Bound>(fn: (value: T) => Awaitable<U>): StageChain<R | U> {
    return this.nextAsync(fn, this.#inline);
  }

  /** `next`, with `fn` on an executor. */
  nextAsync<U extends Bound>(
    fn: (value: T) => Awaitable<U>,
    executor?: StageExecutor,
  ): StageChain<R | U> {
    // The slots go along, so that giving up on the new chain closes what this one still holds.
    return new StageChain(this.finishAsync(fn, executor) as Future, this.#options, this.#slot);
  }

  /** The Java name of `finish`. */
  __rawFinishToStage<U extends Bound>(fn: (value: T) => Awaitable<U>): CompletableFuture<R | U> {
    return this.finish(fn);
  }

  /** The Java name of `finishAsync`. */
  __rawFinishToStageAsync<U extends Bound>(
    fn: (value: T) => Awaitable<U>,
    executor?: StageExecutor,
  ): CompletableFuture<R | U> {
    return this.finishAsync(fn, executor);
  }

  /** The executor of the methods without `Async`. */
  get #inline(): StageExecutor {
    return this.#options.executor ?? directExecutor;
  }

  #executor(executor = this.#options.executor ?? microtaskExecutor): StageExecutor {
    return executor === directExecutor || executor === microtaskExecutor
      ? executor
      : unlessReturned(this.#future, checkExecutor(executor));
  }

  #chain<U, S>(future: Future, slot = this.#slot): StageChain<U, S, Bound> {
    return new StageChain(future, this.#options, slot);
  }

  #newSlot(): Slot {
    return { earlier: this.#slot, onCloseError: this.#options.onCloseError };
  }

  #step<U, S>(
    executor: StageExecutor | undefined,
    step: (value: T) => PromiseLike<unknown>,
    slot?: Slot,
  ): StageChain<U, S, Bound> {
    const run = (value: unknown): PromiseLike<unknown> =>
      value instanceof Returned ? completed(value) : step(value as T);
    return this.#chain(this.#future.thenComposeAsync(run, this.#executor(executor)), slot);
  }

  /** A step that may meet an inner chain, and passes it to `adopt` to get at its outcome. */
  #compose<U, S>(
    executor: StageExecutor | undefined,
    step: (value: T, adopt: (result: unknown) => Future) => Future,
  ): StageChain<U, S, Bound> {
    const slot = this.#newSlot();
    const adopt = (result: unknown): Future => {
      if (!(result instanceof StageChain)) return completed(result);
      slot.inner = result.#slot;
      if (slot.closing) closeAll(slot.inner, slot.onCloseError);
      return result.#future;
    };
    return this.#step(executor, (value) => step(value, adopt), slot);
  }

  #returnFrom<S>(
    test: Test<T>,
    fn: (value: T) => unknown,
    conclude: (value: unknown) => Future,
    executor?: StageExecutor,
  ): StageChain<T, S, Bound> {
    checkFunctions(test, fn);
    return this.#compose(executor, (value, adopt) =>
      when(test, () => after(fn(value), adopt).thenCompose(conclude))(value),
    );
  }

  #recover(callbacks: unknown[], executor?: StageExecutor): unknown {
    const fn = callbacks.pop() as Callback;
    checkFunctions(fn, ...callbacks);
    const [errorClass] = callbacks as ErrorClass<unknown>[];
    const recover = (error: unknown): unknown => {
      if (errorClass && !(error instanceof errorClass)) throw error;
      return fn(error);
    };
    return this.#chain(this.#future.exceptionallyAsync(recover, this.#executor(executor)));
  }

  #open(callbacks: unknown[], executor?: StageExecutor): unknown {
    const combine = callbacks.pop() as Callback;
    const [open, close] = callbacks as [Callback, Callback?];
    checkFunctions(combine, open, ...callbacks);
    const slot = this.#newSlot();
    const use = (value: T): Future =>
      after(open(value), (resource) => {
        if (resource != null)
          fill(slot, resource, close ? () => close(resource) : ownCloser(resource));
        if (!slot.closing) return after(combine(value, resource));
        slot.opened?.close();
        throw new CancellationError('The chain finished before its resource had opened');
      });
    return this.#step(executor, use, slot);
  }
}

/** The locals with the outcome of the one added last in its place. */
function awaitLatest(locals: Locals, adopt: (result: unknown) => Future): Future {
  return after(Locals.latest(locals), (latest) =>
    adopt(latest).thenApply((value) =>
      value instanceof Returned ? value : Locals.withLatest(locals, value),
    ),
  );
}

function when<T>(test: Test<T>, step: (value: T) => Future): (value: T) => Future {
  return (value) => after(test(value), (holds) => (holds ? step(value) : completed(value)));
}

/** Takes the executor, if there is one, off the end of an overloaded method's arguments. */
function splitExecutor(parameters: unknown[]): [Callback[], StageExecutor | undefined] {
  const executor = typeof parameters.at(-1) === 'function' ? undefined : parameters.pop();
  return [parameters as Callback[], executor as StageExecutor | undefined];
}
