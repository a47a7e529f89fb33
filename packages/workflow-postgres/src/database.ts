import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';

/** Sends one statement, and gives its rows. */
export type Sql = <Row = never>(text: string, values?: unknown[]) => Promise<Row[]>;

/** What stores need: alone, or inside a step's transaction. */
export interface Session {
  sql: Sql;
  /** In a transaction already, this is the same one. */
  transaction<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result>;
}

/** It begins with its first statement. */
export interface Transaction extends Session {
  withClient<Result>(work: (client: pg.ClientBase) => Promise<Result>): Promise<Result>;
  /** For the last statement. If it is the only one, that saves the trips for `begin` and `commit`. */
  lastSql: Sql;
}

/** Lost connections, a server that starts or stops, a full disk, and deadlocks. */
function mayPass(error: unknown): boolean {
  const { code = '', message = '' } = Object(error) as NodeJS.ErrnoException;
  return (
    /^(?:08(?!P01)|53|57P0|40|25P03|E[A-Z_]+$)/.test(code) ||
    /^Connection terminated|not queryable|timeout exceeded when trying to connect/.test(message)
  );
}

export function createPool(connectionString: string, max: number): pg.Pool {
  const pool = new pg.Pool({
    connectionString,
    max,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    // Or a machine that vanishes in a transaction would hold a counter for hours.
    idle_in_transaction_session_timeout: 60_000,
  });
  // The next query hears of a lost connection. Unheard, the event would end the process.
  return pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
}

const statementNames = new Map<string, string>();

/** Transactions send the same few statements again and again, so each connection plans them once. */
function prepared(text: string, values: unknown[] | undefined): pg.QueryConfig {
  if (values === undefined) return { text };
  if (!statementNames.has(text)) statementNames.set(text, `formstage_${statementNames.size}`);
  return { name: statementNames.get(text), text, values };
}

const quickTries = 3;

/** A pool whose calls outlast a restart of the server. */
export class Database implements Session {
  readonly #pool: pg.Pool;

  /** `isPatient` says whether the present call belongs to a run, which waits as long as it takes. */
  constructor(
    url: string,
    poolSize: number,
    private readonly isPatient: () => boolean = () => false,
  ) {
    this.#pool = createPool(url, poolSize);
  }

  readonly sql: Sql = (text, values) =>
    this.retrying(async () => (await this.#pool.query(text, values)).rows);

  /** `work` may run again, also after a commit whose answer was lost. */
  readonly transaction: Session['transaction'] = (work) =>
    this.retrying(async () => {
      let connecting: Promise<pg.PoolClient> | undefined;
      let begun: Promise<pg.PoolClient> | undefined;
      // An action may catch a store's error, but the transaction has failed all the same.
      let firstError: unknown;
      let isOver = false;
      const transaction: Transaction = {
        withClient: async (use) => {
          // An action that ran out of time must not write on a connection that is another's by now.
          if (isOver) throw new Error('The transaction is over.');
          connecting ??= this.#pool.connect();
          begun ??= connecting.then((client) => client.query('begin').then(() => client));
          return begun.then(use).catch((error: unknown) => {
            firstError ??= error;
            throw error;
          });
        },
        sql: (text, values) =>
          transaction.withClient(
            async (client) => (await client.query(prepared(text, values))).rows,
          ),
        lastSql: async (text, values) =>
          begun
            ? transaction.sql(text, values)
            : (await this.#pool.query(prepared(text, values))).rows,
        transaction: (inner) => inner(transaction),
      };
      try {
        const result = await work(transaction).finally(() => {
          isOver = true;
        });
        if (firstError) throw firstError;
        const client = await begun;
        await client?.query('commit');
        client?.release();
        return result;
      } catch (error) {
        const client = await connecting?.catch(() => undefined);
        await client?.query('rollback').then(
          () => client.release(),
          () => client.release(true),
        );
        throw firstError ?? error;
      }
    });

  async retrying<Result>(work: () => Promise<Result>): Promise<Result> {
    for (let tries = 1; ; tries++) {
      try {
        return await work();
      } catch (error) {
        if (!mayPass(error) || (tries >= quickTries && !this.isPatient())) throw error;
        await sleep(Math.min(25 * 2 ** tries, 2000));
      }
    }
  }

  close(): Promise<void> {
    return this.#pool.end();
  }
}

/** Postgres text can hold neither a NUL nor half a surrogate pair. As JSON, any string fits. */
export const asKey = (text: string): string => JSON.stringify(text).slice(1, -1);

export const fromKey = (key: string): string => JSON.parse(`"${key}"`);
