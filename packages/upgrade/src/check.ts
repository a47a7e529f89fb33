import type { Finding } from './findings.js';
import { checkLdap } from './ldap/check.js';
import { checkPlugins } from './plugins/check.js';
import type { Snapshot } from './snapshot/model.js';
import { parseSnapshot } from './snapshot/parse.js';

/** What to settle before the upgrade, errors first. Throws a `SnapshotError` for a faulty snapshot. */
export function checkUpgrade(snapshot: Snapshot): Finding[] {
  return findingsOf(parseSnapshot(snapshot));
}

export function findingsOf(snapshot: Snapshot): Finding[] {
  const all = [...checkSystem(snapshot), ...checkLdap(snapshot), ...checkPlugins(snapshot.plugins)];
  return all.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
}

function* checkSystem({ database, ntlm }: Snapshot): Generator<Finding> {
  // MariaDB 10 presents itself to MySQL clients as "5.5.5-10.…-MariaDB".
  const label = `${database?.type} ${database?.version ?? ''}`;
  if (/mysql/i.test(label) && !/mariadb/i.test(label)) {
    const major = /\d+/.exec(label)?.[0];
    const about = { path: 'database.version', suggestion: 'Move to MySQL 8 or later first.' };
    if (major === undefined) {
      const message = 'The version of MySQL is not known, and MySQL 5 is no longer supported.';
      yield { code: 'VERSION_UNKNOWN', severity: 'warning', message, ...about };
    } else if (Number(major) <= 5) {
      const message = `The database is MySQL ${database?.version ?? major}, which is no longer supported.`;
      yield { code: 'MYSQL_5', severity: 'error', message, ...about };
    }
  }
  if (ntlm?.enabled)
    yield {
      code: 'NTLM',
      severity: 'warning',
      path: 'ntlm',
      message: 'NTLM is in use. Version 8 has no settings page for it, and the plan leaves it out.',
      suggestion:
        'Move to Kerberos. formcycle still reads NTLM from ldapauth.properties, but advises strongly against it.',
    };
}
