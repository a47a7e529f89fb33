export { Cancelable } from './cancelable.js';
export { CompletableFuture } from './completable-future.js';
export { CancellationError, StageArgumentError, TimeoutError } from './errors.js';
export {
  boundedExecutor,
  directExecutor,
  macrotaskExecutor,
  microtaskExecutor,
  type StageExecutor,
} from './executors.js';
export {
  StagedFuture,
  type StagedFutureBuilder,
  type StagedFutureOptions,
  type StagedTask,
} from './staged-future.js';
export type { StageTaskContext } from './task.js';
export { type StageTraceEvent, type StageTracer, Tracing } from './tracing.js';
export { Aborted, Timeout } from './wrappers.js';
