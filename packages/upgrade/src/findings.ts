/** What the check found. The README explains each. */
export type FindingCode =
  | 'LDAP_CONNECTIONS_DIFFER'
  | 'LDAP_LOGIN_AMBIGUOUS'
  | 'LDAP_PASSWORD_MISSING'
  | 'MYSQL_5'
  | 'NTLM'
  | 'PRINT_SERVICE_TOO_OLD'
  | 'VERSION_UNKNOWN'
  | 'PLUGIN_KEY_MISSING'
  | 'PLUGIN_KEY_REPEATED'
  | 'PLUGIN_KEY_DIFFERS'
  | 'PLUGIN_FILE_KEY_MISSING'
  | 'PLUGIN_FILE_KEY_REPEATED'
  | 'PLUGIN_REPOSITORY_MISSING'
  | 'PLUGIN_REPOSITORY_UNKNOWN'
  | 'PLUGIN_NOT_CHECKED';

/** Something to settle before the upgrade. It holds no password or hash. */
export interface Finding {
  code: FindingCode;
  severity: 'error' | 'warning';
  /** The place in the snapshot. */
  path: string;
  message: string;
  /** What to do. */
  suggestion: string;
  /** With `LDAP_CONNECTIONS_DIFFER`. */
  losses?: AccessLoss[];
  /** With `LDAP_CONNECTIONS_DIFFER`, unless aligning would leave a login ambiguous. */
  alignment?: Alignment;
}

/** An LDAP group whose members would be accepted by an earlier service, and so miss its client. */
export interface AccessLoss {
  client: string;
  group: string;
  /** The earlier service. If there are several: one that takes everyone, or else the first. */
  loginService: string;
  /** Whether the whole group is sure to lose access. If not, those whom that service finds do. */
  everyone: boolean;
  /** Of the group's `members`, those who are sure to lose access. */
  members: string[];
  /** Those for whom only the directory can tell. */
  possibleMembers: string[];
}

/** Settings that make several clients' connections equal, while each group admits whom it did. */
export interface Alignment {
  clients: string[];
  /** What is not the same in them today. */
  differences: ('url' | 'searchUser' | 'baseDn' | 'filter' | 'startTls' | 'loginAttributes')[];
  connection: {
    url: string;
    startTls?: boolean;
    bindDn?: string;
    baseDn: string;
    filter?: string;
    loginAttributes?: string[];
  };
  /** The client whose search user, with its password, all are to use. */
  searchUserOf: string;
  /** The groups that change, with their new settings. */
  groups: { client: string; name: string; filter: string; baseDn?: string }[];
  /** What to make sure of, since a snapshot cannot show it. */
  cautions: string[];
}
