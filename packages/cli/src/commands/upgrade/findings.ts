import type { AccessLoss, Alignment, Finding } from '@formstage/upgrade';
import { counted, print } from '../../terminal.js';

export function printFindings(findings: Finding[]): void {
  for (const { severity, message, code, path, suggestion, losses = [], alignment } of findings) {
    print(`${severity}: ${message} [${code} at ${path}]`);
    if (losses.length > 0) print('  Who would lose access:');
    for (const loss of losses) printLoss(loss);
    print(`  To do: ${suggestion}`);
    if (alignment) printAlignment(alignment);
    print('');
  }
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  print(`${counted(errors, 'error')}, ${counted(findings.length - errors, 'warning')}.`);
}

export function exitCodeFor(findings: Finding[]): 0 | 1 {
  return findings.some(({ severity }) => severity === 'error') ? 1 : 0;
}

function printLoss(loss: AccessLoss): void {
  const who = loss.everyone ? 'everyone, since' : 'those whom';
  const finds = loss.everyone ? 'finds them first' : 'finds first';
  print(`    To "${loss.client}", group "${loss.group}": ${who} "${loss.loginService}" ${finds}`);
  for (const member of loss.members) print(`      ${member}`);
  for (const member of loss.possibleMembers) print(`      ${member} (perhaps)`);
}

function printAlignment({ connection, searchUserOf, groups, cautions }: Alignment): void {
  const { url, startTls, bindDn, baseDn, filter = 'none', loginAttributes } = connection;
  print('    In each of these clients, set:');
  print(`      URL          ${url}${startTls ? ', with StartTLS' : ''}`);
  print(`      Search user  ${bindDn ? `${bindDn}, as in "${searchUserOf}"` : 'none'}`);
  print(`      Base DN      ${baseDn}`);
  print(`      Filter       ${filter}`);
  if (loginAttributes) print(`      Login by     ${loginAttributes.join(', ')}`);
  for (const group of groups) {
    print(`    In the group "${group.name}" of "${group.client}", set:`);
    print(`      Filter       ${group.filter}`);
    if (group.baseDn) print(`      Base DN      ${group.baseDn}`);
  }
  for (const caution of cautions) print(`  Mind: ${caution}`);
}
