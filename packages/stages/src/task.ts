import type { Cancelable } from './cancelable.js';
import type { Callback, Cell } from './cell.js';
import { TimeoutError } from './errors.js';
import type { StageExecutor } from './executors.js';
import { Failure } from './failure.js';
import { watchSignal } from './signals.js';
import { startTimer } from './timer.js';
import { type StageTracer, trace } from './tracing.js';

/** What a task of a `StagedFuture` is given besides the previous value. */
export interface StageTaskContext {
  /** Aborts when the task times out or its chain is cancelled. It is made when first read. */
  readonly signal: AbortSignal;
}

/** What all stages of a chain share. */
export interface Chain {
  executor: StageExecutor;
  tracing: StageTracer | undefined;
  cancelable: Cancelable | undefined;
  /** Those that interrupt a running task. */
  signals: AbortSignal[] | undefined;
}

/** What a cell needs to time, trace and interrupt its callback. It is the task's context too. */
export class Task implements StageTaskContext {
  readonly #chain: Chain;
  readonly #stage: number;
  #controller: AbortController | undefined;
  /** Why the task was interrupted. A signal's reason is never undefined. */
  #reason: unknown;
  /** Each starts the timer of a limit that was set before the task began. */
  #timers: (() => void)[] | undefined;
  #startedAt: number | undefined;

  constructor(chain: Chain, stage: number) {
    this.#chain = chain;
    this.#stage = stage;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#reason !== undefined) this.#controller.abort(this.#reason);
    return this.#controller.signal;
  }

  isWatched(): unknown {
    return this.#chain.signals || this.#chain.tracing;
  }

  /** Comes before the executor, so that a task which waits in a queue is cancelled at once too. */
  watch(cell: Cell): void {
    this.#chain.signals?.forEach((signal) => {
      const stop = (): void => {
        this.interrupt(cell, signal.reason);
        cell.settle(new Failure(signal.reason, true));
      };
      if (signal.aborted) stop();
      else cell.onSettle(watchSignal(signal, stop));
    });
  }

  start(cell: Cell, callback: Callback): void {
    const { cancelable, tracing } = this.#chain;
    if (cancelable?.reason) throw cancelable.reason;
    if (tracing) trace(tracing, cell, this.#stage, callback.name);
    if (this.#timers) for (const start of this.#timers) start();
  }

  call(callback: Callback, input: unknown): unknown {
    const task = callback as (input: unknown, context?: StageTaskContext) => unknown;
    return this.#stage > 1 ? task(input, this) : task(this);
  }

  wait(cell: Cell): void {
    // Only the end of a chain can still be given a timeout, so the others spare the clock.
    if (!cell.claimed) this.#startedAt ??= performance.now();
  }

  limit(cell: Cell, timeoutMs: number, defaultValue?: () => unknown): void {
    const expire = (): void => {
      if (this.#reason) return;
      const error = new TimeoutError(timeoutMs);
      this.interrupt(cell, error);
      if (!defaultValue) cell.fail(error);
      else if (!cell.done) cell.resolve((async () => defaultValue())());
    };
    const start = (): void => {
      const elapsedMs = this.#startedAt === undefined ? 0 : performance.now() - this.#startedAt;
      cell.onSettle(startTimer(timeoutMs - elapsedMs, expire));
    };
    if (cell.callback) this.#timers = [...(this.#timers ?? []), start];
    else start();
  }

  interrupt(cell: Cell, reason: unknown): void {
    if (cell.done) return;
    // First, or the task could answer the abort with an outcome of its own.
    cell.detach();
    this.#reason ??= reason;
    this.#controller?.abort(reason);
  }
}
