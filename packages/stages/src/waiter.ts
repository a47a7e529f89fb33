import type { Cell } from './cell.js';
import { Failure } from './failure.js';
import { settleInMicrotask } from './scheduler.js';

/** Ties a cell to a native promise. Clearing `cell` undoes that, which the promise itself cannot. */
export interface Waiter {
  cell?: Cell | undefined;
  promise?: Promise<unknown> | undefined;
  onValue(outcome: unknown): void;
  onError(error: unknown): void;
}

/** The waiter whose promise settled last. The next step takes it over and saves two closures. */
let spare: Waiter | undefined;

export function waitFor(promise: Promise<unknown>, cell: Cell): void {
  const waiter = spare ?? createWaiter();
  spare = undefined;
  waiter.cell = cell;
  waiter.promise = promise;
  cell.waiter = waiter;
  promise.then(waiter.onValue, waiter.onError);
}

function createWaiter(): Waiter {
  const waiter: Waiter = {
    onValue(outcome) {
      const { cell } = waiter;
      if (!cell) return;
      cell.waiter = waiter.cell = waiter.promise = undefined;
      spare = waiter;
      settleInMicrotask(cell, outcome);
    },
    onError: (error) => waiter.onValue(new Failure(error)),
  };
  return waiter;
}
