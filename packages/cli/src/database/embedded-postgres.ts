import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { chown, mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { type AddressInfo, connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { findPostgresPrograms, type PostgresPrograms } from './postgres-programs.js';

export interface EmbeddedPostgres {
  readonly url: string;
  /** `immediate` is a crash: the next start recovers from the log. */
  stop(mode?: 'fast' | 'immediate'): Promise<void>;
}

export interface EmbeddedPostgresOptions {
  /** Default: a free one. */
  port?: number;
  /** False skips waiting for the disk, for data that need not outlive a power cut. Default: true. */
  sync?: boolean;
}

/** Starts the server of a folder on loopback, or takes over the one that is running there. */
export async function startEmbeddedPostgres(
  folder: string,
  { port: wantedPort, sync = true }: EmbeddedPostgresOptions = {},
): Promise<EmbeddedPostgres> {
  const [data, passwordFile] = [resolve(folder, 'data'), resolve(folder, 'password')];
  const programs = await findPostgresPrograms();
  try {
    if (!existsSync(data)) {
      await mkdir(folder, { recursive: true, mode: 0o700 });
      const password = randomBytes(24).toString('hex');
      await writeFile(passwordFile, password, { mode: 0o600, flush: true });
      await createCluster(programs, data, password, sync);
    }
    let port = await runningPort(data);
    if (port === undefined) {
      port = wantedPort ?? (await freePort());
      const settings = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=${sync}`;
      await programs
        .run('pg_ctl', data, [
          'start',
          '--wait',
          '--timeout=300',
          '--log=server.log',
          '-o',
          settings,
        ])
        .catch(async (cause: Error) => {
          const log = await readFile(join(data, 'server.log'), 'utf8').catch(() => cause.message);
          throw new Error(log.trim().split('\n').slice(-3).join('\n'), { cause });
        });
    }
    return {
      url: `postgres://formstage:${await readFile(passwordFile, 'utf8')}@127.0.0.1:${port}/postgres`,
      async stop(mode = 'fast') {
        if (await runningPort(data))
          await programs.run('pg_ctl', data, ['stop', '--wait', `--mode=${mode}`]);
        await programs.release();
      },
    };
  } catch (error) {
    await programs.release();
    throw error;
  }
}

/** Made beside its place and then moved there, so that an interrupted first start leaves no half. */
async function createCluster(
  { account, run }: PostgresPrograms,
  data: string,
  password: string,
  sync: boolean,
): Promise<void> {
  const draft = `${data}.new`;
  const secrets = await mkdtemp(join(tmpdir(), 'formstage-password-'));
  const passwordFile = join(secrets, 'password');
  try {
    await rm(draft, { recursive: true, force: true });
    await mkdir(draft, { mode: 0o700 });
    await writeFile(passwordFile, password);
    if (account)
      await Promise.all(
        [draft, secrets, passwordFile].map((path) => chown(path, account.uid, account.gid)),
      );
    const flags = ['--username=formstage', '--auth=scram-sha-256', '--encoding=UTF8', '--locale=C'];
    await run('initdb', draft, [
      ...flags,
      `--pwfile=${passwordFile}`,
      ...(sync ? [] : ['--no-sync']),
    ]);
    await rename(draft, data);
  } finally {
    await rm(secrets, { recursive: true, force: true });
  }
}

async function runningPort(data: string): Promise<number | undefined> {
  const lines = (await readFile(join(data, 'postmaster.pid'), 'utf8').catch(() => '')).split('\n');
  const [pid, port] = [Number(lines[0]), Number(lines[3])];
  return (await isListening(pid, port, '127.0.0.1')) ? port : undefined;
}

/** After a reboot, a process id in a file may be another program's. */
export async function isListening(pid: number, port: number, host: string): Promise<boolean> {
  try {
    process.kill(pid, 0);
    const socket = connect(port, host);
    await once(socket, 'connect');
    socket.destroy();
    return true;
  } catch {
    return false;
  }
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
