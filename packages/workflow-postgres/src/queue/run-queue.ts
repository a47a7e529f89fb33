import { DBOS, type DBOSClient } from '@dbos-inc/dbos-sdk';
import { registerPollerQueue } from '@dbos-inc/dbos-sdk/eventreceiver';
import type { QueuedJob, RunJob, RunQueue } from '@formstage/workflow';
import { asKey, type Database } from '../database.js';
import { type Enqueuer, keyHashOf } from './enqueuer.js';
import { queueOf } from './names.js';
import { type Results, runOf } from './results.js';
import type { Runner } from './runner.js';

interface QueueParts {
  database: Database;
  dbos: DBOSClient;
  enqueuer: Enqueuer;
  runner: Runner;
  results: Results;
  /** Gets the function that stops each engine's work. */
  stops: Set<() => Promise<void>>;
}

export function postgresQueue(
  { database, dbos, enqueuer, runner, results, stops }: QueueParts,
  {
    concurrency,
    pollingIntervalMs,
    graceMs,
  }: Record<'concurrency' | 'pollingIntervalMs' | 'graceMs', number>,
): RunQueue {
  const queued = (job: RunJob): QueuedJob => ({ job, result: () => results.waitFor(job) });

  async function runsWhere(condition: string, value: string): ReturnType<RunQueue['history']> {
    const rows = await database.sql<{ id: string }>(
      `select id from formstage.runs where ${condition} = $1`,
      [value],
    );
    if (rows.length === 0) return [];
    const statuses = await database.retrying(() =>
      dbos.listWorkflows({ workflowIDs: rows.map(({ id }) => id) }),
    );
    return statuses
      .sort((a, b) => a.createdAt - b.createdAt || (a.workflowID < b.workflowID ? -1 : 1))
      .map((status) => {
        const [job] = status.input as [RunJob];
        return { job, run: runOf(status, job) ?? results.justEnded.get(job.runId) };
      });
  }

  const find: RunQueue['find'] = async (scope, idempotencyKey) => {
    const [found] = await runsWhere('key_hash', keyHashOf(scope, idempotencyKey));
    return found && queued(found.job);
  };

  return {
    find,
    history: (recordId) => runsWhere('record_id', asKey(recordId)),
    async enqueue(job, { idempotencyKey, signal } = {}) {
      const isNew = await database.transaction((transaction) =>
        enqueuer.addJob(transaction, job, idempotencyKey),
      );
      if (isNew && signal) {
        runner.signals.set(job.runId, signal);
        const forget = (): boolean => runner.signals.delete(job.runId);
        results.waitFor(job).then(forget, forget);
      }
      return (
        (!isNew && idempotencyKey !== undefined && (await find(job, idempotencyKey))) || queued(job)
      );
    },
    async work(scope, worker) {
      const stop = runner.assign(scope, worker, graceMs);
      stops.add(stop);
      registerPollerQueue(queueOf(scope));
      await DBOS.registerQueue(queueOf(scope), {
        partitionConcurrency: 1,
        workerConcurrency: concurrency,
        minPollingIntervalMs: pollingIntervalMs,
        onConflict: 'always_update',
      });
      return stop;
    },
  };
}
