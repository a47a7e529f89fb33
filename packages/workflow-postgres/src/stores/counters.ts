import type { CounterStore } from '@formstage/workflow';
import { asKey, type Session } from '../database.js';
import { hashOf } from '../hash.js';

export function postgresCounters({ transaction }: Session): CounterStore {
  return {
    update: ({ clientId, projectId }, name, change) =>
      transaction(async ({ sql }) => {
        const key = [asKey(clientId), asKey(projectId), hashOf(name)];
        // Locks the row, whether it is new or not.
        const [old] = await sql<{ value: string | null }>(
          `insert into formstage.counters (client_id, project_id, name_hash, name) values ($1, $2, $3, $4)
           on conflict (client_id, project_id, name_hash) do update set name = excluded.name returning value`,
          [...key, asKey(name)],
        );
        const value = change(old?.value ? JSON.parse(old.value) : undefined);
        await sql(
          'update formstage.counters set value = $4 where client_id = $1 and project_id = $2 and name_hash = $3',
          [...key, JSON.stringify(value)],
        );
      }),
  };
}
