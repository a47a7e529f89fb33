import { AccountsError } from '../errors.js';

export type Tables = Record<'users' | 'keys' | 'settings' | 'attempts' | 'migrations', string>;
export type Query = <Row>(text: string, values?: unknown[]) => Promise<Row[]>;

export function tablesOf(table: string): Tables {
  const quoted = (suffix: string): string => `"${table.replace('.', '"."')}${suffix}"`;
  return {
    users: quoted(''),
    keys: quoted('_keys'),
    settings: quoted('_settings'),
    attempts: quoted('_attempts'),
    migrations: quoted('_migrations'),
  };
}

/** Migration n is entry n - 1. People have these in their databases: append, and never edit. */
function migrationsOf({ users, keys, settings, attempts }: Tables): string[] {
  return [
    `CREATE TABLE ${users} (
       id text COLLATE "C" PRIMARY KEY, revision integer NOT NULL, data jsonb NOT NULL);
     CREATE INDEX ON ${users} USING gin ((data -> 'clients'));
     CREATE TABLE ${keys} (
       key text COLLATE "C" PRIMARY KEY,
       user_id text COLLATE "C" NOT NULL REFERENCES ${users} ON DELETE CASCADE);
     CREATE INDEX ON ${keys} (user_id);
     CREATE TABLE ${settings} (
       single boolean PRIMARY KEY DEFAULT true CHECK (single),
       revision integer NOT NULL, data jsonb NOT NULL);
     INSERT INTO ${settings} (revision, data)
       VALUES (0, '{"clients": [], "loginServices": [], "userFilters": [], "imports": []}');
     CREATE TABLE ${attempts} (
       key text PRIMARY KEY, count integer NOT NULL, expires_at_ms double precision NOT NULL);
     CREATE INDEX ON ${attempts} (expires_at_ms);`,
  ];
}

export async function migrate(query: Query, tables: Tables): Promise<void> {
  const migrations = migrationsOf(tables);
  // Looking first lets a role without CREATE use tables that are up to date.
  const version = await versionOf(query, tables);
  if (version > migrations.length)
    throw new AccountsError(
      'STORE_FAILED',
      `The accounts tables have version ${version}, and this release knows only ${migrations.length}. Update @formstage/accounts.`,
    );
  for (let next = version + 1; next <= migrations.length; next++)
    // One statement is one transaction, also on a pool. The lock is for machines that start together.
    await query(`DO $migration$ BEGIN
      PERFORM pg_advisory_xact_lock(hashtext('formstage accounts'));
      CREATE TABLE IF NOT EXISTS ${tables.migrations} (
        version integer PRIMARY KEY, applied_at timestamptz NOT NULL DEFAULT now());
      INSERT INTO ${tables.migrations} (version) VALUES (${next}) ON CONFLICT DO NOTHING;
      IF FOUND THEN ${migrations[next - 1]} END IF;
    END $migration$`);
}

async function versionOf(query: Query, { migrations }: Tables): Promise<number> {
  const found = await query('SELECT 1 WHERE to_regclass($1) IS NOT NULL', [migrations]);
  if (found.length === 0) return 0;
  const [row] = await query<{ version: number | null }>(
    `SELECT max(version) AS version FROM ${migrations}`,
  );
  return row?.version ?? 0;
}
