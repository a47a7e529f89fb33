import { normalizeLogin } from '@formstage/accounts';
import type { AccessLoss } from '../findings.js';
import type { SnapshotLdapGroup } from '../snapshot/model.js';
import { contains, type Dn, overlap, parseDn } from './dn.js';
import type { Service } from './services.js';

/** Sign-in stops at the first service that accepts, so later services' groups are never asked. */
export function findLosses(services: Service[]): AccessLoss[] {
  const firstListedBy = new Map<string, Service>();
  for (const service of services.toReversed())
    for (const { ldapGroups = [] } of service.clients)
      for (const { members = [] } of ldapGroups)
        for (const member of members) firstListedBy.set(memberKey(member), service);

  return services.flatMap((service, index) => {
    const earlier = services.slice(0, index).filter(({ base }) => overlap(base, service.base));
    return service.clients.flatMap(({ name: client, ldapGroups = [] }) =>
      ldapGroups.flatMap((group) => {
        const loss = lossOf(group, service, earlier, firstListedBy);
        return loss ? [{ client, group: group.name, ...loss }] : [];
      }),
    );
  });
}

function memberKey(member: string): string {
  return JSON.stringify(parseDn(member)?.map(({ key }) => key) ?? normalizeLogin(member));
}

function lossOf(
  group: SnapshotLdapGroup,
  own: Service,
  earlier: Service[],
  firstListedBy: Map<string, Service>,
): Omit<AccessLoss, 'client' | 'group'> | undefined {
  const scope = parseDn(group.baseDn ?? '') ?? own.base;
  const rivals = earlier.filter(({ base }) => overlap(base, scope));
  const takesAll = (place: Dn): Service | undefined =>
    rivals.find(
      ({ base, connection: { filter, loginAttributes } }) =>
        contains(base, place) &&
        (!filter || filter === own.connection.filter) &&
        String(loginAttributes) === String(own.connection.loginAttributes),
    );
  const takerOfAll = takesAll(scope);
  const rival = takerOfAll ?? rivals[0];
  if (!rival) return undefined;

  const [members, possibleMembers]: [string[], string[]] = [[], []];
  for (const member of group.members ?? []) {
    const place = parseDn(member) ?? scope;
    const listedBy = firstListedBy.get(memberKey(member));
    if (takesAll(place) || (listedBy && rivals.includes(listedBy))) members.push(member);
    else if (rivals.some(({ base }) => overlap(base, place))) possibleMembers.push(member);
  }
  if (group.members?.length && members.length + possibleMembers.length === 0) return undefined;
  return { loginService: rival.name, everyone: !!takerOfAll, members, possibleMembers };
}
