import { randomUUID } from 'node:crypto';
import { DBOS, DBOSClient, type DBOSSerializer, type DLogger } from '@dbos-inc/dbos-sdk';
import type { PostgresBackend, PostgresBackendOptions } from './backend.js';
import { createPool, Database } from './database.js';
import { messageOf, PostgresBackendError } from './errors.js';
import { migrate, withMigrationLock } from './migrations.js';
import { Enqueuer } from './queue/enqueuer.js';
import { forgetOldRuns } from './queue/forget.js';
import { applicationName, applicationVersion, dbosSchema } from './queue/names.js';
import { Results } from './queue/results.js';
import { postgresQueue } from './queue/run-queue.js';
import { Runner } from './queue/runner.js';
import { Takeover } from './queue/takeover.js';
import { repeat } from './repeat.js';
import { postgresCatalog } from './stores/catalog.js';
import { postgresStores } from './stores/stores.js';

const serializer: DBOSSerializer = {
  name: () => 'formstage-json',
  stringify: (value) => JSON.stringify(value) ?? 'null',
  parse: (text) => JSON.parse(text ?? 'null'),
};

const forgetIntervalMs = 10 * 60_000;

export async function launch(options: PostgresBackendOptions): Promise<PostgresBackend> {
  const {
    url,
    concurrency = 64,
    poolSize = 10,
    pollingIntervalMs = 25,
    takeoverMs = 10_000,
    graceMs = 5000,
    keepRunsMs = Infinity,
  } = options;
  const warn = (error: unknown): void =>
    options.onError?.(typeof error === 'string' ? new Error(error) : error);
  const logger: DLogger = { debug() {}, info() {}, warn, error: warn };
  const workerId = randomUUID();
  const stops = new Set<() => Promise<void>>();
  /** Undone last first. */
  const opened: (() => Promise<void>)[] = [];
  async function close(): Promise<void> {
    await Promise.all([...stops].map((stop) => stop()));
    for (const undo of opened.reverse()) await undo().catch(warn);
  }

  try {
    const database = new Database(url, poolSize, () => DBOS.isWithinWorkflow());
    const watch = new Database(url, 3);
    opened.push(
      () => database.close(),
      () => watch.close(),
    );
    await withMigrationLock(url, () => migrate(database));

    const systemDatabasePool = createPool(url, poolSize);
    opened.push(() => systemDatabasePool.end());
    const shared = {
      systemDatabaseUrl: url,
      systemDatabasePool,
      systemDatabaseSchemaName: dbosSchema,
      serializer,
      logger,
    };
    const dbos = await DBOSClient.create({ ...shared, applicationName });
    const takeover = new Takeover(watch, dbos, workerId, takeoverMs);
    opened.push(
      () => dbos.destroy(),
      () => takeover.resign(),
    );
    await takeover.beat();
    opened.push(repeat(takeoverMs / 5, () => takeover.beat(), warn));

    const enqueuer = new Enqueuer(dbos, keepRunsMs);
    const results = new Results(dbos);
    // The wait lets runs that have just ended record their result. Paused ones never end.
    opened.push(() => DBOS.shutdown({ deregister: true, workflowCompletionTimeoutMS: 500 }));
    const runner = new Runner(database, enqueuer, results.report);
    DBOS.setConfig({
      ...shared,
      name: applicationName,
      applicationVersion,
      executorID: workerId,
      listenQueues: [],
      useListenNotify: false,
    });
    // DBOS migrates its own schema here, and two processes doing so at once deadlock.
    await withMigrationLock(url, () => DBOS.launch());

    opened.push(
      async () => results.close(),
      repeat(
        pollingIntervalMs * 2,
        () => results.poll(),
        () => {},
      ),
      repeat(takeoverMs / 5, () => takeover.resumeAbandoned(runner.active), warn),
      repeat(forgetIntervalMs, () => forgetOldRuns(database, dbos), warn),
    );
    return {
      ...postgresStores(database, enqueuer),
      catalog: postgresCatalog(database),
      queue: postgresQueue(
        { database, dbos, enqueuer, runner, results, stops },
        { concurrency, pollingIntervalMs, graceMs },
      ),
      ping: async () => void (await watch.sql('select 1')),
      close,
    };
  } catch (cause) {
    await close();
    if (cause instanceof PostgresBackendError) throw cause;
    throw new PostgresBackendError(
      'DATABASE_UNAVAILABLE',
      `Cannot use the database: ${messageOf(cause)}.`,
      { cause },
    );
  }
}
