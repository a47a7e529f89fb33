import { checkBoolean, checkKeys, checkList, checkText } from './checks.js';
import { AccountsError, invalid, notFound } from './errors.js';
import { isLdapFilter, isLdapUrl } from './ldap/syntax.js';
import { type LoginService, SYSTEM_LOGIN, type UserFilter } from './model.js';
import { changeSettings } from './records.js';
import type { AccountSettings, AccountStore } from './store/store.js';

const MAX_DN_LENGTH = 2000;
const MAX_FILTER_LENGTH = 100_000;
const SERVICE_KEYS = [
  'type',
  'name',
  'url',
  'startTls',
  'bindDn',
  'bindPassword',
  'baseDn',
  'filter',
  'loginAttributes',
] as const;
const FILTER_KEYS = ['name', 'client', 'loginService', 'filter', 'baseDn'] as const;

function checkFilter(field: string, value: unknown): string {
  const filter = checkText(field, value, MAX_FILTER_LENGTH);
  if (!isLdapFilter(filter)) throw invalid(field, 'an LDAP filter, such as (ou=sales)');
  return filter;
}

export function checkLoginService(service: LoginService, at = ''): LoginService {
  if (service?.type === 'kerberos') checkKeys(service, [...SERVICE_KEYS, 'client'], at);
  else checkKeys(service, SERVICE_KEYS, at);
  const name = checkText(`${at}name`, service.name);
  if (name === SYSTEM_LOGIN) throw invalid(`${at}name`, `other than "${SYSTEM_LOGIN}"`);
  const { url, startTls, bindDn, bindPassword, baseDn, filter, loginAttributes } = service;
  if (typeof url !== 'string' || !isLdapUrl(url))
    throw invalid(`${at}url`, 'ldap://host[:port] or ldaps://host[:port]');
  if (bindPassword && (typeof bindPassword !== 'string' || /[\0\p{Cs}]/u.test(bindPassword)))
    throw invalid(`${at}bindPassword`, 'text');
  if (loginAttributes !== undefined) {
    const names = checkList(`${at}loginAttributes`, loginAttributes);
    if (names.length === 0 || !names.every((each) => /^[a-z][\w-]*$/i.test(each)))
      throw invalid(`${at}loginAttributes`, 'a list of attribute names');
  }
  const connection = {
    url,
    startTls: startTls === undefined ? undefined : checkBoolean(`${at}startTls`, startTls),
    bindDn: bindDn ? checkText(`${at}bindDn`, bindDn, MAX_DN_LENGTH) : undefined,
    bindPassword: bindPassword || undefined,
    baseDn: checkText(`${at}baseDn`, baseDn, MAX_DN_LENGTH),
    filter: filter ? checkFilter(`${at}filter`, filter) : undefined,
    loginAttributes,
  };
  if (service.type === 'ldap') return { type: 'ldap', name, ...connection };
  if (service.type !== 'kerberos') throw invalid(`${at}type`, '"ldap" or "kerberos"');
  const client = checkText(`${at}client`, service.client);
  return { type: 'kerberos', name, client, ...connection };
}

export function checkUserFilter(filter: UserFilter, at = ''): UserFilter {
  checkKeys(filter, FILTER_KEYS, at);
  return {
    name: checkText(`${at}name`, filter.name),
    client: checkText(`${at}client`, filter.client),
    loginService: checkText(`${at}loginService`, filter.loginService),
    filter: checkFilter(`${at}filter`, filter.filter),
    baseDn: filter.baseDn ? checkText(`${at}baseDn`, filter.baseDn, MAX_DN_LENGTH) : undefined,
  };
}

/** Gives the settings back, if every client and service that they name exists. */
export function checkReferences(settings: AccountSettings): AccountSettings {
  const clients = new Set(settings.clients);
  const ldapServices = new Set<string>();
  for (const service of settings.loginServices) {
    if (service.type === 'ldap') ldapServices.add(service.name);
    else if (!clients.has(service.client)) throw notFound('client', service.client);
  }
  for (const { client, loginService } of settings.userFilters) {
    if (!clients.has(client)) throw notFound('client', client);
    if (!ldapServices.has(loginService)) throw notFound('LDAP login service', loginService);
  }
  return settings;
}

function upsert<Item>(items: Item[], item: Item, isSame: (other: Item) => boolean): Item[] {
  const index = items.findIndex(isSame);
  return index < 0 ? [...items, item] : items.with(index, item);
}

export async function saveLoginService(store: AccountStore, input: LoginService): Promise<void> {
  const service = checkLoginService(input);
  await changeSettings(store, (settings) => {
    const old = settings.loginServices.find(({ name }) => name === service.name);
    // Lists leave the password out, so an edited copy has none. It never goes to another server.
    const keepsPassword = old?.url === service.url && old.bindDn === service.bindDn;
    const bindPassword = service.bindPassword ?? (keepsPassword ? old.bindPassword : undefined);
    if (service.bindDn && !bindPassword) throw invalid('bindPassword', 'given with bindDn');
    const saved = { ...service, bindPassword };
    const loginServices = upsert(settings.loginServices, saved, (other) => other === old);
    return checkReferences({ ...settings, loginServices });
  });
}

export async function removeLoginService(store: AccountStore, name: string): Promise<void> {
  await changeSettings(store, ({ loginServices, userFilters }) => {
    if (!loginServices.some((each) => each.name === name)) throw notFound('login service', name);
    const filter = userFilters.find(({ loginService }) => loginService === name);
    if (filter)
      throw new AccountsError(
        'IN_USE',
        `The user filter "${filter.name}" of "${filter.client}" uses "${name}". Move or remove it first.`,
      );
    return { loginServices: loginServices.filter((each) => each.name !== name) };
  });
}

export async function orderLoginServices(store: AccountStore, names: string[]): Promise<void> {
  await changeSettings(store, ({ loginServices }) => {
    const first = checkList('names', names).map((name) => {
      const service = loginServices.find((each) => each.name === name);
      if (!service) throw notFound('login service', name);
      return service;
    });
    return { loginServices: [...new Set([...first, ...loginServices])] };
  });
}

export async function saveUserFilter(store: AccountStore, input: UserFilter): Promise<void> {
  const filter = checkUserFilter(input);
  const isSame = ({ client, name }: UserFilter) => client === filter.client && name === filter.name;
  await changeSettings(store, (settings) =>
    checkReferences({ ...settings, userFilters: upsert(settings.userFilters, filter, isSame) }),
  );
}

export async function removeUserFilter(
  store: AccountStore,
  filter: Pick<UserFilter, 'client' | 'name'> & Partial<UserFilter>,
): Promise<void> {
  const { client, name } = checkKeys(filter, FILTER_KEYS);
  await changeSettings(store, ({ userFilters }) => {
    const kept = userFilters.filter((each) => each.client !== client || each.name !== name);
    if (kept.length === userFilters.length) throw notFound('user filter', name);
    return { userFilters: kept };
  });
}
