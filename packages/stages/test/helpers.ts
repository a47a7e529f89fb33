import { setImmediate as nextTurn } from 'node:timers/promises';
import { CompletableFuture } from '../src/index.js';

export { nextTurn };

export const E = new Error('E');
export const F = new Error('F');
export const id = <T>(value: T) => value;
export const never = () => new Promise<never>(() => {});
export const pending = <T = unknown>() => new CompletableFuture<T>();
export const ok = <T>(value: T) => CompletableFuture.completedFuture(value);
export const failed = (error: unknown) => CompletableFuture.failedFuture(error);
export const later = <T>(value: T) => nextTurn(value);
export const sleep = <T>(ms: number, value?: T) =>
  new Promise<T | undefined>((resolve) => setTimeout(resolve, ms, value));
export const throwing = (error: unknown) => () => {
  throw error;
};

/** Reads a future at once, which also counts as observing its failure. */
export function state(future: CompletableFuture<unknown>) {
  if (!future.isDone()) return 'pending';
  try {
    return { ok: future.getNow() };
  } catch (error) {
    return { fail: error };
  }
}

/** An executor that runs nothing until it is told to. */
export function manualExecutor() {
  const tasks: (() => unknown)[] = [];
  return {
    tasks,
    execute: (task: () => unknown) => void tasks.push(task),
    drain() {
      while (tasks.length) tasks.shift()?.();
    },
  };
}

/** The unhandled rejections that Node reports for `scenario`, kept from the test runner. */
export async function unhandledIn(scenario: () => unknown) {
  const runners = process.listeners('unhandledRejection');
  const reported: unknown[] = [];
  process.removeAllListeners('unhandledRejection');
  process.on('unhandledRejection', (error) => reported.push(error));
  try {
    await scenario();
    for (let turn = 0; turn < 5; turn++) await nextTurn();
  } finally {
    process.removeAllListeners('unhandledRejection');
    for (const listener of runners) process.on('unhandledRejection', listener);
  }
  return reported;
}
