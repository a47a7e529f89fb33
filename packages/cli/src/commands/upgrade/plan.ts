import { type ChangeCode, planUpgrade, redactPlan, type UpgradePlan } from '@formstage/upgrade';
import { counted, print, printJson } from '../../terminal.js';
import { exitCodeFor, printFindings } from './findings.js';
import { type InputOptions, readSnapshot, withJars } from './inputs.js';

const headings: Record<ChangeCode, string> = {
  USERS_MERGED: 'Merged users. Make sure that each is one person',
  PASSWORD_RESET: 'Reset passwords. These users need a reset link or a generated password',
  PASSWORD_MISSING: 'Users without a password. They cannot sign in until they get one',
  USER_RENAMED: 'Renamed users. Tell them the new name, or to sign in with their address',
  USER_INACTIVE: 'Inactive users. Reactivate those who should keep their access',
  LANGUAGE_CHOSEN: 'Languages. Users can change theirs',
  LOGIN_SERVICE_CREATED: 'LDAP login services, in the order in which they are tried',
  USER_FILTER_CREATED: 'User filters',
  KERBEROS_SERVICE_CREATED: 'Kerberos login services',
};

export async function plan(path: string, options: InputOptions): Promise<void> {
  const shown = redactPlan(planUpgrade(await withJars(await readSnapshot(path, options), options)));
  if (options.json) printJson(shown);
  else printPlan(shown);
  process.exitCode = exitCodeFor(shown.findings);
}

function printPlan(plan: UpgradePlan): void {
  const before = plan.users.reduce((sum, { sources }) => sum + sources.length, 0);
  print(`Version 7: ${counted(before, 'user')} in ${counted(plan.clients.length, 'client')}.`);
  print(
    `Version 8: ${counted(plan.users.length, 'user')}, ${counted(plan.loginServices.length, 'login service')}, ${counted(plan.userFilters.length, 'user filter')}.`,
  );
  for (const [code, heading] of Object.entries(headings)) {
    const changes = plan.changes.filter((change) => change.code === code);
    if (changes.length === 0) continue;
    const lines = changes.map(({ subject, reason }) => `\n  ${subject}: ${reason}`);
    print(`\n${heading} (${changes.length}):${lines.join('')}`);
  }
  print('');
  printFindings(plan.findings);
}
