import { checkBoolean, checkKeys, checkList, checkStore, checkText } from './checks.js';
import { notFound, taken } from './errors.js';
import type { LoginService, UserFilter } from './model.js';
import { changeSettings, newRecord } from './records.js';
import { checkLoginService, checkReferences, checkUserFilter } from './settings.js';
import type { AccountStore, UserRecord } from './store/store.js';
import { checkUser, type NewUser, USER_KEYS } from './users.js';

/** A user of another system. */
export interface ImportedUser extends Omit<NewUser, 'password'> {
  /** In that system's format. It is checked by `verifyLegacyPassword`. */
  passwordHash?: string;
  /** Drops the hash. A user without a hash awaits a new password in any case. */
  passwordReset?: boolean;
}

const IMPORTED_KEYS = [...USER_KEYS, 'passwordHash', 'passwordReset'] as const;

/** What to add to a store in one step. */
export interface AccountsImport {
  /** A store takes each id once. */
  id: string;
  /** Those that exist already are used. */
  clients?: readonly string[];
  users?: readonly ImportedUser[];
  loginServices?: readonly LoginService[];
  userFilters?: readonly UserFilter[];
}

/** Adds everything or nothing, and overwrites nothing. An id that was imported before is not `applied`. */
export async function importAccounts(
  store: AccountStore,
  data: AccountsImport,
): Promise<{ applied: boolean }> {
  checkStore(store);
  checkKeys(data, ['id', 'clients', 'users', 'loginServices', 'userFilters']);
  const id = checkText('id', data.id);
  const clients = checkEach('clients', data.clients, (name) => checkText('clients', name));
  const users = checkEach('users', data.users, toRecord);
  const loginServices = checkEach('loginServices', data.loginServices, checkLoginService);
  const userFilters = checkEach('userFilters', data.userFilters, checkUserFilter);
  const applied = await changeSettings(
    store,
    (settings) => {
      if (settings.imports.includes(id)) return undefined;
      const known = new Set([...settings.clients, ...clients]);
      for (const user of users)
        for (const client of user.clients) if (!known.has(client)) throw notFound('client', client);
      return checkReferences({
        revision: settings.revision,
        imports: [...settings.imports, id],
        clients: [...known],
        loginServices: distinct(
          [...settings.loginServices, ...loginServices],
          ({ name }) => `The login service name ${JSON.stringify(name)}`,
        ),
        userFilters: distinct(
          [...settings.userFilters, ...userFilters],
          ({ client, name }) => `The user filter name ${JSON.stringify(name)} in "${client}"`,
        ),
      });
    },
    users,
  );
  return { applied };
}

function checkEach<Item, Checked>(
  field: string,
  items: readonly Item[] | undefined,
  check: (item: Item, at: string) => Checked,
): Checked[] {
  return checkList(field, items ?? []).map((item, index) => check(item, `${field}[${index}].`));
}

function toRecord(user: ImportedUser, at: string): UserRecord {
  const fields = checkUser(checkKeys(user, IMPORTED_KEYS, at), at);
  const passwordReset =
    checkBoolean(`${at}passwordReset`, user.passwordReset ?? false) || !user.passwordHash;
  const legacyPasswordHash = passwordReset
    ? undefined
    : checkText(`${at}passwordHash`, user.passwordHash, 2000);
  return newRecord({ ...fields, passwordReset, legacyPasswordHash });
}

function distinct<Item>(items: Item[], describe: (item: Item) => string): Item[] {
  const seen = new Set<string>();
  for (const description of items.map(describe)) {
    if (seen.has(description)) throw taken(description);
    seen.add(description);
  }
  return items;
}
