import { StageArgumentError } from './errors.js';

/** `setTimeout` fires at once when given more than this. */
const LONGEST_DELAY_MS = 2 ** 31 - 1;

export function checkTimeout(timeoutMs: number): void {
  if (typeof timeoutMs !== 'number' || Number.isNaN(timeoutMs)) {
    throw new StageArgumentError('a timeout in ms', timeoutMs);
  }
}

/** Calls `expire` after a delay of any length, and returns the function that clears the timer. */
export function startTimer(delayMs: number, expire: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const wait = (leftMs: number): void => {
    timer =
      leftMs > LONGEST_DELAY_MS
        ? setTimeout(wait, LONGEST_DELAY_MS, leftMs - LONGEST_DELAY_MS)
        : setTimeout(expire, leftMs > 0 ? Math.ceil(leftMs) : 0);
  };
  if (delayMs < Infinity) wait(delayMs);
  return () => clearTimeout(timer);
}
