import type { Cell } from './cell.js';
import { checkFunction, describeError } from './errors.js';
import { Failure } from './failure.js';

/** The start or the end of one task of a `StagedFuture`. */
export interface StageTraceEvent {
  /** A timeout or cancellation is `failed`; a timeout with a default value goes by that value. */
  type: 'started' | 'succeeded' | 'aborted' | 'failed';
  /** The task's place in its chain, from 1. */
  stage: number;
  /** The name of the task's function, which may be empty. */
  name: string;
  /** Time since the start. Absent from `started`. */
  durationMs?: number;
  /** Present in `failed`. */
  error?: unknown;
}

/** Hears of each task's start and end. It is not awaited, and cannot change the outcome. */
export type StageTracer = (event: StageTraceEvent) => void;

/** Tells `tracer` that the task of `cell` starts, and later how it ended. */
export function trace(tracer: StageTracer, cell: Cell, stage: number, name: string): void {
  const startedAt = performance.now();
  const emit = (type: StageTraceEvent['type'], details?: object): void => {
    try {
      tracer({ type, stage, name, ...details });
    } catch (error) {
      new Failure(error).report();
    }
  };
  emit('started');
  cell.onSettle(() => {
    const { outcome } = cell;
    const durationMs = performance.now() - startedAt;
    if (outcome instanceof Failure) emit('failed', { durationMs, error: outcome.error });
    else emit(outcome === undefined ? 'aborted' : 'succeeded', { durationMs });
  });
}

type Logger<Level extends string> = Record<Level, (message: string) => unknown>;

/** One string per event: loggers disagree on where fields go, but all take a message. */
function logTo<Level extends string>(logger: Logger<Level>, level: Level): StageTracer {
  checkFunction(logger?.[level]);
  return ({ type, stage, name, durationMs, error }) => {
    const duration = type === 'started' ? '' : ` after ${durationMs?.toFixed(1)} ms`;
    const cause = type === 'failed' ? `: ${describeError(error)}` : '';
    logger[level](`Stage ${stage}${name && ` (${name})`} ${type}${duration}${cause}`);
  };
}

/** Ready-made tracers, which write a line such as `Stage 2 (save) succeeded after 3.1 ms`. */
export const Tracing = {
  /** Writes to `console.log`. */
  console: (): StageTracer => logTo(console, 'log'),
  /** Writes to the logger's `trace` level. */
  trace: (logger: Logger<'trace'>): StageTracer => logTo(logger, 'trace'),
  /** Writes to the logger's `debug` level. */
  debug: (logger: Logger<'debug'>): StageTracer => logTo(logger, 'debug'),
  /** Writes to the logger's `info` level. */
  info: (logger: Logger<'info'>): StageTracer => logTo(logger, 'info'),
};
