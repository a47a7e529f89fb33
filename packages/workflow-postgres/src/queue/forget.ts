import type { DBOSClient } from '@dbos-inc/dbos-sdk';
import type { Session } from '../database.js';
import { timerWorkflow } from './names.js';

const batchSize = 500;

/** Deletes the runs whose time has come, with all that was stored for them, and spent timers. */
export async function forgetOldRuns({ sql }: Session, dbos: DBOSClient): Promise<void> {
  const brief = { loadInput: false, loadOutput: false };
  for (let after: string | undefined = ''; after !== undefined; ) {
    const rows: { id: string }[] = await sql(
      'select id from formstage.runs where forget_at < now() and id > $1 order by id limit $2',
      [after, batchSize],
    );
    after = rows.at(-1)?.id;
    if (after === undefined) break;
    const unfinished = await dbos.listWorkflows({
      workflowIDs: rows.map(({ id }) => id),
      status: ['ENQUEUED', 'PENDING'],
      ...brief,
    });
    const ids = rows
      .map(({ id }) => id)
      .filter((id) => !unfinished.some(({ workflowID }) => workflowID === id));
    await dbos.deleteWorkflows(ids);
    await sql(
      'with gone as (delete from formstage.transactions where run_id = any($1)) delete from formstage.runs where id = any($1)',
      [ids],
    );
  }
  const timers = await dbos.listWorkflows({
    workflowName: timerWorkflow,
    status: 'SUCCESS',
    limit: 20 * batchSize,
    ...brief,
  });
  if (timers.length > 0) await dbos.deleteWorkflows(timers.map(({ workflowID }) => workflowID));
}
