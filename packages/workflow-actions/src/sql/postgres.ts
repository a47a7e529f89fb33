import { StageChain } from '@formstage/stage-chain';
import pg from 'pg';
import { tooManyRows } from '../network/rows.js';
import { parseJson } from '../parse-json.js';
import type { SqlConnection } from '../settings.js';

const { BOOL, INT2, INT4, FLOAT4, FLOAT8, JSON: JSON_TEXT, JSONB } = pg.types.builtins;
const [boolList, int4List, textList, varcharList] = [1000, 1007, 1009, 1015];
const parsedTypes = new Set<number>([
  BOOL,
  INT2,
  INT4,
  FLOAT4,
  FLOAT8,
  boolList,
  int4List,
  textList,
  varcharList,
]);

/** Dates and exact numbers stay the text that the server sent, so no zone or rounding changes them. */
const types = {
  getTypeParser(id: number) {
    if (id === JSON_TEXT || id === JSONB) return parseJson;
    return parsedTypes.has(id) ? pg.types.getTypeParser(id) : String;
  },
} as pg.CustomTypesConfig;

function newClient(connectionString: string, options?: pg.ClientConfig): pg.Client {
  // The query that is under way reports a lost connection too.
  return new pg.Client({ connectionString, types, ...options }).on('error', () => {});
}

/** Closing the socket alone would let the statement run on, and commit. */
async function cancel(url: string, client: pg.Client): Promise<void> {
  const { processID } = client as pg.Client & { processID?: number };
  client.connection.stream.destroy();
  if (!processID) return;
  const other = newClient(url, { connectionTimeoutMillis: 5000, query_timeout: 5000 });
  await other.connect();
  await other.query('select pg_cancel_backend($1)', [processID]).finally(() => other.end());
}

/** A connection for each statement, so that none sees what another left in its session. */
export function postgresConnection(url: string): SqlConnection {
  return {
    async query(statement, { signal, maxRows }) {
      signal.throwIfAborted();
      const client = newClient(url);
      const stop = (): void => void cancel(url, client).catch(() => {});
      const close = (): Promise<void> => {
        signal.removeEventListener('abort', stop);
        return client.end();
      };
      signal.addEventListener('abort', stop);
      return StageChain.expect()
        .withResource(
          () => client,
          close,
          () => client.connect(),
        )
        .finish(
          () =>
            new Promise<Awaited<ReturnType<SqlConnection['query']>>>((resolve, reject) => {
              const rows: Record<string, unknown>[] = [];
              // The extended protocol takes one statement only.
              const query = new pg.Query({
                ...statement,
                types,
                queryMode: 'extended',
              } as pg.QueryConfig);
              query.on('row', (row) => rows.push(row) > maxRows && reject(tooManyRows(maxRows)));
              query.on('error', reject);
              query.on('end', ({ command, rowCount }) =>
                resolve({ rows, updateCount: command === 'SELECT' ? 0 : (rowCount ?? 0) }),
              );
              client.query(query);
            }),
        );
    },
  };
}
