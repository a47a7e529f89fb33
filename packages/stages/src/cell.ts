import { type AsyncContext, captureContext } from './async-context.js';
import { StageArgumentError } from './errors.js';
import { directExecutor, microtaskExecutor, type StageExecutor } from './executors.js';
import { Failure } from './failure.js';
import { Mode } from './mode.js';
import { defer, enqueue, enter, leave } from './scheduler.js';
import type { Task } from './task.js';
import { type Waiter, waitFor } from './waiter.js';

/**
 * The key under which a public future keeps its state: a `Cell`, or else simply its value. A future
 * that has a value from the start needs no cell, which is what makes synchronous steps cheap.
 */
export const STATE: unique symbol = Symbol();

export type Callback = (input: never, extra: never) => unknown;

/**
 * The state behind a future. A cell is also the reaction to the cell it depends on, and a link in
 * that one's list of dependents, so it is unhooked in constant time.
 *
 *     follow(source) → fire(outcome) → [executor] → run → resolve(result) → settle
 *
 * An outcome is a value or a `Failure`. There are no subclasses and no field initialisers, because
 * V8 makes such objects markedly slower.
 */
export class Cell {
  declare mode: number;
  declare callback: Callback | undefined;
  declare executor: StageExecutor;
  declare task: Task | undefined;
  declare done: boolean;
  declare outcome: unknown;
  /** Whether anything ever depended on this cell. If not, its failure is reported. */
  declare claimed: boolean;
  declare dependents: number;
  /** The first dependent, whose `previous` is the last. Once done, the last that is still queued. */
  declare first: Cell | undefined;
  declare source: Cell | undefined;
  declare previous: Cell | undefined;
  /** The neighbour in the source's list of dependents, and later in the scheduler's queues. */
  declare next: Cell | undefined;
  declare context: AsyncContext | undefined;
  declare input: unknown;
  declare waiter: Waiter | undefined;
  declare cleanups: (() => void)[] | undefined;

  constructor(mode = 0, callback?: Callback, executor = directExecutor, task?: Task) {
    this.mode = mode;
    this.callback = callback;
    this.executor = executor;
    this.task = task;
    this.done = this.claimed = false;
    this.dependents = 0;
    this.outcome = this.first = this.source = this.previous = this.next = undefined;
    this.context = this.input = this.waiter = this.cleanups = undefined;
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
    if (source.done && !source.first && enter()) {
      try {
        this.fire(source.outcome);
      } finally {
        leave();
      }
      return this;
    }
    if (this.callback) this.context = captureContext();
    this.source = source;
    source.dependents++;
    const { first } = source;
    if (source.done) {
      source.first = this;
      enqueue(this, this);
    } else if (first) {
      this.previous = first.previous;
      first.previous = (first.previous as Cell).next = this;
    } else {
      source.first = this.previous = this;
    }
    return this;
  }

  fire(input: unknown): void {
    const { executor, mode } = this;
    const failed = input instanceof Failure;
    this.previous = undefined;
    if (!this.callback || skips(mode, failed, input)) this.settle(input);
    else this.task?.watch(this);
    if (this.done) return;
    if (failed && mode & Mode.Handles) input.handle();
    this.input = input;
    if (executor === directExecutor) {
      this.run();
    } else {
      this.context ??= captureContext();
      if (executor === microtaskExecutor) defer(this);
      else submit(this);
    }
  }

  /** Runs the callback, and returns its work if that goes on. */
  run(): unknown {
    if (this.done) return;
    return this.context ? this.context.runInAsyncScope(this.invoke, this) : this.invoke();
  }

  invoke(): unknown {
    const { callback, input, task } = this;
    this.callback = this.context = this.input = undefined;
    try {
      task?.start(this, callback as Callback);
      return this.resolve(call(callback as Callback, input, task));
    } catch (error) {
      this.fail(error);
      return;
    }
  }

  /** Settles with `result`, or with its outcome if it can be awaited. Returns what it waits for. */
  resolve(result: unknown): unknown {
    if (!isWork(result)) {
      if (this.mode & Mode.Composes) checkThenable(result);
      this.settle(result);
      return;
    }
    if (this.mode & Mode.Nests) {
      this.settle(result);
      return result;
    }
    this.task?.wait(this);
    const source = knownCell(result);
    if (source) {
      this.follow(source);
      return source;
    }
    const promise = Promise.resolve(result);
    waitFor(promise, this);
    return promise;
  }

  /** Stops waiting, so that whatever this cell waited for neither settles it nor keeps it alive. */
  detach(): void {
    const { source, previous, next, waiter } = this;
    if (waiter) {
      // A promise keeps its waiters for good, so those who wait for this one later share one cell.
      cellOf(waiter.promise as object);
      this.waiter = waiter.cell = undefined;
    }
    if (!source || source.done) return;
    if (source.first === this) source.first = next;
    else (previous as Cell).next = next;
    if (source.first) (next ?? source.first).previous = previous;
    source.dependents--;
    this.source = this.previous = this.next = undefined;
  }

  settle(outcome: unknown): boolean {
    if (this.done) return false;
    if (this.source || this.waiter) this.detach();
    const { first, cleanups } = this;
    this.done = true;
    this.outcome = normalize(this.mode, outcome);
    this.first = first?.previous;
    this.callback = this.context = this.cleanups = undefined;
    if (!this.claimed && outcome instanceof Failure) outcome.report();
    if (cleanups) for (const cleanup of cleanups) cleanup();
    if (first) enqueue(first, first.previous as Cell);
    return true;
  }

  fail(error: unknown): void {
    this.settle(new Failure(error));
  }

  /** Calls `cleanup`, which must not throw, when this cell settles and before its dependents run. */
  onSettle(cleanup: () => void): void {
    if (this.done) cleanup();
    else if (this.cleanups) this.cleanups.push(cleanup);
    else this.cleanups = [cleanup];
  }
}

/** The state of a future that depends on `state`. It makes a cell only if it has to wait or fails. */
export function derive(
  state: unknown,
  mode: number,
  callback: Callback,
  executor: StageExecutor,
  task?: Task,
): unknown {
  if (state instanceof Cell || executor !== directExecutor || task?.isWatched() || !enter()) {
    return new Cell(mode, callback, executor, task).follow(toCell(state));
  }
  let cell: Cell;
  try {
    if (skips(mode, false, state)) return state;
    const result = call(callback, state, task);
    if (mode & Mode.Nests || !(mode & Mode.Composes || isWork(result)))
      return normalize(mode, result);
    cell = new Cell(mode, undefined, executor, task);
    cell.resolve(result);
  } catch (error) {
    cell = toCell(new Failure(error));
  } finally {
    leave();
  }
  return cell;
}

function skips(mode: number, failed: boolean, input: unknown): unknown {
  return (
    !(mode & (failed ? Mode.OnFailure : Mode.OnValue)) ||
    (input === undefined && mode & Mode.Aborts)
  );
}

function normalize(mode: number, outcome: unknown): unknown {
  return outcome === null && mode & Mode.Aborts ? undefined : outcome;
}

function call(callback: Callback, input: unknown, task: Task | undefined): unknown {
  return task ? task.call(callback, input) : (callback as (input: unknown) => unknown)(input);
}

function submit(cell: Cell): void {
  try {
    cell.executor.execute(() => {
      const work = cell.run();
      // Lazy, because only an executor that counts its slots needs to hear of the end.
      // biome-ignore lint/suspicious/noThenProperty: it is there to be awaited
      return work && { then: (ended: () => void) => cellOf(work).onSettle(ended) };
    });
  } catch (error) {
    cell.fail(error);
  }
}

/** Whether `value` is still to be waited for: a thenable, or a cell from one of our own callbacks. */
export function isWork(value: unknown): value is object {
  return (
    (typeof value === 'object' || typeof value === 'function') &&
    (typeof (value as PromiseLike<unknown> | null)?.then === 'function' || value instanceof Cell)
  );
}

export function checkThenable(value: unknown): object {
  if (!isWork(value)) throw new StageArgumentError('a promise or future', value);
  return value;
}

/** A cell for a state or an outcome. */
export function toCell(state: unknown): Cell {
  if (state instanceof Cell) return state;
  const cell = new Cell();
  cell.settle(state);
  return cell;
}

/** A new cell that takes on the outcome of a future or promise. */
export function following(work: object): Cell {
  const cell = new Cell();
  cell.resolve(work);
  return cell;
}

const promiseCells = /* @__PURE__ */ new WeakMap<object, Cell>();

function knownCell(work: object): Cell | undefined {
  if (STATE in work) return toCell(work[STATE]);
  return work instanceof Cell ? work : promiseCells.get(work);
}

/** The cell with the outcome of a future or promise. It is shared, so callers only follow it. */
export function cellOf(work: object): Cell {
  let cell = knownCell(work);
  if (!cell) {
    const promise = Promise.resolve(work);
    cell = following(promise);
    cell.claim();
    promiseCells.set(promise, cell);
  }
  return cell;
}
