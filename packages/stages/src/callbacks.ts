import { Cell, following, isWork, toCell } from './cell.js';
import { checkFunction } from './errors.js';
import { Failure } from './failure.js';
import { Mode } from './mode.js';

// Adapters from the callbacks that users write to those of a cell, which take and give outcomes.

/**
 * Runs an action for its effect and, once that has ended, gives `outcome`. If the action fails, so
 * does the result, but an earlier failure stays in front.
 */
export function keep(outcome: unknown, action: () => unknown): unknown {
  const conclude = (ended: unknown): unknown => {
    if (!(ended instanceof Failure)) return outcome;
    return outcome instanceof Failure ? outcome.suppress(ended.error) : ended;
  };
  let result: unknown;
  try {
    result = action();
  } catch (error) {
    result = new Failure(error);
  }
  if (isWork(result)) return new Cell(Mode.OnBoth | Mode.Nests, conclude).follow(following(result));
  const kept = conclude(result);
  // In a cell, a failure is not mistaken for a value, and a nested future is not awaited.
  return kept instanceof Failure || isWork(kept) ? toCell(kept) : kept;
}

/** Awaits an action and drops its result. */
export function accepting<A extends unknown[]>(
  action: (...values: A) => unknown,
): (...values: A) => void {
  checkFunction(action);
  return (...values) => keep(undefined, () => action(...values));
}

/** Like `accepting`, and passes the action no arguments. */
export function running(action: () => unknown): () => void {
  checkFunction(action);
  return () => keep(undefined, action);
}

export function withError(fn: (error: unknown) => unknown): (failure: Failure) => unknown {
  checkFunction(fn);
  return (failure) => fn(failure.error);
}

export function withValueAndError<T>(
  fn: (value: T | undefined, error: unknown) => unknown,
): (outcome: unknown) => unknown {
  checkFunction(fn);
  return (outcome) =>
    outcome instanceof Failure ? fn(undefined, outcome.error) : fn(outcome as T, undefined);
}
