import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import {
  type EmbeddedPostgres,
  freePort,
  startEmbeddedPostgres,
} from '../../../packages/cli/src/database/embedded-postgres.js';

export { freePort };

export interface TestPostgres {
  /** Of a superuser. Read it inside a test or hook. */
  readonly url: string;
  /** Crashes the server, and starts it again at the same address. */
  restart(): Promise<void>;
}

/** A real Postgres on loopback, for the tests of the calling file or suite. */
export function usePostgres(): TestPostgres {
  let folder: string;
  let port: number;
  let server: EmbeddedPostgres;
  const start = async (): Promise<void> => {
    server = await startEmbeddedPostgres(folder, { port, sync: false });
  };
  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), 'formstage-test-'));
    port = await freePort();
    await start();
  });
  afterAll(async () => {
    await server?.stop('immediate');
    await rm(folder, { recursive: true, force: true });
  });
  return {
    get url() {
      return server.url;
    },
    async restart() {
      await server.stop('immediate');
      await start();
    },
  };
}
