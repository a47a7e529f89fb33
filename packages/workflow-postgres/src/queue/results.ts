import type { DBOSClient, WorkflowStatus } from '@dbos-inc/dbos-sdk';
import type { RunJob, StoredRun } from '@formstage/workflow';
import { messageOf, PostgresBackendError } from '../errors.js';

export const endedStatuses = [
  'SUCCESS',
  'ERROR',
  'CANCELLED',
  'MAX_RECOVERY_ATTEMPTS_EXCEEDED',
] as const;

/** Undefined until it has ended. One that the backend itself failed is a failed run, open to a retry. */
export function runOf(
  { status, output, error }: WorkflowStatus,
  job: RunJob,
): StoredRun | undefined {
  if (status === 'SUCCESS') return output as StoredRun;
  if (!endedStatuses.some((ended) => ended === status)) return undefined;
  const { processId = '', state = null, values = {}, attributes = {} } = job.newRecord ?? {};
  return {
    runId: job.runId,
    recordId: job.recordId,
    status: 'failed',
    record: { processId, state, values, attributes },
    files: [],
    log: [],
    tasks: [],
    error: {
      code: 'BACKEND_FAILED',
      message: error ? messageOf(error) : `The run ended as ${status}.`,
    },
  };
}

interface Waiter {
  job: RunJob;
  result: Promise<StoredRun>;
  resolve(run: StoredRun): void;
  reject(error: Error): void;
}

/** Runs of this process report here at once. One query a round asks after all the others. */
export class Results {
  readonly #waiters = new Map<string, Waiter>();
  /** For the moment between a run's end here and DBOS's record of it. */
  readonly justEnded = new Map<string, StoredRun>();
  #closed: Error | undefined;

  constructor(private readonly dbos: DBOSClient) {}

  waitFor(job: RunJob): Promise<StoredRun> {
    if (this.#closed) return Promise.reject(this.#closed);
    const earlier = this.#waiters.get(job.runId);
    if (earlier) return earlier.result;
    const waiter = { job } as Waiter;
    waiter.result = new Promise((resolve, reject) => Object.assign(waiter, { resolve, reject }));
    this.#waiters.set(job.runId, waiter);
    return waiter.result;
  }

  readonly report = (run: StoredRun): void => {
    this.justEnded.set(run.runId, run);
    setTimeout(() => this.justEnded.delete(run.runId), 2000).unref();
    this.#settle(run);
  };

  #settle(run: StoredRun): void {
    this.#waiters.get(run.runId)?.resolve(run);
    this.#waiters.delete(run.runId);
  }

  async poll(): Promise<void> {
    if (this.#waiters.size === 0) return;
    const ended = await this.dbos.listWorkflows({
      workflowIDs: [...this.#waiters.keys()],
      status: [...endedStatuses],
      loadInput: false,
    });
    for (const status of ended) {
      const job = this.#waiters.get(status.workflowID)?.job;
      const run = job && runOf(status, job);
      if (run) this.#settle(run);
    }
  }

  close(): void {
    this.#closed = new PostgresBackendError(
      'BACKEND_CLOSED',
      'The backend was closed. The run is stored, and will go on.',
    );
    for (const { reject } of this.#waiters.values()) reject(this.#closed);
    this.#waiters.clear();
  }
}
