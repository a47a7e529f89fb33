import { CompletableFuture, StageArgumentError } from '@formstage/stages';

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
  close?: (() => unknown) | undefined;
  resource?: unknown;
  onCloseError?: CloseErrorHook | undefined;
  closed?: boolean;
}

/** Closes what is open in `last` and the slots before it, last opened first. Never fails. */
export function closeAll(
  last: Slot | undefined,
  onCloseError?: CloseErrorHook,
): CompletableFuture<unknown> {
  let closing: CompletableFuture<unknown> = CompletableFuture.completedFuture();
  const waiting = [last];
  while (waiting.length) {
    const slot = waiting.pop();
    if (!slot || slot.closed) continue;
    slot.closed = true;
    waiting.push(slot.earlier, slot.inner);
    if (!slot.close) continue;
    closing = closing
      .thenRun(slot.close)
      .exceptionally((error) => (slot.onCloseError ?? onCloseError)?.(error, slot.resource))
      .exceptionally(() => {});
  }
  return closing;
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
