import {
  AndFilter,
  type Client,
  type Entry,
  EqualityFilter,
  type Filter,
  FilterParser,
  NoSuchObjectError,
  OrFilter,
  ResultCodeError,
} from 'ldapts';
import type { LdapConnection, UserFilter } from '../model.js';
import { digest } from '../records.js';
import { type ConnectionLimits, withConnection } from './connection.js';

export interface DirectoryUser {
  directoryId: string;
  username?: string;
  email?: string;
  userFilters: UserFilter[];
}

export type DirectoryAnswer =
  | { outcome: 'accepted'; user: DirectoryUser }
  | { outcome: 'unknown-user' | 'wrong-password' }
  | { outcome: 'ambiguous'; dns: string[] };

/** Servers drop a connection that has too many requests waiting. */
const SEARCHES_AT_ONCE = 20;

/** Finds the entry as the search user, binds as it, and tests the filters. Throws if it cannot tell. */
export async function authenticate(
  service: LdapConnection,
  userFilters: UserFilter[],
  { login, password }: { login: string; password: string },
  limits: ConnectionLimits,
): Promise<DirectoryAnswer> {
  const { bindDn = '', bindPassword = '', baseDn, filter } = service;
  const { loginAttributes = ['uid', 'sAMAccountName', 'mail'] } = service;
  // A name with no password is an anonymous bind, which would quietly find less.
  if (bindDn && !bindPassword) throw new Error('The search user has no password');
  // The login travels as a value in the request, never as filter text, so it cannot be syntax.
  const hasLogin = new OrFilter({
    filters: loginAttributes.map((attribute) => new EqualityFilter({ attribute, value: login })),
  });
  const hasLoginAnd = (text: string): Filter =>
    new AndFilter({ filters: [hasLogin, parseFilter(text)] });

  return withConnection(service, limits, async (client) => {
    if (bindDn) await client.bind(bindDn, bindPassword);
    const { searchEntries } = await client.search(baseDn, {
      filter: filter ? hasLoginAnd(filter) : hasLogin,
      attributes: [...loginAttributes, 'mail', 'entryUUID', 'objectGUID'],
      explicitBufferAttributes: ['objectGUID'],
      sizeLimit: 2,
    });
    const [entry, other] = searchEntries;
    if (!entry?.dn) return { outcome: 'unknown-user' };
    if (other) return { outcome: 'ambiguous', dns: [entry.dn, other.dn] };
    try {
      await client.bind(entry.dn, password);
    } catch (error) {
      // Also for a locked or expired account: a different answer would show that it exists.
      if (error instanceof ResultCodeError) return { outcome: 'wrong-password' };
      throw error;
    }

    // Users may not be allowed to read their own groups.
    await client.bind(bindDn, bindDn && bindPassword);
    const matched: UserFilter[] = [];
    for (let start = 0; start < userFilters.length; start += SEARCHES_AT_ONCE) {
      const batch = userFilters.slice(start, start + SEARCHES_AT_ONCE);
      const found = await Promise.all(
        batch.map((each) => finds(client, entry.dn, hasLoginAnd(each.filter), each.baseDn)),
      );
      matched.push(...batch.filter((_, index) => found[index]));
    }
    const user = {
      directoryId: identify(service, entry),
      username: loginAttributes.map((name) => firstValue(entry, name)).find(Boolean),
      email: firstValue(entry, 'mail'),
      userFilters: matched,
    };
    return { outcome: 'accepted', user };
  });
}

/** The server decides what lies below a base DN, since only it knows how its names compare. */
async function finds(client: Client, dn: string, filter: Filter, base?: string): Promise<boolean> {
  try {
    const scope = base ? 'sub' : 'base';
    const { searchEntries } = await client.search(base ?? dn, {
      scope,
      filter,
      attributes: ['1.1'],
    });
    return searchEntries.some((entry) => entry.dn === dn);
  } catch (error) {
    if (error instanceof NoSuchObjectError) return false;
    throw error;
  }
}

/** ldapts reads `\c3\bc` as two characters, where the standard means the UTF-8 of one. */
function parseFilter(text: string): Filter {
  return FilterParser.parseString(
    text.replace(/(?:\\[89a-f][\da-f])+/gi, (run) =>
      Buffer.from(run.replaceAll('\\', ''), 'hex').toString(),
    ),
  );
}

function firstValue(entry: Entry, attribute: string): string | undefined {
  const name = Object.keys(entry).find((key) => key.toLowerCase() === attribute.toLowerCase());
  const [value] = name === undefined ? [] : [entry[name]].flat();
  return typeof value === 'string' ? value : value?.toString('hex');
}

/**
 * The entry's own id survives a rename, and is not inherited with a reused name. The host is part of
 * it, so that one directory cannot pose as another's user.
 */
function identify({ url }: LdapConnection, entry: Entry): string {
  const { hostname, port } = new URL(url);
  const id = firstValue(entry, 'entryUUID') ?? firstValue(entry, 'objectGUID');
  return digest(`${hostname} ${id ?? `${port} ${entry.dn}`}`.toLowerCase());
}
