import type { LoginService, UserFilter } from '@formstage/accounts';
import type { Finding } from './findings.js';

/** One person in version 8. */
export interface PlannedUser {
  username: string;
  email?: string;
  active: boolean;
  language?: string;
  /** True for a merged user. One without a hash needs a new password too: see `PASSWORD_MISSING`. */
  passwordReset: boolean;
  /** Carried over, unless the password is reset. */
  passwordHash?: string;
  clients: string[];
  /** The version 7 users that this one stands for. */
  sources: { client: string; username: string }[];
}

/** The kind of a change. */
export type ChangeCode =
  | 'USERS_MERGED'
  | 'PASSWORD_RESET'
  | 'PASSWORD_MISSING'
  | 'USER_INACTIVE'
  | 'LANGUAGE_CHOSEN'
  | 'USER_RENAMED'
  | 'LOGIN_SERVICE_CREATED'
  | 'USER_FILTER_CREATED'
  | 'KERBEROS_SERVICE_CREATED';

/** One difference between the two versions. */
export interface Change {
  code: ChangeCode;
  /** The version 8 name of the user, service or filter. */
  subject: string;
  reason: string;
}

/** The version 8 model. It holds hashes and the search users' passwords: see `redactPlan`. */
export interface UpgradePlan {
  /** The same for every plan of the same clients. Secrets and suffixes have no part in it. */
  id: string;
  clients: string[];
  users: PlannedUser[];
  /** In the order in which they are tried. */
  loginServices: LoginService[];
  userFilters: UserFilter[];
  changes: Change[];
  /** As `checkUpgrade` gives them. */
  findings: Finding[];
  /** Set by `redactPlan`. */
  redacted?: true;
}
