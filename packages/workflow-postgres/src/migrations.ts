import { setTimeout as sleep } from 'node:timers/promises';
import { createPool, type Session } from './database.js';
import { PostgresBackendError } from './errors.js';

/** Released entries never change: a new release appends. Data is `text`, as `jsonb` reorders keys and refuses NUL. */
const migrations = [
  `create table formstage.records (
     id text collate "C" primary key,
     process_id text not null unique,
     client_id text not null,
     project_id text not null,
     state text,
     data text not null
   );
   create index on formstage.records (client_id, project_id, id);
   create index on formstage.records (client_id, project_id, state, id);

   create table formstage.files (
     id text primary key,
     record_id text collate "C" not null,
     bytes bytea not null
   );
   create index on formstage.files (record_id);
   alter table formstage.files alter bytes set storage external;

   create table formstage.counters (
     client_id text,
     project_id text,
     name_hash text,
     name text not null,
     value text,
     primary key (client_id, project_id, name_hash)
   );

   create table formstage.timers (
     record_id text collate "C",
     name text,
     timer_id text not null,
     due_at double precision not null,
     primary key (record_id, name)
   );

   create table formstage.revisions (
     client_id text,
     project_id text,
     revision text,
     source text not null,
     published_at timestamptz not null,
     primary key (client_id, project_id, revision)
   );
   create table formstage.triggers (
     client_id text,
     project_id text,
     revision text,
     task_index integer,
     type text not null,
     terms text[] not null,
     primary key (client_id, project_id, revision, task_index)
   );

   create table formstage.runs (
     id text collate "C" primary key,
     record_id text collate "C" not null,
     key_hash text unique,
     forget_at timestamptz
   );
   create index on formstage.runs (record_id, id);
   create index on formstage.runs (forget_at) where forget_at is not null;

   create table formstage.transactions (
     run_id text collate "C",
     position integer,
     result text not null,
     primary key (run_id, position)
   );

   create table formstage.workers (
     id text primary key,
     seen_at timestamptz not null
   );`,
];

/** One process at a time. Waiting inside Postgres would deadlock with DBOS's concurrent index builds. */
export async function withMigrationLock(url: string, work: () => Promise<void>): Promise<void> {
  const pool = createPool(url, 1);
  try {
    const client = await pool.connect();
    try {
      while (
        !(
          await client.query(
            `select pg_try_advisory_lock(hashtext('formstage.migrations')) as held`,
          )
        ).rows[0].held
      )
        await sleep(100);
      await work();
    } finally {
      client.release(true);
    }
  } finally {
    await pool.end();
  }
}

export async function migrate(database: Session): Promise<void> {
  await database.transaction(async ({ sql }) => {
    await sql('create schema if not exists formstage');
    await sql(
      'create table if not exists formstage.migrations (version integer primary key, applied_at timestamptz not null default now())',
    );
    const [{ version } = { version: 0 }] = await sql<{ version: number }>(
      'select version from formstage.migrations order by version desc limit 1',
    );
    if (version > migrations.length) {
      throw new PostgresBackendError(
        'DATABASE_TOO_NEW',
        `The database has schema version ${version}, and this release knows up to ${migrations.length}. Upgrade @formstage/workflow-postgres.`,
      );
    }
    for (const [index, statements] of migrations.entries()) {
      if (index < version) continue;
      await sql(statements);
      await sql('insert into formstage.migrations (version) values ($1)', [index + 1]);
    }
  });
}
