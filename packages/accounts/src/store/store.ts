import type { LoginService, User, UserFilter } from '../model.js';

/** A user as stored. It is plain JSON, and holds secrets. */
export interface UserRecord extends User {
  /** Starts at 1, and grows by 1 with each change. */
  revision: number;
  /** What the user is found by. No two users share a key. */
  keys: string[];
  passwordHash?: string;
  /** Of another system; replaced at the first sign-in. */
  legacyPasswordHash?: string;
  /** A digest that identifies the directory entry. */
  directoryId?: string;
  reset?: { tokenHash: string; expiresAtMs: number };
}

/** Everything but the users. It is plain JSON, and holds the search users' passwords. */
export interface AccountSettings {
  /** 0 in a new store, and grows by 1 with each change. */
  revision: number;
  clients: string[];
  /** In the order in which they are tried. */
  loginServices: LoginService[];
  userFilters: UserFilter[];
  /** The ids of the imports that are done. */
  imports: string[];
}

/** One page of users, ordered by id. */
export interface UserQuery {
  /** Only direct members of this client. */
  client?: string;
  /** The id of the last user of the page before. */
  after?: string;
  /** Default: 100. */
  limit?: number;
}

/**
 * Where accounts are kept. Each call is atomic, and results are copies. A write that would give two
 * users one key changes nothing and throws an `AccountsError` with the code `NAME_TAKEN`.
 */
export interface AccountStore {
  getUser(id: string): Promise<UserRecord | undefined>;
  findUser(key: string): Promise<UserRecord | undefined>;
  listUsers(query: UserQuery & { limit: number }): Promise<UserRecord[]>;
  addUser(user: UserRecord): Promise<void>;
  /** False, with no change, unless the stored revision is the one before `user.revision`. */
  replaceUser(user: UserRecord): Promise<boolean>;
  /** False if there is no such user. */
  removeUser(id: string): Promise<boolean>;
  getSettings(): Promise<AccountSettings>;
  /** Also adds the users. False, with no change, unless the stored revision is the one before. */
  replaceSettings(settings: AccountSettings, newUsers: UserRecord[]): Promise<boolean>;
  /** Adds one to a counter. One that is missing or has expired starts anew, for `windowMs`. */
  countAttempt(
    key: string,
    nowMs: number,
    windowMs: number,
  ): Promise<{ count: number; expiresAtMs: number }>;
  /** Lowers a counter, but not below 0. */
  forgiveAttempts(key: string, count: number): Promise<void>;
}

export const SWEEP_INTERVAL_MS = 60_000;

export function emptySettings(): AccountSettings {
  return { revision: 0, clients: [], loginServices: [], userFilters: [], imports: [] };
}
