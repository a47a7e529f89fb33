import { existsSync } from 'node:fs';
import { readFile, rm, stat, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { createCluster } from './create-cluster.js';
import { freePort, isListening } from './ports.js';
import { findPostgresPrograms, type PostgresPrograms } from './postgres-programs.js';

export { freePort };

export interface EmbeddedPostgres {
  readonly url: string;
  /** Starts it again at the same address, if it has died. Gives whether it had. */
  revive(): Promise<boolean>;
  /** `immediate` is a crash: the next start recovers from the log. */
  stop(mode?: 'fast' | 'immediate'): Promise<void>;
}

export interface EmbeddedPostgresOptions {
  /** Default: a free one. */
  port?: number;
  /** False skips waiting for the disk, for data that need not outlive a power cut. Default: true. */
  sync?: boolean;
}

/** What the last start left for the next. */
interface Start {
  folderId?: string;
  /** Copies of the programs, which a server may still be running from. */
  copies?: string[];
}

/** Starts the server of a folder on loopback, or takes over the one that is running there. */
export async function startEmbeddedPostgres(
  folder: string,
  { port: wantedPort, sync = true }: EmbeddedPostgresOptions = {},
): Promise<EmbeddedPostgres> {
  const [data, passwordFile, startFile] = [
    resolve(folder, 'data'),
    resolve(folder, 'password'),
    resolve(folder, 'start.json'),
  ];
  const programs = await findPostgresPrograms();
  const copies = programs.copy ? [programs.copy] : [];
  const removeCopies = (): Promise<unknown> =>
    Promise.all(copies.map((copy) => rm(copy, { recursive: true, force: true })));
  try {
    if (!existsSync(data)) await createCluster(programs, data, passwordFile, sync);
    if (!existsSync(passwordFile)) throw new Error(`${passwordFile} is missing`);
    const password = await readFile(passwordFile, 'utf8');
    const { dev, ino, uid } = await stat(data, { bigint: true });
    const runsAs = programs.account?.uid ?? process.getuid?.() ?? Number(uid);
    if (Number(uid) !== runsAs)
      throw new Error(
        `${data} belongs to user ${uid}, but Postgres runs as user ${runsAs}; use chown -R`,
      );

    // A copy of a running server's folder names that server's process, which is not ours to use or stop.
    const last: Start = await readFile(startFile, 'utf8')
      .then(JSON.parse)
      .catch(() => ({}));
    const folderId = `${dev}:${ino}`;
    const isSameFolder = last.folderId === folderId;
    if (!isSameFolder) await rm(join(data, 'postmaster.pid'), { force: true });
    const running = await runningPort(data);
    const port = running ?? wantedPort ?? (await freePort());
    const earlier = isSameFolder ? (last.copies ?? []) : [];
    await writeFile(
      startFile,
      JSON.stringify({ folderId, copies: [...copies, ...earlier] } satisfies Start),
    );
    if (running === undefined) await launch(programs, data, port, sync);
    copies.push(...earlier);

    return {
      url: `postgres://formstage:${password.trim()}@127.0.0.1:${port}/postgres`,
      async revive() {
        if (await runningPort(data)) return false;
        await launch(programs, data, port, sync);
        return true;
      },
      async stop(mode = 'fast') {
        if (await runningPort(data))
          await programs.run('pg_ctl', data, ['stop', '--wait', `--mode=${mode}`]);
        await removeCopies();
        await writeFile(startFile, JSON.stringify({ folderId } satisfies Start));
      },
    };
  } catch (error) {
    await removeCopies();
    throw error;
  }
}

async function launch(
  { run }: PostgresPrograms,
  data: string,
  port: number,
  sync: boolean,
): Promise<void> {
  const readLog = (): Promise<string> => readFile(join(data, 'server.log'), 'utf8').catch(() => '');
  const oldLength = (await readLog()).length;
  const settings = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=${sync}`;
  try {
    await run('pg_ctl', data, [
      'start',
      '--wait',
      '--timeout=300',
      '--log=server.log',
      '-o',
      settings,
    ]);
  } catch (cause) {
    const lines = (await readLog()).slice(oldLength).trim().split('\n').slice(-3);
    throw new Error(lines.join('\n') || (cause as Error).message, { cause });
  }
}

async function runningPort(data: string): Promise<number | undefined> {
  const lines = (await readFile(join(data, 'postmaster.pid'), 'utf8').catch(() => '')).split('\n');
  const [pid, port] = [Number(lines[0]), Number(lines[3])];
  return (await isListening(pid, port, '127.0.0.1')) ? port : undefined;
}
