import { checkKeys } from '../checks.js';
import { AccountsError, invalid, messageOf } from '../errors.js';
import { keyTaken } from '../records.js';
import { migrate, type Query, tablesOf } from './postgres-schema.js';
import {
  type AccountSettings,
  type AccountStore,
  SWEEP_INTERVAL_MS,
  type UserRecord,
} from './store.js';

/** Where the Postgres store keeps its tables. */
export interface PostgresAccountStoreOptions {
  /** A `pg` pool, or anything with its `query`. Not a client inside a transaction. */
  client: { query(text: string, values?: unknown[]): PromiseLike<{ rows: unknown[] }> };
  /**
   * `name` or `schema.name`, in lower case. Four more tables begin with this name.
   * Default: `formstage_accounts`.
   */
  table?: string;
}

const UNIQUE_VIOLATION = '23505';

/** For several machines, and across restarts. Creates or migrates its tables. */
export async function createPostgresAccountStore(
  options: PostgresAccountStoreOptions,
): Promise<AccountStore> {
  const { client, table = 'formstage_accounts' } = checkKeys(options, ['client', 'table']);
  if (typeof client?.query !== 'function') throw invalid('client', 'a pg pool or client');
  if (!/^(?:[a-z_][a-z0-9_]{0,62}\.)?[a-z_][a-z0-9_]{0,49}$/.test(table))
    throw invalid('table', 'NAME or SCHEMA.NAME, of a-z, 0-9 and _, with a name of up to 50');
  const tables = tablesOf(table);
  const { users, keys, settings, attempts } = tables;

  const query: Query = async <Row>(text: string, values?: unknown[]) => {
    try {
      return (await client.query(text, values)).rows as Row[];
    } catch (cause) {
      const { code, detail = '' } = Object(cause) as { code?: string; detail?: string };
      if (code === UNIQUE_VIOLATION) throw keyTaken(/\)=\((.*)\)/.exec(detail)?.[1], { cause });
      throw new AccountsError('STORE_FAILED', `The accounts store failed: ${messageOf(cause)}`, {
        cause,
      });
    }
  };
  await migrate(query, tables);

  async function select<Value>(from: string, values?: unknown[]): Promise<Value[]> {
    const rows = await query<{ json: string }>(
      `SELECT (data || jsonb_build_object('revision', revision))::text AS json FROM ${from}`,
      values,
    );
    return rows.map(({ json }) => JSON.parse(json));
  }

  // Every write is one statement, since a pool cannot hold a transaction open between two.
  const insertUsers = (condition: string): string => `
    added AS (
      INSERT INTO ${users} (id, revision, data)
      SELECT value ->> 'id', (value ->> 'revision')::integer, value::jsonb - 'revision'
      FROM json_array_elements($1::text::json) WHERE ${condition} RETURNING id, data),
    claimed AS (
      INSERT INTO ${keys} (key, user_id)
      SELECT jsonb_array_elements_text(data -> 'keys'), id FROM added)`;

  let lastSweepMs = Number.NEGATIVE_INFINITY;
  return {
    getUser: async (id) => (await select<UserRecord>(`${users} WHERE id = $1`, [id]))[0],
    findUser: async (key) =>
      (await select<UserRecord>(`${users} JOIN ${keys} ON user_id = id WHERE key = $1`, [key]))[0],
    listUsers: ({ client: member, after = '', limit }) =>
      select<UserRecord>(
        `${users} WHERE id > $1 AND ($2::text IS NULL OR data -> 'clients' ? $2) ORDER BY id LIMIT $3`,
        [after, member ?? null, limit],
      ),
    async addUser(user) {
      await query(`WITH ${insertUsers('true')} SELECT 1`, [JSON.stringify([user])]);
    },
    async replaceUser({ revision, ...user }) {
      const rows = await query(
        `WITH changed AS (
           UPDATE ${users} SET revision = $2, data = $3::text::jsonb
           WHERE id = $1 AND revision = $2 - 1 RETURNING id),
         released AS (
           DELETE FROM ${keys} WHERE user_id IN (SELECT id FROM changed) AND key <> ALL ($4::text[])),
         claimed AS (
           INSERT INTO ${keys} (key, user_id) SELECT wanted, id FROM changed, unnest($4::text[]) wanted
           WHERE NOT EXISTS (SELECT FROM ${keys} WHERE key = wanted AND user_id = id))
         SELECT id FROM changed`,
        [user.id, revision, JSON.stringify(user), user.keys],
      );
      return rows.length === 1;
    },
    removeUser: async (id) =>
      (await query(`DELETE FROM ${users} WHERE id = $1 RETURNING id`, [id])).length === 1,
    async getSettings() {
      const [found] = await select<AccountSettings>(settings);
      if (!found) throw new AccountsError('STORE_FAILED', `The table ${settings} lost its row.`);
      return found;
    },
    async replaceSettings({ revision, ...data }, newUsers) {
      const rows = await query(
        `WITH changed AS (
           UPDATE ${settings} SET revision = $2, data = $3::text::jsonb
           WHERE revision = $2 - 1 RETURNING revision),
         ${insertUsers('EXISTS (SELECT FROM changed)')}
         SELECT revision FROM changed`,
        [JSON.stringify(newUsers), revision, JSON.stringify(data)],
      );
      return rows.length === 1;
    },
    async countAttempt(key, nowMs, windowMs) {
      if (Math.abs(nowMs - lastSweepMs) >= SWEEP_INTERVAL_MS) {
        lastSweepMs = nowMs;
        // Expired for an hour: another machine's clock may be behind.
        await query(
          `DELETE FROM ${attempts} WHERE key IN (
             SELECT key FROM ${attempts} WHERE expires_at_ms < $1 FOR UPDATE SKIP LOCKED)`,
          [nowMs - 3_600_000],
        );
      }
      const [row] = await query<{ count: number; expires_at_ms: number }>(
        `INSERT INTO ${attempts} AS counter (key, count, expires_at_ms) VALUES ($1, 1, $3)
         ON CONFLICT (key) DO UPDATE SET
           count = CASE WHEN counter.expires_at_ms > $2 THEN counter.count + 1 ELSE 1 END,
           expires_at_ms = CASE WHEN counter.expires_at_ms > $2 THEN counter.expires_at_ms ELSE $3 END
         RETURNING count, expires_at_ms`,
        [key, nowMs, nowMs + windowMs],
      );
      return { count: Number(row?.count), expiresAtMs: Number(row?.expires_at_ms) };
    },
    async forgiveAttempts(key, count) {
      await query(`UPDATE ${attempts} SET count = greatest(0, count - $2) WHERE key = $1`, [
        key,
        count,
      ]);
    },
  };
}
