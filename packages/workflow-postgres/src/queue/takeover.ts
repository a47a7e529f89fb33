import type { DBOSClient, WorkflowStatus } from '@dbos-inc/dbos-sdk';
import type { Database } from '../database.js';
import { dbosSchema } from './names.js';

/** DBOS resumes only a restarted executor's own runs. This hands those of a dead one to the living. */
export class Takeover {
  #suspects = new Set<string>();

  /** `database` is for this alone, so that a busy pool cannot make the worker look dead. */
  constructor(
    private readonly database: Database,
    private readonly dbos: DBOSClient,
    private readonly workerId: string,
    private readonly takeoverMs: number,
  ) {}

  async beat(): Promise<void> {
    await this.database.sql(
      'insert into formstage.workers values ($1, now()) on conflict (id) do update set seen_at = now()',
      [this.workerId],
    );
  }

  /** `active` holds what this process is really working on. */
  async resumeAbandoned(active: ReadonlySet<string>): Promise<void> {
    await this.database.transaction(async ({ sql }) => {
      const [lock] = await sql<{ held: boolean }>(
        `select pg_try_advisory_xact_lock(hashtext('formstage.takeover')) as held`,
      );
      if (!lock?.held) return;
      const pending = await this.#pending();
      // Just after the server has started, nobody has had time to show that they live.
      await sql(
        `delete from formstage.workers where greatest(seen_at, pg_postmaster_start_time()) < now() - $1 * interval '1 millisecond'`,
        [this.takeoverMs],
      );
      const living = new Set(
        (await sql<{ id: string }>('select id from formstage.workers')).map(({ id }) => id),
      );
      // A claim whose answer was lost leaves a run with us that we never heard of.
      const unknown = pending.filter(
        ({ executorId, workflowID }) => executorId === this.workerId && !active.has(workflowID),
      );
      const lost = unknown.filter(({ workflowID }) => this.#suspects.has(workflowID));
      this.#suspects = new Set(unknown.map(({ workflowID }) => workflowID));
      await this.#resume([
        ...lost,
        ...pending.filter(({ executorId = '' }) => !living.has(executorId)),
      ]);
    });
  }

  /** After a clean stop, others need not wait to see that this worker is gone. */
  async resign(): Promise<void> {
    await this.database.sql('delete from formstage.workers where id = $1', [this.workerId]);
  }

  #pending(): Promise<WorkflowStatus[]> {
    return this.dbos.listWorkflows({ status: 'PENDING', loadInput: false, loadOutput: false });
  }

  async #resume(workflows: WorkflowStatus[]): Promise<void> {
    for (const { workflowID, queueName } of workflows) {
      // Back in the queue, a half-done run must come before any other of its record, even an older one.
      await this.database.sql(
        `update ${dbosSchema}.workflow_status set priority = -1 where workflow_uuid = $1`,
        [workflowID],
      );
      await this.dbos.resumeWorkflow(workflowID, { queueName });
    }
  }
}
