import type { Cell } from './cell.js';

/*
 * Settling a cell does not call its dependents: it queues them, and the outermost call works the
 * queue off. That keeps them first in, first out, and the stack flat however long a chain is. Both
 * queues here are lists linked through `Cell.next`.
 */

/** Callbacks on settled futures run at once, but only this deep inside each other. */
const MAX_DEPTH = 100;
/** After this many callbacks in one microtask, other microtasks get a turn. */
const MAX_BATCH = 256;

let depth = 0;
let firstReady: Cell | undefined;
let lastReady: Cell | undefined;

let flushing = false;
let firstDeferred: Cell | undefined;
let lastDeferred: Cell | undefined;

/** Whether a callback may run right now. If so, `leave` has to follow it. */
export function enter(): boolean {
  return depth < MAX_DEPTH && ++depth > 0;
}

export function leave(): void {
  if (!--depth && firstReady) drain();
}

/** Queues the linked dependents of a settled cell. */
export function enqueue(first: Cell, last: Cell): void {
  if (firstReady) (lastReady as Cell).next = first;
  else firstReady = first;
  lastReady = last;
  if (!depth) drain();
}

function drain(): void {
  depth++;
  try {
    while (firstReady) {
      const cell = firstReady;
      const source = cell.source as Cell;
      firstReady = cell.next;
      cell.source = cell.next = undefined;
      source.dependents--;
      cell.fire(source.outcome);
    }
    lastReady = undefined;
  } finally {
    depth--;
  }
}

/** Runs a cell's callback in a microtask, which it shares with others to save the host's cost. */
export function defer(cell: Cell): void {
  if (firstDeferred) (lastDeferred as Cell).next = cell;
  else firstDeferred = cell;
  lastDeferred = cell;
  if (!flushing) scheduleFlush();
}

function scheduleFlush(): void {
  flushing = true;
  Promise.resolve().then(flush);
}

function flush(): void {
  for (let count = 0; firstDeferred && count < MAX_BATCH; count++) {
    const cell = firstDeferred;
    firstDeferred = cell.next;
    cell.next = undefined;
    cell.run();
  }
  flushing = false;
  if (firstDeferred) scheduleFlush();
  else lastDeferred = undefined;
}

/** Settles a cell from a promise's callback. That is a microtask already, so it serves as the next. */
export function settleInMicrotask(cell: Cell, promise: unknown, outcome: unknown): void {
  if (cell.promise !== promise) return;
  cell.promise = undefined;
  const scheduled = flushing;
  flushing = true;
  cell.settle(outcome);
  if (!scheduled) flush();
}
