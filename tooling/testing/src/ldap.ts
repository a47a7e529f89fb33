import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, vi } from 'vitest';
import { freePort } from './postgres.js';
import { findProgram } from './programs.js';

export interface TestLdap {
  /** Read the addresses inside a test or hook. */
  url: string;
  /** With TLS from the first byte. It answers only if `settings` name a certificate. */
  secureUrl: string;
  readonly baseDn: string;
  readonly adminDn: string;
  readonly adminPassword: string;
}

/**
 * Debian's slapd on loopback, for the tests of the calling suite, which needs the programs `slapd`
 * and `slapadd`. `ldif` holds the entries below dc=example,dc=org. `settings` gives more lines of slapd.conf.
 */
export function useLdap(ldif: string, settings: (folder: string) => string = () => ''): TestLdap {
  const baseDn = 'dc=example,dc=org';
  const ldap = {
    url: '',
    secureUrl: '',
    baseDn,
    adminDn: `cn=admin,${baseDn}`,
    adminPassword: 'admin-secret',
  };
  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), 'formstage-test-'));
    const [config, data] = [join(folder, 'slapd.conf'), join(folder, 'data')];
    mkdirSync(data);
    const lines = [
      ...['core', 'cosine', 'inetorgperson'].map(
        (name) => `include /etc/ldap/schema/${name}.schema`,
      ),
      ...[
        'modulepath /usr/lib/ldap',
        'moduleload back_mdb',
        settings(folder),
        'database mdb',
        'dbnosync',
      ],
      ...[
        `directory ${data}`,
        `suffix ${baseDn}`,
        `rootdn ${ldap.adminDn}`,
        `rootpw ${ldap.adminPassword}`,
      ],
    ];
    writeFileSync(config, `${lines.join('\n')}\n`);
    const top = `dn: ${baseDn}\nobjectClass: domain\ndc: example\n\n`;
    execFileSync(findProgram('slapadd') ?? 'slapadd', ['-q', '-f', config], {
      input: `${top}${ldif.trim()}\n`,
    });

    const port = await freePort();
    ldap.url = `ldap://127.0.0.1:${port}`;
    ldap.secureUrl = `ldaps://127.0.0.1:${await freePort()}`;
    const urls = lines.join().includes('TLSCertificateFile')
      ? `${ldap.url} ${ldap.secureUrl}`
      : ldap.url;
    const server = spawn(findProgram('slapd') ?? 'slapd', ['-d', '0', '-f', config, '-h', urls], {
      stdio: 'ignore',
    });
    const ended = once(server, 'exit');
    stop = async () => {
      server.kill('SIGKILL');
      await ended;
      rmSync(folder, { recursive: true, force: true });
    };
    await vi.waitFor(async () => {
      const socket = connect(port, '127.0.0.1');
      await once(socket, 'connect');
      socket.destroy();
    }, 30_000);
  });
  let stop: (() => Promise<void>) | undefined;
  afterAll(() => stop?.());
  return ldap;
}
