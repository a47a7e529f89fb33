import { CancellationError } from './errors.js';

/** Cancels every `StagedFuture` chain that it was given to, also those that start later. */
export class Cancelable {
  /** @internal Set once no further task may start. */
  reason: CancellationError | undefined;
  /** @internal Aborted once running tasks have to stop too. */
  readonly interrupter = new AbortController();

  /**
   * Keeps further tasks from starting: their chains fail with a `CancellationError`. With
   * `mayInterrupt`, a running task's signal aborts and its chain fails at once.
   */
  cancelChain(mayInterrupt = true): void {
    this.reason ??= new CancellationError();
    if (mayInterrupt) this.interrupter.abort(this.reason);
  }

  /** The same as `cancelChain`. */
  cancel(mayInterrupt?: boolean): void {
    this.cancelChain(mayInterrupt);
  }

  /** Whether `cancel` or `cancelChain` was called. */
  isCancelled(): boolean {
    return !!this.reason;
  }
}
