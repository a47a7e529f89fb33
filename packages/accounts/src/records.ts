import { createHash, randomUUID } from 'node:crypto';
import { isText } from './checks.js';
import { AccountsError, notFound, taken } from './errors.js';
import type { User } from './model.js';
import type { AccountSettings, AccountStore, UserRecord } from './store/store.js';

/** Someone else wins each lost round, so only a broken store gets this far. */
const MAX_ROUNDS = 1000;

/** The form in which names and addresses are compared: without case or outer spaces. */
export function normalizeLogin(login: string): string {
  return login.trim().toLowerCase().normalize('NFC');
}

export const digest = (text: string): string => createHash('sha256').update(text).digest('hex');

// Names and addresses share one kind of key, so that a login never means two people.
export const loginKey = (login: string): string => `login:${normalizeLogin(login)}`;
export const directoryKey = (directoryId: string): string => `directory:${directoryId}`;
export const resetKey = (tokenHash: string): string => `reset:${tokenHash}`;

export function keyTaken(key: string | undefined, options?: ErrorOptions): AccountsError {
  const login = key?.startsWith('login:') ? ` "${key.slice('login:'.length)}"` : '';
  return taken(`The name or address${login}`, options);
}

function keysOf({ username, email, directoryId, reset }: Omit<UserRecord, 'keys'>): string[] {
  if (directoryId) return [directoryKey(directoryId)];
  const keys = new Set([loginKey(username)]);
  if (email) keys.add(loginKey(email));
  if (reset) keys.add(resetKey(reset.tokenHash));
  return [...keys];
}

export function newRecord(fields: Omit<UserRecord, 'id' | 'revision' | 'keys'>): UserRecord {
  const record = { id: randomUUID(), revision: 1, keys: [] as string[], ...fields };
  record.keys = keysOf(record);
  return record;
}

export function toUser(record: UserRecord): User {
  const { id, username, email, language, active, passwordReset, clients, kind } = record;
  return {
    id,
    username,
    ...(email !== undefined && { email }),
    ...(language !== undefined && { language }),
    active,
    passwordReset,
    clients,
    kind,
  };
}

export async function requireUser(store: AccountStore, id: string): Promise<UserRecord> {
  const record = isText(id) ? await store.getUser(id) : undefined;
  if (!record) throw notFound('user with the id', id);
  return record;
}

export function requireLocal(record: UserRecord): void {
  if (record.kind === 'directory')
    throw new AccountsError(
      'DIRECTORY_USER',
      `The name, address and password of "${record.username}" are kept in a directory. Change them there.`,
    );
}

/** Runs `change` again if someone else wrote meanwhile. Where it gives nothing, nothing is written. */
export async function changeUser(
  store: AccountStore,
  id: string,
  change: (record: UserRecord) => Partial<UserRecord> | undefined,
): Promise<UserRecord> {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const record = await requireUser(store, id);
    const changes = change(record);
    if (!changes) return record;
    const next = { ...record, ...changes, revision: record.revision + 1 };
    next.keys = keysOf(next);
    if (await store.replaceUser(next)) return next;
  }
  throw new AccountsError('STORE_FAILED', 'The store keeps refusing a change to a user.');
}

/** Like `changeUser`. False if `change` gave nothing. */
export async function changeSettings(
  store: AccountStore,
  change: (settings: AccountSettings) => Partial<AccountSettings> | undefined,
  newUsers: UserRecord[] = [],
): Promise<boolean> {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const settings = await store.getSettings();
    const changes = change(settings);
    if (!changes) return false;
    const next = { ...settings, ...changes, revision: settings.revision + 1 };
    if (await store.replaceSettings(next, newUsers)) return true;
  }
  throw new AccountsError('STORE_FAILED', 'The store keeps refusing a change to the settings.');
}
