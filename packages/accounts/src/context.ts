import type { ConnectionOptions } from 'node:tls';
import { checkCount, checkKeys, checkStore } from './checks.js';
import { invalid } from './errors.js';
import type { User } from './model.js';
import { createHasher, type Hasher } from './passwords/scrypt.js';
import { createMemoryAccountStore } from './store/memory.js';
import type { AccountStore } from './store/store.js';

/** A link to mail to a user. */
export interface ResetLink {
  user: User;
  /** The user's address. */
  to: string;
  /** `resetLinks.url`, with the token in its query as `token`. */
  url: string;
  token: string;
  expiresAt: Date;
}

/** What the person signing in is not told. For your log; it holds no secret. */
export type AccountsEvent =
  | {
      type: 'sign-in-refused';
      reason: 'unknown-user' | 'wrong-password' | 'inactive' | 'password-reset';
      userId?: string;
      source?: string;
    }
  | { type: 'login-service-failed'; loginService: string; error: unknown }
  | { type: 'ambiguous-login'; loginService: string; dns: string[] }
  | { type: 'legacy-check-failed'; userId: string; error: unknown }
  | { type: 'reset-link-failed'; userId: string; error: unknown };

/** Every option may be left out. */
export interface AccountsOptions {
  /** Default: a new store in memory. */
  store?: AccountStore;
  /** Checks a password against a hash carried over from another system. */
  verifyLegacyPassword?: (password: string, hash: string, user: User) => boolean | Promise<boolean>;
  resetLinks?: {
    /** Your page that asks for the new password. */
    url: string;
    /** Not awaited: how long a mail takes would show who has an account. */
    send: (link: ResetLink) => unknown;
    /** Default: an hour. */
    lifetimeMs?: number;
  };
  /** For new passwords, in characters. Default: 12. */
  minPasswordLength?: number;
  /** Default: N = 32768, r = 8, p = 3. A hash of another cost is replaced at sign-in. */
  scrypt?: { N?: number; r?: number; p?: number };
  /** Failed attempts allowed in a window. Default: 10 a login and 100 a source, in 15 minutes. */
  throttle?: { perLogin?: number; perSource?: number; windowMs?: number };
  /** The least time that a failed sign-in or a request for a link takes. Default: 1000. */
  minFailureMs?: number;
  ldap?: {
    /** For the whole exchange with one service. Default: 10,000. */
    timeoutMs?: number;
    /** Such as `ca`, for a private certificate authority. */
    tls?: ConnectionOptions;
  };
  /** Whatever it throws is ignored. */
  onEvent?: (event: AccountsEvent) => void;
  /** Milliseconds since 1970. Default: `Date.now`. */
  now?: () => number;
}

export interface Context {
  store: AccountStore;
  hasher: Hasher;
  verifyLegacyPassword: AccountsOptions['verifyLegacyPassword'];
  resetLinks: Required<NonNullable<AccountsOptions['resetLinks']>> | undefined;
  minPasswordLength: number;
  throttle: Required<NonNullable<AccountsOptions['throttle']>>;
  minFailureMs: number;
  ldap: { timeoutMs: number; tls?: ConnectionOptions };
  emit(event: AccountsEvent): void;
  now(): number;
}

export function createContext(options: AccountsOptions): Context {
  checkKeys(options, [
    'store',
    'verifyLegacyPassword',
    'resetLinks',
    'minPasswordLength',
    'scrypt',
    'throttle',
    'minFailureMs',
    'ldap',
    'onEvent',
    'now',
  ]);
  const { store = createMemoryAccountStore(), resetLinks, scrypt, throttle, ldap } = options;
  checkStore(store);
  if (resetLinks) checkKeys(resetLinks, ['url', 'send', 'lifetimeMs'], 'resetLinks.');
  checkKeys(scrypt ?? {}, ['N', 'r', 'p'], 'scrypt.');
  checkKeys(throttle ?? {}, ['perLogin', 'perSource', 'windowMs'], 'throttle.');
  checkKeys(ldap ?? {}, ['timeoutMs', 'tls'], 'ldap.');
  if (resetLinks && !URL.canParse(resetLinks.url)) throw invalid('resetLinks.url', 'a full URL');
  if (resetLinks && typeof resetLinks.send !== 'function')
    throw invalid('resetLinks.send', 'a function');
  return {
    store,
    hasher: createHasher(scrypt),
    verifyLegacyPassword: options.verifyLegacyPassword,
    resetLinks: resetLinks && {
      ...resetLinks,
      lifetimeMs: checkCount('resetLinks.lifetimeMs', resetLinks.lifetimeMs ?? 3_600_000),
    },
    minPasswordLength: checkCount('minPasswordLength', options.minPasswordLength ?? 12, 1, 128),
    throttle: {
      perLogin: checkCount('throttle.perLogin', throttle?.perLogin ?? 10),
      perSource: checkCount('throttle.perSource', throttle?.perSource ?? 100),
      windowMs: checkCount('throttle.windowMs', throttle?.windowMs ?? 900_000),
    },
    minFailureMs: checkCount('minFailureMs', options.minFailureMs ?? 1000, 0),
    ldap: { tls: ldap?.tls, timeoutMs: checkCount('ldap.timeoutMs', ldap?.timeoutMs ?? 10_000) },
    // A broken log must not change the answer, which would tell one refusal from another.
    emit: (event) => void (async () => options.onEvent?.(event))().catch(() => {}),
    now: options.now ?? Date.now,
  };
}
