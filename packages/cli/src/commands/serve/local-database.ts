import { mkdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { type EmbeddedPostgres, startEmbeddedPostgres } from '../../database/embedded-postgres.js';
import { isListening } from '../../database/ports.js';
import { CommandError, reasonOf } from '../../errors.js';
import { logError, logWarning } from './log.js';

const watchIntervalMs = 2000;

/** The embedded Postgres of a served folder. One server uses it at a time, as that one also stops it. */
export async function openLocalDatabase(
  folder: string,
  { address, port }: AddressInfo,
): Promise<{ url: string; stop(): Promise<void> }> {
  const ownerFile = join(folder, 'server.json');
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    const { uid, dev, ino } = await stat(folder, { bigint: true });
    // Files of a second user in it would lock the first one out.
    if (Number(uid) !== (process.getuid?.() ?? Number(uid)))
      throw new Error(`the folder belongs to user ${uid}, so serve it as that user`);
    const folderId = `${dev}:${ino}`;
    const owner = await readFile(ownerFile, 'utf8')
      .then(JSON.parse)
      .catch(() => undefined);
    if (
      owner?.folderId === folderId &&
      owner.port !== port &&
      (await isListening(owner.pid, owner.port, owner.address))
    ) {
      throw new Error(`process ${owner.pid} serves this folder already, on port ${owner.port}`);
    }
    await writeFile(join(folder, '.gitignore'), '*\n');
    await writeFile(ownerFile, JSON.stringify({ folderId, pid: process.pid, address, port }));
    const postgres = await startEmbeddedPostgres(join(folder, 'postgres'));
    const stopWatching = keepAlive(postgres);
    return {
      url: postgres.url,
      async stop() {
        await stopWatching();
        await postgres.stop();
        await rm(ownerFile, { force: true });
      },
    };
  } catch (cause) {
    throw new CommandError(
      1,
      `Cannot start the embedded Postgres in ${folder}: ${reasonOf(cause)}. To use another, pass --database.`,
      { cause },
    );
  }
}

function keepAlive(postgres: EmbeddedPostgres): () => Promise<void> {
  let reviving: Promise<void> | undefined;
  const timer = setInterval(() => {
    reviving ??= postgres
      .revive()
      .then(
        (wasDead) =>
          void (wasDead && logWarning('The embedded Postgres had stopped, and was started again.')),
        logError,
      )
      .finally(() => {
        reviving = undefined;
      });
  }, watchIntervalMs);
  return async () => {
    clearInterval(timer);
    await reviving;
  };
}
