import { randomBytes } from 'node:crypto';
import { chown, mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { PostgresPrograms } from './postgres-programs.js';

/** Made beside its place and then moved there, so that an interrupted first start leaves no half. */
export async function createCluster(
  { account, run }: PostgresPrograms,
  data: string,
  passwordFile: string,
  sync: boolean,
): Promise<void> {
  const password = randomBytes(24).toString('hex');
  await mkdir(dirname(data), { recursive: true, mode: 0o700 });
  await writeFile(passwordFile, password, { mode: 0o600, flush: true });

  const draft = `${data}.new`;
  // The account may be unable to reach the real password file.
  const secrets = await mkdtemp(join(tmpdir(), 'formstage-password-'));
  const readable = join(secrets, 'password');
  try {
    await rm(draft, { recursive: true, force: true });
    await mkdir(draft, { mode: 0o700 });
    await writeFile(readable, password);
    if (account)
      await Promise.all(
        [draft, secrets, readable].map((path) => chown(path, account.uid, account.gid)),
      );
    const flags = ['--username=formstage', '--auth=scram-sha-256', '--encoding=UTF8', '--locale=C'];
    await run('initdb', draft, [...flags, `--pwfile=${readable}`, ...(sync ? [] : ['--no-sync'])]);
    await rename(draft, data);
  } finally {
    await rm(secrets, { recursive: true, force: true });
  }
}
