import type { LdapConnection } from '@formstage/accounts';
import { groupBy, type NonEmpty, quoted } from '../collections.js';
import { UpgradeError } from '../errors.js';
import type { Alignment } from '../findings.js';
import type { Snapshot } from '../snapshot/model.js';
import { parseSnapshot } from '../snapshot/parse.js';
import { findClashes } from './clashes.js';
import { commonDn, type Dn, formatDn, rootOf } from './dn.js';
import {
  clientNames,
  findServices,
  kerberosUsesClientLdap,
  loginAttributesOf,
  type Service,
} from './services.js';

const aspects: Record<Alignment['differences'][number], (c: LdapConnection) => unknown> = {
  url: (c) => c.url,
  searchUser: (c) => [c.bindDn, c.bindPassword],
  baseDn: (c) => c.baseDn,
  filter: (c) => c.filter,
  startTls: (c) => !!c.startTls,
  loginAttributes: (c) => c.loginAttributes,
};

/** The sets of two or more services that search one tree of one server. */
export function findNearEquals(services: Service[]): NonEmpty<Service>[] {
  const keyOf = ({ connection }: Service, dn: Dn): string =>
    JSON.stringify([serverOf(connection.url), ...dn.map(({ key }) => key)]);
  const roots = new Set(services.map((service) => keyOf(service, rootOf(service.base))));
  const trees = groupBy(services, (service) =>
    service.base
      .map((_, at) => keyOf(service, service.base.slice(0, at + 1)))
      .find((key) => roots.has(key)),
  );
  return [...trees.values()].filter((tree) => tree.length > 1);
}

export function serverOf(url: string): string {
  const { protocol, hostname, port } = new URL(url);
  return `${protocol}//${hostname.toLowerCase()}:${port || (protocol === 'ldaps:' ? 636 : 389)}`;
}

export function proposeAlignment(snapshot: Snapshot, services: NonEmpty<Service>): Alignment {
  const connections = services.map(({ connection }) => connection);
  const differences = (Object.keys(aspects) as Alignment['differences']).filter(
    (aspect) => new Set(connections.map((c) => JSON.stringify(aspects[aspect](c)))).size > 1,
  );
  const { connection: first } = services[0];
  const base = services.map((service) => service.base).reduce(commonDn);
  const donor = services.reduce((best, next) => (reach(next) > reach(best) ? next : best));
  const movesFilter = differences.includes('filter');
  const widens = (service: Service): boolean => service.base.length > base.length;

  // What the connection no longer narrows down, its groups must, or they would admit more people.
  const groups = services.flatMap((service) => {
    const moved = movesFilter ? service.connection.filter : undefined;
    const oldBase = widens(service) ? service.connection.baseDn : undefined;
    return service.clients.flatMap(({ name: client, ldapGroups = [] }) =>
      ldapGroups
        .filter(({ baseDn }) => moved || (oldBase && !baseDn))
        .map(({ name, filter, baseDn }) => ({
          client,
          name,
          filter: moved ? `(&${bracketed(moved)}${bracketed(filter)})` : filter,
          baseDn: baseDn ?? oldBase,
        })),
    );
  });

  const baseDn = differences.includes('baseDn') ? formatDn(base) : first.baseDn;
  const isWider = services.some(widens);
  const cautions = [
    (differences.includes('searchUser') || widens(donor)) &&
      `The search user must be allowed to read all users below ${baseDn}.`,
    (isWider || movesFilter || differences.includes('loginAttributes')) &&
      `Logins must be unique below ${baseDn}: one that finds two entries is refused.`,
    (isWider || movesFilter) &&
      kerberosUsesClientLdap(snapshot) &&
      'Kerberos uses these connections too, and will find more users. Narrow its services again after the upgrade.',
  ];
  return {
    clients: clientNames(services),
    differences,
    connection: {
      url: differences.includes('url') ? first.url.toLowerCase() : first.url,
      startTls: connections.some(({ startTls }) => startTls) || undefined,
      bindDn: donor.connection.bindDn,
      baseDn,
      filter: movesFilter ? undefined : first.filter,
      loginAttributes: differences.includes('loginAttributes')
        ? [...new Set(connections.flatMap(loginAttributesOf))]
        : first.loginAttributes,
    },
    searchUserOf: donor.clients[0].name,
    groups,
    cautions: cautions.filter((caution) => typeof caution === 'string'),
  };
}

/** The search user likeliest to see everything: one that can sign in, with the widest base. */
function reach({ connection: { bindDn, bindPassword }, base }: Service): number {
  return (bindDn ? (bindPassword ? 2 : 0) : 1) + 1 / (base.length + 1);
}

const bracketed = (filter: string): string => (filter.startsWith('(') ? filter : `(${filter})`);

/** A copy of the snapshot with these alignments made. Default: all that the check proposes. */
export function alignSnapshot(snapshot: Snapshot, alignments?: readonly Alignment[]): Snapshot {
  const copy = parseSnapshot(snapshot);
  const clients = new Map(copy.clients.map((client) => [client.name, client]));
  function connected(name: string) {
    const client = clients.get(name);
    if (client?.ldap) return client;
    throw new UpgradeError('INVALID_INPUT', `There is no client ${quoted([name])} with LDAP.`);
  }
  const chosen =
    alignments ??
    findNearEquals(findServices(copy))
      .filter((set) => findClashes(set).length === 0)
      .map((set) => proposeAlignment(copy, set));
  for (const alignment of chosen) {
    const bindPassword = connected(alignment.searchUserOf).ldap?.bindPassword;
    const changes = groupBy(alignment.groups, ({ client }) => client);
    for (const client of alignment.clients.map(connected)) {
      client.ldap = { ...structuredClone(alignment.connection), bindPassword };
      const byName = new Map(changes.get(client.name)?.map((change) => [change.name, change]));
      for (const group of client.ldapGroups ?? []) {
        const { filter, baseDn } = byName.get(group.name) ?? group;
        Object.assign(group, { filter, baseDn });
      }
    }
  }
  return copy;
}
