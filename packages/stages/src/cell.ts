import { type AsyncContext, captureContext } from './async-context.js';
import { StageArgumentError } from './errors.js';
import { directExecutor, microtaskExecutor, type StageExecutor } from './executors.js';
import { Failure } from './failure.js';
import { defer, enqueue, mayRunNow, runNow, settleInMicrotask } from './scheduler.js';

/** The key under which a public future keeps its cell. */
export const CELL: unique symbol = Symbol();

// A mode is a sum of these. A cell whose mode does not cover an outcome passes it on unchanged.
export const ON_VALUE = 1;
export const ON_FAILURE = 2;
export const ON_BOTH = 3;
/** The callback counts as having handled a failure. */
export const HANDLES = 4;
/** What the callback returns is the value, even if it could be awaited. */
export const NESTS = 8;
/** The callback has to return something that can be awaited. */
export const COMPOSES = 16;

export type Callback = (input: never, extra: never) => unknown;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    (typeof value === 'object' || typeof value === 'function') &&
    typeof (value as PromiseLike<unknown> | null)?.then === 'function'
  );
}

/**
 * The state behind a future. A cell is also the reaction to the cell it depends on, and a link in
 * that one's list of dependents, so a stage costs one object and is unhooked in constant time.
 *
 *     follow(source) → fire(outcome) → [executor] → run → call → resolve(result) → settle
 *
 * An outcome is a value or a `Failure`.
 */
export class Cell {
  done = false;
  outcome: unknown;
  /** Whether anything ever depended on this cell. If not, its failure is reported. */
  claimed = false;
  dependents = 0;
  source: Cell | undefined;
  /** The neighbour in the source's list of dependents, and later in the scheduler's queues. */
  next: Cell | undefined;
  declare mode: number;
  declare callback: Callback | undefined;
  #previous: Cell | undefined;
  #first: Cell | undefined;
  #last: Cell | undefined;
  #executor: StageExecutor | undefined;
  #context: AsyncContext | undefined;
  #input: unknown;
  #awaited: Promise<unknown> | undefined;
  #cleanups: (() => void)[] | undefined;

  constructor(mode = 0, callback?: Callback, executor?: StageExecutor) {
    this.mode = mode;
    this.callback = callback;
    this.#executor = executor;
  }

  /** Takes over the duty to report this cell's failure. */
  claim(): void {
    this.claimed = true;
    if (this.outcome instanceof Failure) this.outcome.claim();
  }

  /** Fires this cell with the outcome of `source`: now if it has one, or else when it gets one. */
  follow(source: Cell): this {
    source.claim();
    if (this.done) return this;
    // Dependents that are still queued came first, so this one may not overtake them.
    if (source.done && !source.dependents && mayRunNow()) {
      runNow(this, source.outcome);
      return this;
    }
    if (this.mode) this.#context = captureContext();
    this.source = source;
    source.dependents++;
    if (source.done) {
      enqueue(this, this);
    } else {
      this.#previous = source.#last;
      if (source.#last) source.#last.next = this;
      else source.#first = this;
      source.#last = this;
    }
    return this;
  }

  fire(input: unknown): void {
    this.#previous = undefined;
    if (this.done) return;
    const failed = input instanceof Failure;
    const executor = this.#executor;
    if (!(this.mode & (failed ? ON_FAILURE : ON_VALUE))) {
      this.settle(input);
      return;
    }
    if (failed && this.mode & HANDLES) input.handle();
    this.#input = input;
    if (!executor || executor === directExecutor) {
      this.run();
      return;
    }
    this.#context ??= captureContext();
    if (executor === microtaskExecutor) defer(this);
    else this.#submit(executor);
  }

  #submit(executor: StageExecutor): void {
    try {
      executor.execute(() => {
        const work = this.run();
        // Lazy, because only an executor that counts its slots needs to hear of the end.
        // biome-ignore lint/suspicious/noThenProperty: it is there to be awaited
        return work && { then: (ended: () => void) => cellOf(work).onSettle(ended) };
      });
    } catch (error) {
      this.fail(error);
    }
  }

  /** Runs the callback, and returns its work if that goes on. */
  run(): unknown {
    const context = this.#context;
    const input = this.#input;
    this.#context = this.#input = undefined;
    if (this.done) return;
    return context ? context.runInAsyncScope(this.#invoke, this, input) : this.#invoke(input);
  }

  #invoke(input: unknown): unknown {
    const { mode, callback } = this;
    this.mode = 0;
    this.callback = undefined;
    try {
      const result = this.call(callback as (input: unknown) => unknown, input);
      if (mode & NESTS) {
        this.settle(result);
        return this.#executor && isThenable(result) ? result : undefined;
      }
      return this.resolve(mode & COMPOSES ? checkThenable(result) : result);
    } catch (error) {
      this.fail(error);
      return;
    }
  }

  call(callback: (input: unknown) => unknown, input: unknown): unknown {
    return callback(input);
  }

  /** Settles with `result`, or with its outcome if it can be awaited. Returns what it waits for. */
  resolve(result: unknown): unknown {
    if (!(result instanceof Cell || isThenable(result))) {
      this.settle(result);
      return;
    }
    const source = knownCell(result);
    if (source) {
      this.follow(source);
      return source;
    }
    const promise = Promise.resolve(result);
    this.#awaited = promise;
    promise.then(
      (value) => this.#receive(promise, value),
      (error) => this.#receive(promise, new Failure(error)),
    );
    return promise;
  }

  #receive(promise: Promise<unknown>, outcome: unknown): void {
    if (this.#awaited !== promise) return;
    this.#awaited = undefined;
    settleInMicrotask(this, outcome);
  }

  /** Stops waiting, so that whatever this cell waited for neither settles it nor keeps it alive. */
  detach(): void {
    const { source, next } = this;
    const previous = this.#previous;
    // A promise cannot be unsubscribed from. Those who wait for this one later share one cell.
    if (this.#awaited) cellOf(this.#awaited);
    this.#awaited = undefined;
    if (!source || source.done) return;
    if (previous) previous.next = next;
    else source.#first = next;
    if (next) next.#previous = previous;
    else source.#last = previous;
    source.dependents--;
    this.source = this.next = this.#previous = undefined;
  }

  settle(outcome: unknown): boolean {
    if (this.done) return false;
    if (this.source || this.#awaited) this.detach();
    this.done = true;
    this.outcome = outcome;
    if (!this.claimed && outcome instanceof Failure) outcome.report();
    const first = this.#first;
    const last = this.#last;
    const cleanups = this.#cleanups;
    this.#first = this.#last = this.#cleanups = undefined;
    if (cleanups) for (const cleanup of cleanups) cleanup();
    if (first) enqueue(first, last as Cell);
    return true;
  }

  fail(error: unknown): boolean {
    return this.settle(new Failure(error));
  }

  /** Tells the callback's work to stop. Only a task of a `StagedFuture` can be told. */
  interrupt(_reason: unknown): void {}

  /** Calls `cleanup`, which must not throw, when this cell settles and before its dependents run. */
  onSettle(cleanup: () => void): void {
    if (this.done) cleanup();
    else if (this.#cleanups) this.#cleanups.push(cleanup);
    else this.#cleanups = [cleanup];
  }
}

const promiseCells = /* @__PURE__ */ new WeakMap<object, Cell>();

function knownCell(value: object): Cell | undefined {
  if (value instanceof Cell) return value;
  return (value as { [CELL]?: Cell })[CELL] ?? promiseCells.get(value);
}

export function checkThenable(value: unknown): PromiseLike<unknown> {
  if (!isThenable(value)) throw new StageArgumentError('a promise or future', value);
  return value;
}

/** The cell with the outcome of a future or promise. It is shared, so callers only follow it. */
export function cellOf(thenable: object): Cell {
  let cell = knownCell(thenable);
  if (!cell) {
    const promise = Promise.resolve(thenable);
    cell = new Cell();
    cell.claim();
    cell.resolve(promise);
    promiseCells.set(promise, cell);
  }
  return cell;
}

export function settledCell(outcome?: unknown): Cell {
  const cell = new Cell();
  cell.settle(outcome);
  return cell;
}
