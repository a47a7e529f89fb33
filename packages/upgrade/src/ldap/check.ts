import { quoted } from '../collections.js';
import type { Alignment, Finding } from '../findings.js';
import type { Snapshot } from '../snapshot/model.js';
import { findNearEquals, proposeAlignment, serverOf } from './align.js';
import { describeClashes, findClashes } from './clashes.js';
import { findLosses } from './losses.js';
import { clientNames, findServices } from './services.js';

const words: Record<Alignment['differences'][number], string> = {
  url: 'the spelling of the URL',
  searchUser: 'the search user or its password',
  baseDn: 'the base DN',
  filter: 'the filter',
  startTls: 'StartTLS',
  loginAttributes: 'the login attributes',
};

export function* checkLdap(snapshot: Snapshot): Generator<Finding> {
  const services = findServices(snapshot);
  for (const set of findNearEquals(services)) {
    const alignment = proposeAlignment(snapshot, set);
    const losses = findLosses(set);
    const clashes = findClashes(set);
    const differences = alignment.differences.map((aspect) => words[aspect]).join(', ');
    const effect =
      losses.length > 0
        ? 'Sign-in stops at the first that accepts, and gives only its clients.'
        : 'As far as the snapshot shows, nobody loses access while they stay apart.';
    const advice =
      clashes.length > 0
        ? {
            suggestion: `Do not align them yet: one service would find several entries for these logins, and refuse them all: ${describeClashes(clashes)}. Make them unique in the directory and check again, or keep the services apart.`,
          }
        : {
            suggestion:
              'Align the connections before the upgrade, so that they become one service.',
            alignment,
          };
    yield {
      code: 'LDAP_CONNECTIONS_DIFFER',
      severity: losses.length > 0 ? 'error' : 'warning',
      path: set[0].path,
      message: `${quoted(alignment.clients)} all use ${serverOf(set[0].connection.url)}, but differ in ${differences}. They would become ${set.length} login services. ${effect}`,
      losses,
      ...advice,
    };
  }
  for (const service of services) {
    const { path, connection } = service;
    const clients = quoted(clientNames([service]));
    const clashes = findClashes([service]);
    if (clashes.length > 0)
      yield {
        code: 'LDAP_LOGIN_AMBIGUOUS',
        severity: 'error',
        path,
        message: `The login service of ${clients} would find several entries for these logins, and refuse them all: ${describeClashes(clashes)}.`,
        suggestion:
          'Make the logins unique in the directory, or give the clients base DNs that keep them apart.',
      };
    if (connection.bindDn && !connection.bindPassword)
      yield {
        code: 'LDAP_PASSWORD_MISSING',
        severity: 'warning',
        path: `${path}.bindPassword`,
        message: `The search user of ${clients} has no password, so the login service will not work.`,
        suggestion: 'Put it in the snapshot, or set it on the login service after the upgrade.',
      };
  }
}
