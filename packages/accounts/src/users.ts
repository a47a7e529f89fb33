import {
  checkBoolean,
  checkEmail,
  checkKeys,
  checkLanguage,
  checkList,
  checkText,
} from './checks.js';
import type { Context } from './context.js';
import { invalid, notFound } from './errors.js';
import type { User } from './model.js';
import { newPassword } from './passwords/passwords.js';
import { changeUser, newRecord, normalizeLogin, requireLocal, toUser } from './records.js';
import type { AccountStore } from './store/store.js';

/** A user to create. */
export interface NewUser {
  username: string;
  email?: string;
  language?: string;
  /** Without one, the user awaits a reset link or a generated password. */
  password?: string;
  /** Default: true. */
  active?: boolean;
  clients?: string[];
}

export const USER_KEYS = ['username', 'email', 'language', 'active', 'clients'] as const;

/** The fields that new and imported users have in common, checked. `at` begins a field's path. */
export function checkUser(user: NewUser, at = ''): Omit<User, 'id' | 'passwordReset'> {
  const { username, email, language, active = true, clients = [] } = user;
  const names = checkList(`${at}clients`, clients).map((name) => checkText(`${at}clients`, name));
  return {
    kind: 'local',
    username: checkText(`${at}username`, username),
    email: email === undefined ? undefined : checkEmail(`${at}email`, email),
    language: language === undefined ? undefined : checkLanguage(`${at}language`, language),
    active: checkBoolean(`${at}active`, active),
    clients: [...new Set(names)],
  };
}

/** Or anyone could occupy the address of a colleague who has no account yet. */
function refuseForeignAddress(username: string, email = ''): void {
  if (username.includes('@') && normalizeLogin(username) !== normalizeLogin(email))
    throw invalid('username', "without @, unless it is the user's own address");
}

export async function requireClients(store: AccountStore, names: string[]): Promise<void> {
  const known = new Set((await store.getSettings()).clients);
  for (const name of names) if (!known.has(name)) throw notFound('client', name);
}

export async function createUser(context: Context, user: NewUser): Promise<User> {
  const fields = checkUser(checkKeys(user, [...USER_KEYS, 'password']));
  refuseForeignAddress(fields.username, fields.email);
  await requireClients(context.store, fields.clients);
  const secret = user.password === undefined ? {} : await newPassword(context, user.password);
  const record = newRecord({ ...fields, passwordReset: true, ...secret });
  await context.store.addUser(record);
  return toUser(record);
}

export async function updateProfile(
  store: AccountStore,
  id: string,
  profile: { username?: string; language?: string },
): Promise<User> {
  checkKeys(profile, ['username', 'language']);
  const saved = await changeUser(store, id, (record) => {
    let { username, language } = record;
    if (profile.username !== undefined && profile.username !== username) {
      requireLocal(record);
      username = checkText('username', profile.username);
      refuseForeignAddress(username, record.email);
    }
    if (profile.language !== undefined) language = checkLanguage('language', profile.language);
    return { username, language };
  });
  return toUser(saved);
}

export async function changeEmail(store: AccountStore, id: string, address: string): Promise<User> {
  const email = checkEmail('email', address);
  const saved = await changeUser(store, id, (record) => {
    requireLocal(record);
    const isNamedByAddress = normalizeLogin(record.username) === normalizeLogin(record.email ?? '');
    // The old mailbox may be in other hands, so its link is void.
    return { email, reset: undefined, ...(isNamedByAddress && { username: email }) };
  });
  return toUser(saved);
}
