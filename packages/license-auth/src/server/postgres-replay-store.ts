import { LicenseOptionError, LicenseUnavailableError } from '../errors.js';
import type { ReplayStore } from './replay-store.js';

const SWEEP_INTERVAL_MS = 60_000;

/** Where the Postgres store keeps its ids. */
export interface PostgresReplayStoreOptions {
  /** A `pg` pool, or anything with its `query`. Not a client inside a transaction. */
  client: { query(text: string, values?: unknown[]): PromiseLike<{ rows: unknown[] }> };
  /** `name` or `schema.name`, in lower case. Default: `formstage_license_replay`. */
  table?: string;
}

/** For several machines, and across restarts. Creates its table if that is missing. */
export async function createPostgresReplayStore({
  client,
  table = 'formstage_license_replay',
}: PostgresReplayStoreOptions): Promise<ReplayStore> {
  if (typeof client?.query !== 'function')
    throw new LicenseOptionError('client', 'a pg pool or client');
  if (!/^(?:[a-z_][a-z0-9_]{0,62}\.)?[a-z_][a-z0-9_]{0,62}$/.test(table))
    throw new LicenseOptionError('table', 'NAME or SCHEMA.NAME, of a-z, 0-9 and _');
  const name = `"${table.replace('.', '"."')}"`;

  try {
    // Looking first lets a role without CREATE use a table that was made for it. The lock is for
    // machines that start together, which IF NOT EXISTS alone does not survive.
    await client.query(`DO $$ BEGIN
      IF to_regclass('${name}') IS NULL THEN
        PERFORM pg_advisory_xact_lock(hashtext('formstage license replay'));
        BEGIN
          CREATE TABLE ${name} (id text PRIMARY KEY, expires_at timestamptz NOT NULL);
          CREATE INDEX ON ${name} (expires_at);
        EXCEPTION WHEN duplicate_table THEN NULL;
        END;
      END IF;
    END $$`);
    await client.query(`SELECT id, expires_at FROM ${name} LIMIT 0`);
  } catch (cause) {
    const { message, code } = Object(cause) as NodeJS.ErrnoException;
    throw new LicenseUnavailableError(
      'REPLAY_STORE_FAILED',
      `The replay store cannot set up the table ${table}: ${message || code}`,
      { cause },
    );
  }

  let lastSweepMs = Number.NEGATIVE_INFINITY;
  return {
    async claim(id, expiresAtMs, nowMs) {
      if (Math.abs(nowMs - lastSweepMs) >= SWEEP_INTERVAL_MS) {
        lastSweepMs = nowMs;
        // Expired for an hour, by both clocks: another machine's may be behind, or more tolerant.
        await client.query(
          `DELETE FROM ${name} WHERE id IN (
            SELECT id FROM ${name}
            WHERE expires_at < least(now(), to_timestamp($1)) - interval '1 hour'
            FOR UPDATE SKIP LOCKED)`,
          [nowMs / 1000],
        );
      }
      const { rows } = await client.query(
        `INSERT INTO ${name} (id, expires_at) VALUES ($1, to_timestamp($2))
         ON CONFLICT (id) DO NOTHING RETURNING id`,
        [id, expiresAtMs / 1000],
      );
      return rows.length === 1;
    },
  };
}
