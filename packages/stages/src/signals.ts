const watchers = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>();

function notify(this: AbortSignal): void {
  for (const watcher of watchers.get(this) as Set<() => void>) watcher();
}

/**
 * Calls `watcher` when the signal aborts, and returns the function that ends the watch. All
 * watchers of a signal share one listener, because Node prints a warning at the eleventh.
 */
export function watchSignal(signal: AbortSignal, watcher: () => void): () => void {
  const group = watchers.get(signal) ?? new Set();
  if (!group.size) {
    watchers.set(signal, group);
    signal.addEventListener('abort', notify);
  }
  group.add(watcher);
  return () => {
    group.delete(watcher);
    if (!group.size) signal.removeEventListener('abort', notify);
  };
}
