import type { AsyncResource } from 'node:async_hooks';

export type AsyncContext = AsyncResource;

let Resource: typeof AsyncResource | false | undefined;

/**
 * Remembers the current AsyncLocalStorage context, where the host has one. The module is looked up
 * and not imported, so that a bundler for the browser has nothing to resolve.
 */
export function captureContext(): AsyncContext | undefined {
  Resource ??= globalThis.process?.getBuiltinModule?.('async_hooks').AsyncResource ?? false;
  return Resource ? new Resource('Stage') : undefined;
}
