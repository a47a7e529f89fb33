import { setImmediate } from 'node:timers/promises';
import { messageOf, WorkflowError } from '../errors.js';

/** What one run may use. Passing a limit aborts the run; `Infinity` lifts one. */
export interface RunLimits {
  /** Nodes run. Default: 100,000. */
  maxSteps: number;
  /** Running time. Default: 10 minutes. */
  maxDurationMs: number;
  /** Nodes inside one another. Default: 200. */
  maxDepth: number;
  /** Tasks from one event, those that they queue included. Default: 1,000. */
  maxTasks: number;
}

export function completeLimits({
  maxSteps = 100_000,
  maxDurationMs = 600_000,
  maxDepth = 200,
  maxTasks = 1000,
}: Partial<RunLimits> = {}): RunLimits {
  const limits = { maxSteps, maxDurationMs, maxDepth, maxTasks };
  for (const [name, value] of Object.entries(limits)) {
    if (!(value > 0))
      throw new WorkflowError('INVALID_LIMIT', `${name} must be above zero, not ${value}.`);
  }
  return limits;
}

/** Unwinds a run that was stopped. No node can undo that by catching it. */
export class RunAbortedError extends Error {
  override readonly name = 'RunAbortedError';
  readonly code:
    | 'STEP_LIMIT'
    | 'TIME_LIMIT'
    | 'DEPTH_LIMIT'
    | 'TASK_LIMIT'
    | 'ABORTED'
    | 'BACKEND_FAILED';

  constructor(code: RunAbortedError['code'], message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

const stepsBetweenClockReads = 16;
const maxBusyMs = 8;
const maxTimerMs = 2 ** 31 - 1;

/** Holds a run to its limits and its caller's signal. */
export class RunGuard {
  stopped: RunAbortedError | undefined;
  readonly #controller = new AbortController();
  readonly signal: AbortSignal = this.#controller.signal;
  #steps = 0;
  #startedAt = performance.now();
  #restedAt = this.#startedAt;
  #timer: NodeJS.Timeout | undefined;
  readonly #racers = new Set<(error: RunAbortedError) => void>();

  constructor(
    readonly limits: RunLimits,
    private readonly outside: AbortSignal | undefined,
  ) {
    this.#setTimer();
    if (outside?.aborted) this.#onAbort();
    else outside?.addEventListener('abort', this.#onAbort);
  }

  readonly #onAbort = (): void => {
    this.stop('ABORTED', `The caller stopped the run: ${messageOf(this.outside?.reason)}`);
  };

  #setTimer(): void {
    clearTimeout(this.#timer);
    const leftMs = this.limits.maxDurationMs - this.elapsedMs();
    if (leftMs <= maxTimerMs) this.#timer = setTimeout(() => this.#timeIsUp(), Math.max(leftMs, 0));
  }

  #timeIsUp(): RunAbortedError {
    return this.stop('TIME_LIMIT', `The run took longer than ${this.limits.maxDurationMs} ms.`);
  }

  elapsedMs(): number {
    return performance.now() - this.#startedAt;
  }

  /** A replayed step tells how long the run had been running, so that a crash buys no time. */
  catchUp(elapsedMs: number): void {
    const aheadMs = elapsedMs - this.elapsedMs();
    if (aheadMs <= 0) return;
    this.#startedAt -= aheadMs;
    this.#setTimer();
  }

  stop(code: RunAbortedError['code'], message: string, cause?: unknown): RunAbortedError {
    this.stopped ??= new RunAbortedError(code, message, { cause });
    this.#controller.abort(this.stopped);
    for (const reject of this.#racers) reject(this.stopped);
    return this.stopped;
  }

  throwIfStopped(): void {
    if (this.stopped) throw this.stopped;
  }

  /** Counts a step. Gives a promise when it is time to let the event loop have a turn. */
  countStep(): Promise<void> | undefined {
    this.throwIfStopped();
    if (++this.#steps > this.limits.maxSteps) {
      throw this.stop('STEP_LIMIT', `The run passed the limit of ${this.limits.maxSteps} steps.`);
    }
    if (this.#steps % stepsBetweenClockReads !== 0) return undefined;
    const now = performance.now();
    if (now - this.#startedAt > this.limits.maxDurationMs) throw this.#timeIsUp();
    return now - this.#restedAt > maxBusyMs ? this.#rest() : undefined;
  }

  async #rest(): Promise<void> {
    await setImmediate();
    this.#restedAt = performance.now();
    this.throwIfStopped();
  }

  /** Rejects as soon as the run is stopped, even if the work ignores its signal. */
  race<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#racers.add(reject);
      void work.then(resolve, reject).then(() => this.#racers.delete(reject));
      if (this.stopped) reject(this.stopped);
    });
  }

  release(): void {
    clearTimeout(this.#timer);
    this.outside?.removeEventListener('abort', this.#onAbort);
  }
}
