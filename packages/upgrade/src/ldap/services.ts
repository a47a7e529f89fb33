import type { LdapConnection, LoginService, UserFilter } from '@formstage/accounts';
import { groupBy, type NonEmpty, quoted } from '../collections.js';
import type { Change, UpgradePlan } from '../plan-model.js';
import type { Snapshot, SnapshotClient } from '../snapshot/model.js';
import { type Dn, parseDn } from './dn.js';

/** The clients whose connections are exactly equal. */
export interface Service {
  name: string;
  /** Of the first client's connection. */
  path: string;
  connection: LdapConnection;
  base: Dn;
  clients: NonEmpty<SnapshotClient>;
}

/** In the order in which version 8 tries them. */
export function findServices({ clients }: Snapshot): Service[] {
  const connected = clients.flatMap((client, index) =>
    client.ldap ? [{ client, index, connection: client.ldap }] : [],
  );
  const equals = groupBy(connected, ({ connection: c }) =>
    JSON.stringify([
      [c.url, !!c.startTls, c.bindDn, c.bindPassword],
      [c.baseDn, c.filter, c.loginAttributes],
    ]),
  );
  return Array.from(equals.values(), ([{ client, index, connection }, ...others]) => ({
    name: `LDAP (${client.name})`,
    path: `clients[${index}].ldap`,
    connection,
    base: parseDn(connection.baseDn) ?? [],
    clients: [client, ...others.map((other) => other.client)],
  }));
}

export const loginAttributesOf = ({ loginAttributes }: LdapConnection): string[] =>
  loginAttributes ?? ['uid', 'sAMAccountName', 'mail'];

export const clientNames = (services: Service[]): string[] =>
  services.flatMap(({ clients }) => clients.map(({ name }) => name));

export const kerberosUsesClientLdap = ({ kerberos }: Snapshot): boolean =>
  kerberos?.useClientLdap === true && kerberos.enabled !== false;

export function planServices(
  snapshot: Snapshot,
): Pick<UpgradePlan, 'loginServices' | 'userFilters' | 'changes'> {
  const loginServices: LoginService[] = [];
  const userFilters: UserFilter[] = [];
  const changes: Change[] = [];
  for (const service of findServices(snapshot)) {
    const { name: loginService, connection, clients } = service;
    loginServices.push({ type: 'ldap', name: loginService, ...connection });
    const what = clients.length > 1 ? 'equal LDAP connections' : 'LDAP connection';
    const reason = `Replaces the ${what} of ${quoted(clientNames([service]))}.`;
    changes.push({ code: 'LOGIN_SERVICE_CREATED', subject: loginService, reason });
    for (const { name: client, ldapGroups = [] } of clients)
      for (const { name, filter, baseDn } of ldapGroups) {
        userFilters.push({ name, client, loginService, filter, baseDn });
        const reason = `Replaces the LDAP group "${name}" of "${client}", on the service "${loginService}".`;
        changes.push({ code: 'USER_FILTER_CREATED', subject: name, reason });
      }
  }
  if (kerberosUsesClientLdap(snapshot))
    for (const { name: client, ldap } of snapshot.clients) {
      if (!ldap) continue;
      const name = `Kerberos (${client})`;
      loginServices.push({ type: 'kerberos', name, client, ...ldap });
      const reason = `Kerberos used each client's LDAP server. That option is gone, so "${client}" gets a service of its own.`;
      changes.push({ code: 'KERBEROS_SERVICE_CREATED', subject: name, reason });
    }
  return { loginServices, userFilters, changes };
}
