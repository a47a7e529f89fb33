import type { WorkflowBackend } from '@formstage/workflow';
import { PostgresBackendError } from './errors.js';

/** How to reach the database, and how hard to work it. */
export interface PostgresBackendOptions {
  /** Such as `postgres://user:password@host/database`. The role must be able to create schemas. */
  url: string;
  /** Runs of one project that this process has under way at once. Default: 64. */
  concurrency?: number | undefined;
  /** Of each of two pools: ours, and that of DBOS. Default: 10. */
  poolSize?: number | undefined;
  /** How often the queue is read. Default: 25. */
  pollingIntervalMs?: number | undefined;
  /** How long a worker must be silent before others take over its runs. Default: 10,000. */
  takeoverMs?: number | undefined;
  /** How long runs may go on after `close`, before they pause at their next step. Default: 5,000. */
  graceMs?: number | undefined;
  /** How long a run's history and idempotency key are kept. Default: as long as its record. */
  keepRunsMs?: number | undefined;
  /** Hears of trouble in the background, such as a lost connection. Default: nobody. */
  onError?: ((error: unknown) => void) | undefined;
}

/** A backend whose runs outlive their process. */
export interface PostgresBackend extends WorkflowBackend {
  /** Rejects if the database does not answer. */
  ping(): Promise<void>;
  /** Waits for running steps, leaves unfinished runs to other workers, and disconnects. */
  close(): Promise<void>;
}

let isInUse = false;

/** Connects, and creates or migrates the schema. A process has one at a time, which its engines share. */
export async function createPostgresBackend(
  options: PostgresBackendOptions,
): Promise<PostgresBackend> {
  if (isInUse)
    throw new PostgresBackendError(
      'BACKEND_IN_USE',
      'This process has a Postgres backend already. Share it, or close it first.',
    );
  isInUse = true;
  const release = (): void => {
    isInUse = false;
  };
  try {
    const backend = await (await import('./launch.js')).launch(options);
    let closing: Promise<void> | undefined;
    return {
      ...backend,
      close() {
        closing ??= backend.close().finally(release);
        return closing;
      },
    };
  } catch (error) {
    release();
    throw error;
  }
}
