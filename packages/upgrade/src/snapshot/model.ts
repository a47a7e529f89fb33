import type { LdapConnection } from '@formstage/accounts';

/** A version 7 system, in this package's own format. The README says how to fill it. */
export interface Snapshot {
  /** Of this format. Default: 1. */
  version?: 1;
  /** The order decides whose name and language count, and which login service is tried first. */
  clients: SnapshotClient[];
  /** Such as `{ type: 'mysql', version: '5.7.44' }`. */
  database?: { type: string; version?: string };
  kerberos?: {
    /** Default: true. */
    enabled?: boolean;
    /** The option "Use client LDAP server (if configured)". */
    useClientLdap?: boolean;
  };
  ntlm?: { enabled: boolean };
  plugins?: SnapshotPlugin[];
}

/** A client (tenant) with its own users. */
export interface SnapshotClient {
  name: string;
  /** For users who have none. */
  language?: string;
  users?: SnapshotUser[];
  /** The connection used for signing in. */
  ldap?: LdapConnection;
  ldapGroups?: SnapshotLdapGroup[];
}

/** A user of one client, who signs in with a password kept in the system. */
export interface SnapshotUser {
  username: string;
  email?: string | null;
  /** Default: true. */
  active?: boolean;
  language?: string | null;
  passwordHash?: string | null;
}

/** Admits to its client those in the directory who match the filter. */
export interface SnapshotLdapGroup {
  name: string;
  filter: string;
  /** Default: the connection's. */
  baseDn?: string;
  /** The DNs or logins of all who are in it today. With them, the check names who loses access. */
  members?: string[];
}

/** A plug-in, of one JAR or several. */
export interface SnapshotPlugin {
  name: string;
  /** Default: the one in its manifest or file name. */
  version?: string;
  files?: SnapshotPluginFile[];
}

/** A JAR, as `readPluginJar` gives it. */
export interface SnapshotPluginFile {
  name: string;
  /** The text of META-INF/MANIFEST.MF, if it has one. */
  manifest?: string;
}
