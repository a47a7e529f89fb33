import { CompletableFuture, StageArgumentError } from '@formstage/stages';
import { completed, type Future } from './outcomes.js';

/** A resource that knows how to close itself. If it has several ways, the first here is used. */
export type ClosableResource = AsyncDisposable | Disposable | { close(): unknown };

export type CloseErrorHook = (error: unknown, resource: unknown) => unknown;

/**
 * A step's place for what it opens. The place exists from when the step is declared, so a step that
 * is still running when its chain closes finds it marked, and closes what it brings at once.
 */
export interface Slot {
  earlier: Slot | undefined;
  /** The slots of a chain that this step composed. */
  inner?: Slot | undefined;
  onCloseError: CloseErrorHook | undefined;
  /** Set when the chain begins to close, and complete when it has. */
  closing?: Future;
  opened?: Opened;
}

interface Opened {
  /** Counts up over all chains. A step that timed out may open later than the steps after it. */
  order: number;
  close(): Future;
}

let openings = 0;

/** Puts a resource into its slot. Closing it never fails. */
export function fill(slot: Slot, resource: unknown, close: () => unknown): void {
  slot.opened = {
    order: ++openings,
    close: () =>
      completed()
        .thenRun(close)
        .exceptionally((error) => slot.onCloseError?.(error, resource))
        .exceptionally(() => {}),
  };
}

/** Closes what is open in `last` and the slots before it, last opened first. Never fails. */
export function closeAll(last: Slot | undefined, onCloseError: CloseErrorHook | undefined): Future {
  const closing: Future = new CompletableFuture();
  const open: Opened[] = [];
  const begunElsewhere: Future[] = [];
  const waiting = [last];
  while (waiting.length) {
    const slot = waiting.pop();
    if (slot?.closing) {
      if (slot.closing !== closing) begunElsewhere.push(slot.closing);
    } else if (slot) {
      slot.closing = closing;
      slot.onCloseError ??= onCloseError;
      if (slot.opened) open.push(slot.opened);
      waiting.push(slot.earlier, slot.inner);
    }
  }
  let closed = completed();
  for (const { close } of open.sort((a, b) => b.order - a.order))
    closed = closed.thenCompose(close);
  for (const other of begunElsewhere) closed = closed.thenCompose(() => other);
  return closed.thenApply(() => closing.complete(undefined));
}

/** How a resource closes itself. Asked on opening, so that one which cannot is noticed. */
export function ownCloser(resource: unknown): () => unknown {
  const methods = resource as Record<PropertyKey, unknown>;
  const close = methods[Symbol.asyncDispose] ?? methods[Symbol.dispose] ?? methods.close;
  if (typeof close !== 'function') {
    throw new StageArgumentError('a resource with close() or a dispose method', resource);
  }
  return () => close.call(resource);
}

/** The module is looked up and not imported, so that a bundler for the browser has nothing to resolve. */
export function remover(recursive: boolean): (path: string | URL) => Promise<void> {
  return (path) => process.getBuiltinModule('fs').promises.rm(path, { force: true, recursive });
}
