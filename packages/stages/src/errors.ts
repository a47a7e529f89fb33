/** A time limit ran out. */
export class TimeoutError extends Error {
  override readonly name = 'TimeoutError';
  readonly code = 'STAGE_TIMEOUT';
  /** The limit that ran out. */
  declare readonly timeoutMs: number;

  constructor(timeoutMs: number, options?: ErrorOptions) {
    super(`Timed out after ${timeoutMs} ms`, options);
    this.timeoutMs = timeoutMs;
  }
}

/** A future or a chain was cancelled. This is never reported as an unhandled rejection. */
export class CancellationError extends Error {
  override readonly name = 'CancellationError';
  readonly code = 'STAGE_CANCELLED';

  constructor(message = 'Cancelled', options?: ErrorOptions) {
    super(message, options);
  }
}

/** A call was given, or a callback returned, something that it cannot work with. */
export class StageArgumentError extends TypeError {
  override readonly name = 'StageArgumentError';
  readonly code = 'INVALID_INPUT';

  constructor(expected: string, received: unknown) {
    const shown = received == null || typeof received === 'number' ? received : typeof received;
    super(`Expected ${expected}, got ${shown}`);
  }
}

export function checkFunction<F>(callback: F): F {
  if (typeof callback !== 'function') throw new StageArgumentError('a function', callback);
  return callback;
}

/** Any value can be thrown, even one that `String` refuses. */
export function describeError(error: unknown): string {
  try {
    return String(error);
  } catch {
    return typeof error;
  }
}
