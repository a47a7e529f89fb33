import { normalizeLogin } from '@formstage/accounts';
import { groupBy, quoted } from '../collections.js';
import { contains, type Dn, formatDn, parseDn } from './dn.js';
import { loginAttributesOf, type Service } from './services.js';

/** A login that different directory entries have. */
export interface Clash {
  login: string;
  /** Their DNs, or for a member listed by login, where it lies. */
  entries: string[];
}

interface Member {
  login: string;
  /** Its DN, or the base DN below which it lies. */
  place: Dn;
  label: string;
}

/** The logins that one search over all these services would find twice, as far as `members` show. */
export function findClashes(services: Service[]): Clash[] {
  const byLogin = groupBy(membersOf(services), ({ login }) => login);
  return [...byLogin].flatMap(([login, members]) => {
    const deepest = members.reduce((a, b) => (b.place.length > a.place.length ? b : a));
    if (members.every(({ place }) => contains(place, deepest.place))) return [];
    return [{ login, entries: [...new Set(members.map(({ label }) => label))] }];
  });
}

function* membersOf(services: Service[]): Generator<Member> {
  const attributes = new Set(
    services
      .flatMap(({ connection }) => loginAttributesOf(connection))
      .map((name) => name.toLowerCase()),
  );
  for (const { base, clients } of services)
    for (const group of clients.flatMap(({ ldapGroups = [] }) => ldapGroups)) {
      const scope = parseDn(group.baseDn ?? '') ?? base;
      const below = `one below ${formatDn(scope)}`;
      for (const member of group.members ?? []) {
        const dn = parseDn(member);
        if (!dn) {
          yield { login: normalizeLogin(member), place: scope, label: below };
          continue;
        }
        const [attribute = '', ...value] = dn.at(-1)?.key.split('=') ?? [];
        if (attributes.has(attribute) && contains(base, dn))
          yield { login: normalizeLogin(value.join('=')), place: dn, label: member };
      }
    }
}

export function describeClashes(clashes: Clash[]): string {
  return clashes
    .map(({ login, entries }) => `${quoted([login])} (${entries.join(' and ')})`)
    .join(', ');
}
