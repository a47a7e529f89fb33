import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { isListening, startEmbeddedPostgres } from '../../database/embedded-postgres.js';
import { CommandError, reasonOf } from '../../errors.js';

/** The embedded Postgres of a served folder. One server uses it at a time, as that one also stops it. */
export async function openLocalDatabase(
  folder: string,
  { address, port }: AddressInfo,
): Promise<{ url: string; stop(): Promise<void> }> {
  const ownerFile = join(folder, 'server.json');
  const owner = await readFile(ownerFile, 'utf8')
    .then(JSON.parse)
    .catch(() => undefined);
  if (owner && owner.port !== port && (await isListening(owner.pid, owner.port, owner.address))) {
    throw new CommandError(
      1,
      `Process ${owner.pid} serves this folder already, on port ${owner.port}. For several servers, give each the same --database.`,
    );
  }
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await writeFile(join(folder, '.gitignore'), '*\n');
    await writeFile(ownerFile, JSON.stringify({ pid: process.pid, address, port }));
    const postgres = await startEmbeddedPostgres(join(folder, 'postgres'));
    return {
      url: postgres.url,
      stop: () => postgres.stop().finally(() => rm(ownerFile, { force: true })),
    };
  } catch (cause) {
    throw new CommandError(
      1,
      `Cannot start the embedded Postgres in ${folder}: ${reasonOf(cause)}. To use another, pass --database.`,
      { cause },
    );
  }
}
