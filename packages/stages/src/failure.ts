import { CancellationError } from './errors.js';

export function noop(): void {}

/**
 * One failure on its way through futures. They all share this record, so it is reported once
 * however many of them it reaches, and not at all once a handler has seen it.
 */
export class Failure {
  declare readonly error: unknown;
  declare handled: boolean;
  /** The cell that was cancelled itself, unlike its dependents, which fail with the same error. */
  declare cancelled: unknown;
  /** A native rejection, so that the host decides when and how to report it. */
  #report: Promise<never> | undefined;

  constructor(error: unknown, handled = error instanceof CancellationError) {
    this.error = error;
    this.handled = handled;
  }

  /** It has reached a future that nothing depends on. */
  report(): void {
    if (!this.handled) this.#report ??= Promise.reject(this.error);
  }

  /** A dependent takes it further, and will report it from there. */
  claim(): void {
    this.#report?.catch(noop);
    this.#report = undefined;
  }

  handle(): unknown {
    this.claim();
    this.handled = true;
    return this.error;
  }

  /** Keeps this failure's error when its handler throws too, and lists the second error on it. */
  suppress(second: unknown): Failure {
    const error: { suppressed?: unknown } = Object(this.error);
    const earlier = error.suppressed ?? [];
    if (second !== this.error && Array.isArray(earlier)) {
      const value = [...earlier, second];
      Reflect.defineProperty(error, 'suppressed', { value, configurable: true });
    }
    return new Failure(this.handle());
  }
}
