/** A person, without any secret. */
export interface User {
  id: string;
  username: string;
  email?: string;
  language?: string;
  active: boolean;
  /** Awaits a new password, and cannot sign in until it is set. */
  passwordReset: boolean;
  /** The clients of which the user is a direct member. */
  clients: string[];
  /** A directory user's account is made at their first sign-in, and has no password here. */
  kind: 'local' | 'directory';
}

/** How to reach a directory, and where its users are. */
export interface LdapConnection {
  /** `ldap://host[:port]` or `ldaps://host[:port]`. */
  url: string;
  /** Secures an `ldap://` connection before anything is sent. Default: false. */
  startTls?: boolean;
  /** The search user. Default: anonymous. */
  bindDn?: string;
  bindPassword?: string;
  baseDn: string;
  /** Only entries that match can sign in. */
  filter?: string;
  /** Compared with the login. Default: `uid`, `sAMAccountName` and `mail`. */
  loginAttributes?: string[];
}

/** Checks passwords against a directory. */
export interface LdapLoginService extends LdapConnection {
  type: 'ldap';
  name: string;
}

/** A client's user search for Kerberos. It is kept for your own ticket handling; `signIn` skips it. */
export interface KerberosLoginService extends LdapConnection {
  type: 'kerberos';
  name: string;
  client: string;
}

/** A way to sign in other than by a password kept here. */
export type LoginService = LdapLoginService | KerberosLoginService;

/** Admits to a client those who sign in through one service and match a filter. */
export interface UserFilter {
  /** Unique within the client. */
  name: string;
  client: string;
  loginService: string;
  filter: string;
  /** Admits only entries at or below this one. Default: the service's base DN. */
  baseDn?: string;
}

/** A successful sign-in. It is plain JSON: keep it in the session, where the user cannot alter it. */
export interface SignedIn {
  user: User;
  /** The service that accepted the password; `system` for a password kept here. */
  loginService: string;
  /** The filters of that service which the user matched. */
  userFilters: { client: string; name: string }[];
  /** Direct memberships, then the clients of those filters. */
  clients: string[];
}

export const SYSTEM_LOGIN = 'system';
