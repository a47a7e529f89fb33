import type { Cancelable } from './cancelable.js';
import { type Callback, Cell, ON_VALUE } from './cell.js';
import { TimeoutError } from './errors.js';
import type { StageExecutor } from './executors.js';
import { Failure } from './failure.js';
import { watchSignal } from './signals.js';
import { startTimer } from './timer.js';
import type { StageTraceEvent, StageTracer } from './tracing.js';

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

class TaskContext implements StageTaskContext {
  readonly #task: TaskCell;

  constructor(task: TaskCell) {
    this.#task = task;
  }

  get signal(): AbortSignal {
    return this.#task.controller().signal;
  }
}

/** A cell whose callback is a task: it can be timed, traced and interrupted. Undefined is an abort. */
export class TaskCell extends Cell {
  readonly #chain: Chain;
  readonly #stage: number;
  #controller: AbortController | undefined;
  #interruption: { reason: unknown } | undefined;
  #startTimers: (() => void) | undefined;
  #startedAt: number | undefined;

  constructor(task: Callback, chain: Chain, stage: number) {
    super(ON_VALUE, task, chain.executor);
    this.#chain = chain;
    this.#stage = stage;
  }

  override fire(input: unknown): void {
    if (input === undefined) this.mode = 0;
    // Before the executor has it, so that a task which waits in a queue is cancelled at once too.
    else if (this.#chain.signals && this.mode && !(input instanceof Failure)) this.#watchSignals();
    super.fire(input);
  }

  #watchSignals(): void {
    for (const signal of this.#chain.signals ?? []) {
      const stop = (): void => {
        this.interrupt(signal.reason);
        this.settle(new Failure(signal.reason, true));
      };
      if (signal.aborted) stop();
      else this.onSettle(watchSignal(signal, stop));
    }
  }

  override call(
    task: (input: unknown, context?: StageTaskContext) => unknown,
    input: unknown,
  ): unknown {
    const { cancelable, tracing } = this.#chain;
    if (cancelable?.reason) throw cancelable.reason;
    if (tracing) this.#trace(tracing, task.name);
    this.#startTimers?.();
    const context = new TaskContext(this);
    return this.#stage > 1 ? task(input, context) : task(context);
  }

  #trace(tracer: StageTracer, name: string): void {
    const startedAt = performance.now();
    const emit = (type: StageTraceEvent['type'], details?: object): void => {
      try {
        tracer({ type, stage: this.#stage, name, ...details });
      } catch (error) {
        new Failure(error).report();
      }
    };
    emit('started');
    this.onSettle(() => {
      const { outcome } = this;
      const durationMs = performance.now() - startedAt;
      if (outcome instanceof Failure) emit('failed', { durationMs, error: outcome.error });
      else emit(outcome === undefined ? 'aborted' : 'succeeded', { durationMs });
    });
  }

  override resolve(result: unknown): unknown {
    const work = super.resolve(result);
    // Only the end of a chain can still be given a timeout, so the others spare the clock.
    if (!this.done && !this.claimed) this.#startedAt ??= performance.now();
    return work;
  }

  override settle(outcome: unknown): boolean {
    return super.settle(outcome ?? undefined);
  }

  limit(timeoutMs: number, defaultValue?: () => unknown): void {
    const expire = (): void => {
      if (this.#interruption) return;
      const error = new TimeoutError(timeoutMs);
      this.interrupt(error);
      if (!defaultValue) this.fail(error);
      else if (!this.done) this.resolve(new Promise((resolve) => resolve(defaultValue())));
    };
    const start = (elapsedMs = 0): void => this.onSettle(startTimer(timeoutMs - elapsedMs, expire));
    if (this.done) return;
    if (this.mode) {
      const earlier = this.#startTimers;
      this.#startTimers = () => {
        earlier?.();
        start();
      };
    } else {
      start(this.#startedAt === undefined ? 0 : performance.now() - this.#startedAt);
    }
  }

  override interrupt(reason: unknown): void {
    if (this.done) return;
    // First, or the task could answer the abort with an outcome of its own.
    this.detach();
    this.#interruption ??= { reason };
    this.#controller?.abort(reason);
  }

  controller(): AbortController {
    this.#controller ??= new AbortController();
    if (this.#interruption) this.#controller.abort(this.#interruption.reason);
    return this.#controller;
  }
}
