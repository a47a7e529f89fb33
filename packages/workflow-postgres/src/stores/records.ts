import type { FormRecord, RecordStore } from '@formstage/workflow';
import { asKey, type Session } from '../database.js';
import { hashOf } from '../hash.js';

export function postgresRecords({ sql }: Session): RecordStore {
  const select = async (rest: string, values: unknown[]): Promise<FormRecord[]> =>
    (await sql<{ data: string }>(`select data from formstage.records where ${rest}`, values)).map(
      ({ data }) => JSON.parse(data),
    );
  return {
    get: async (id) => (await select('id = $1', [asKey(id)]))[0],
    findByProcessId: async (processId) => (await select('process_id = $1', [asKey(processId)]))[0],
    list: ({ clientId, projectId, state, after = '', limit }) =>
      select(
        'client_id = $1 and project_id = $2 and id > $3 and ($4::text is null or state = $4) order by id limit $5',
        [
          ...[clientId, projectId, after].map(asKey),
          state === undefined ? null : stateKey(state),
          limit,
        ],
      ),
    put: async (record) => void (await sql(...upsertOf(record))),
    async delete(id) {
      // Its runs hold its values too. They go once whoever waits for them has had their answer.
      await sql(
        `with gone as (delete from formstage.records where id = $1)
         update formstage.runs set forget_at = least(forget_at, now() + interval '1 hour') where record_id = $1`,
        [asKey(id)],
      );
    },
  };
}

/** A statement with six parameters, which stores the record once for each row of `source`. */
export function upsertOf(
  record: FormRecord,
  source = '(select) once',
): [text: string, values: unknown[]] {
  const { id, processId, clientId, projectId, state } = record;
  return [
    `insert into formstage.records (id, process_id, client_id, project_id, state, data)
     select $1, $2, $3, $4, $5, $6 from ${source}
     on conflict (id) do update set process_id = excluded.process_id, state = excluded.state, data = excluded.data`,
    [
      ...[id, processId, clientId, projectId].map(asKey),
      state === null ? null : stateKey(state),
      JSON.stringify(record),
    ],
  ];
}

/** A state can come from a form value, of any length. */
function stateKey(state: string): string {
  return state.length > 200 ? hashOf(state) : asKey(state);
}
