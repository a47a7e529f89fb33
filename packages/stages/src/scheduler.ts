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

/** Truthy while a flush is under way or scheduled. */
let flushing: unknown;
let firstDeferred: Cell | undefined;
let lastDeferred: Cell | undefined;

/** Whether a callback may run right now. If so, `leave` has to follow it. */
export function enter(): boolean {
  return depth < MAX_DEPTH && ++depth > 0;
}

export function leave(): void {
  try {
    while (depth === 1 && firstReady) {
      const cell = firstReady;
      firstReady = cell.next;
      if (!firstReady) lastReady = undefined;
      release(cell);
    }
  } finally {
    depth--;
  }
}

/** Queues the linked dependents of a settled cell. */
export function enqueue(first: Cell, last: Cell): void {
  try {
    if (!depth++ && first === last) {
      // The usual case goes round the queue: storing a new object in an old variable is slow in V8.
      release(first);
    } else {
      if (lastReady) lastReady.next = first;
      else firstReady = first;
      lastReady = last;
    }
  } finally {
    leave();
  }
}

function release(cell: Cell): void {
  const source = cell.source as Cell;
  cell.source = cell.next = undefined;
  if (source.first === cell) source.first = undefined;
  cell.fire(source.outcome);
}

/** Runs a cell's callback in a microtask, which it shares with others to save the host's cost. */
export function defer(cell: Cell): void {
  if (firstDeferred) (lastDeferred as Cell).next = cell;
  else firstDeferred = cell;
  lastDeferred = cell;
  flushing ||= Promise.resolve().then(flush);
}

function flush(): void {
  for (let count = 0; firstDeferred && count < MAX_BATCH; count++) {
    const cell = firstDeferred;
    firstDeferred = cell.next;
    cell.next = undefined;
    cell.run();
  }
  flushing = firstDeferred && Promise.resolve().then(flush);
  if (!firstDeferred) lastDeferred = undefined;
}

/** Settles a cell from a promise's callback. That is a microtask already, so it serves as the next. */
export function settleInMicrotask(cell: Cell, outcome: unknown): void {
  const scheduled = flushing;
  flushing = true;
  cell.settle(outcome);
  if (!scheduled) flush();
}
