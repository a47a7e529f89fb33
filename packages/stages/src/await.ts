import { Cell } from './cell.js';
import { Failure, noop } from './failure.js';

/**
 * The `then` of Promises/A+ for a state. A native promise calls the callbacks, and so brings the
 * microtask, the async context and the resolution procedure.
 */
export function nativeThen<T, U>(
  state: unknown,
  onValue: ((value: T) => U | PromiseLike<U>) | null | undefined,
  onError: ((error: unknown) => U | PromiseLike<U>) | null | undefined,
): Promise<U> {
  const settled =
    state instanceof Cell
      ? new Promise<void>((resolve) => {
          state.claim();
          state.dependents++;
          state.onSettle(resolve);
        })
      : Promise.resolve();
  const result = settled.then(() => {
    const outcome = state instanceof Cell ? state.outcome : state;
    if (!(outcome instanceof Failure)) {
      return typeof onValue === 'function' ? onValue(outcome as T) : (outcome as U);
    }
    if (typeof onError === 'function') return onError(outcome.handle());
    // The host would report the rejection, also that of a cancelled or handled future.
    if (outcome.handled) result.catch(noop);
    throw outcome.handle();
  });
  return result;
}
