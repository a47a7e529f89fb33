import { DBOS } from '@dbos-inc/dbos-sdk';
import type { FormRecord, StepPort, WorkflowStores } from '@formstage/workflow';
import type { Database, Transaction } from '../database.js';
import { upsertOf } from '../stores/records.js';
import { postgresStores } from '../stores/stores.js';
import type { Enqueuer } from './enqueuer.js';

/** Unwinds a run between two steps, so that another worker can go on with it. */
export class Paused extends Error {}

class AlreadyCommitted extends Error {}

/**
 * An effect is a DBOS step. A change to our own tables commits together with its result instead, as in
 * DBOS's data sources: only so does it happen exactly once.
 */
export function durableSteps(
  runId: string,
  database: Database,
  enqueuer: Enqueuer,
  mustPause: () => boolean,
): StepPort {
  let transactionCount = 0;
  /** Loaded once the run turns out to be a replay, which its first transaction shows. */
  let committed = new Map<number, string>();
  return {
    durable: true,
    step: async (name, work) =>
      mustPause() ? Promise.reject(new Paused()) : DBOS.runStep(work, { name }),
    async transaction(_, work) {
      if (mustPause()) throw new Paused();
      const position = transactionCount++;
      if (!committed.has(position)) {
        try {
          return await database.transaction((transaction) =>
            commitOnce(transaction, enqueuer, [runId, position], work),
          );
        } catch (error) {
          const rows = await database.sql<{ position: number; result: string }>(
            'select position, result from formstage.transactions where run_id = $1',
            [runId],
          );
          committed = new Map(rows.map((row) => [row.position, row.result]));
          if (!committed.has(position)) throw error;
        }
      }
      return JSON.parse(String(committed.get(position)));
    },
  };
}

/** Most steps change one record and nothing else. Holding that write back makes them one statement. */
async function commitOnce<Result>(
  transaction: Transaction,
  enqueuer: Enqueuer,
  key: [runId: string, position: number],
  work: (stores: WorkflowStores) => Promise<Result>,
): Promise<Result> {
  const stores = postgresStores(transaction, enqueuer);
  let held: FormRecord | undefined;
  const afterHeld = async <Value>(next: () => Promise<Value>): Promise<Value> => {
    if (held) await stores.records.put(held);
    held = undefined;
    return next();
  };
  const records: WorkflowStores['records'] = {
    get: (id) => afterHeld(() => stores.records.get(id)),
    findByProcessId: (id) => afterHeld(() => stores.records.findByProcessId(id)),
    list: (query) => afterHeld(() => stores.records.list(query)),
    delete: (id) => afterHeld(() => stores.records.delete(id)),
    put: (record) =>
      afterHeld(async () => {
        held = record;
      }),
  };
  const result = JSON.stringify(await work({ ...stores, records })) ?? 'null';

  const [upsert, values] = held ? upsertOf(held, 'noted') : ['select 1', []];
  const marks = [1, 2, 3].map((offset) => `$${values.length + offset}`);
  const rows = await transaction.lastSql(
    `with noted as (insert into formstage.transactions values (${marks}) on conflict do nothing returning 1),
     stored as (${upsert}) select 1 from noted`,
    [...values, ...key, result],
  );
  if (rows.length === 0) throw new AlreadyCommitted();
  return JSON.parse(result);
}
