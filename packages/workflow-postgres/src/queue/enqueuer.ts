import type { DBOSClient } from '@dbos-inc/dbos-sdk';
import type { ProjectScope, RecordTimer, RunJob } from '@formstage/workflow';
import { asKey, type Transaction } from '../database.js';
import { hashOf } from '../hash.js';
import { applicationVersion, queueOf, runWorkflow, timerWorkflow } from './names.js';

export const keyHashOf = ({ clientId, projectId }: ProjectScope, idempotencyKey: string): string =>
  hashOf(clientId, projectId, idempotencyKey);

/** Puts work on DBOS's queues, in a transaction of ours. */
export class Enqueuer {
  constructor(
    private readonly dbos: DBOSClient,
    private readonly keepRunsMs: number,
  ) {}

  /** False if the job, or another with its key, is there already. */
  async addJob(
    { sql, withClient }: Transaction,
    job: RunJob,
    idempotencyKey?: string,
  ): Promise<boolean> {
    const rows = await sql(
      `insert into formstage.runs (id, record_id, key_hash, forget_at) values ($1, $2, $3, now() + $4 * interval '1 millisecond') on conflict do nothing returning 1`,
      [
        job.runId,
        asKey(job.recordId),
        idempotencyKey === undefined ? null : keyHashOf(job, idempotencyKey),
        Number.isFinite(this.keepRunsMs) ? this.keepRunsMs : null,
      ],
    );
    if (rows.length === 0) return false;
    // Jobs of one millisecond sort by their id, which therefore rises.
    const options = {
      workflowName: runWorkflow,
      workflowID: job.runId,
      queuePartitionKey: job.recordId,
    };
    await withClient((client) =>
      this.dbos.enqueueInTransaction(
        client,
        { ...options, queueName: queueOf(job), appVersion: applicationVersion },
        job,
      ),
    );
    return true;
  }

  async addTimer({ withClient }: Transaction, timerId: string, timer: RecordTimer): Promise<void> {
    const options = {
      workflowName: timerWorkflow,
      workflowID: timerId,
      queuePartitionKey: timerId,
      delaySeconds: Math.max(timer.dueAt - Date.now(), 1) / 1000,
    };
    await withClient((client) =>
      this.dbos.enqueueInTransaction(
        client,
        { ...options, queueName: queueOf(timer), appVersion: applicationVersion },
        timerId,
        timer,
      ),
    );
  }
}
