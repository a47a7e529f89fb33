import type { LookupFunction } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { NodeError } from '@formstage/workflow';

/** A database behind the `sql` action. */
export interface SqlConnection {
  /** Parameters are `$1`, `$2` and so on, each once and in order. Stop when the signal aborts. */
  query(
    statement: { text: string; values: (string | number | boolean | null)[] },
    options: { signal: AbortSignal; maxRows: number },
  ): Promise<{ rows: Record<string, unknown>[]; updateCount: number }>;
}

/** A directory behind the `ldap-query` action. */
export interface LdapConnection {
  /** `ldap://` or `ldaps://`. */
  url: string;
  /** Default: an anonymous search. */
  bindDn?: string | undefined;
  bindPassword?: string | undefined;
  /** For `ldaps://`, such as a private `ca`. */
  tls?: ConnectionOptions | undefined;
}

/** How mail leaves. */
export interface MailSettings {
  /** Such as `smtps://user:password@host`. Default: `FORMSTAGE_SMTP_URL`. */
  url?: string | undefined;
  /** For steps that name no sender. Default: `FORMSTAGE_MAIL_FROM`, else `formstage@localhost`. */
  from?: string | undefined;
  /** Takes each mail, as an `.eml` file, when there is no server. Default: the step fails. */
  withoutServer?: ((mail: { name: string; bytes: Uint8Array }) => unknown) | undefined;
}

/** Limits of the actions that use the network. */
export interface NetworkSettings {
  /** For a step with no `timeoutMs` of its own. Default: 30,000. */
  timeoutMs?: number | undefined;
  /** Private addresses or CIDR ranges that a host from a value may have. Default: those in `FORMSTAGE_ALLOW_ADDRESSES`. */
  allowAddresses?: readonly string[] | undefined;
  /** Takes the place of `dns.lookup` for HTTP. Its answers are checked all the same. */
  lookup?: LookupFunction | undefined;
}

/** What the actions need from whoever runs them. Each has a default in the environment, or none is needed. */
export interface ActionSettings {
  mail?: MailSettings | undefined;
  /** By name: a PostgreSQL URL, or a driver of your own. Default: `FORMSTAGE_SQL_<NAME>_URL`. */
  sql?: Readonly<Record<string, string | SqlConnection>> | undefined;
  /** By name. Default: `FORMSTAGE_LDAP_<NAME>_URL`, `_BIND_DN` and `_BIND_PASSWORD`. */
  ldap?: Readonly<Record<string, LdapConnection>> | undefined;
  /** By name: a folder's URL, with user and password. Default: `FORMSTAGE_WEBDAV_<NAME>_URL`. */
  webdav?: Readonly<Record<string, string>> | undefined;
  /** By name, for the `secretHeaders` of `http`. Default: `FORMSTAGE_SECRET_<NAME>`. */
  secrets?: Readonly<Record<string, string>> | undefined;
  network?: NetworkSettings | undefined;
  /** Where `save-to-file-system` starts from. Default: the workflow's folder, else the working one. */
  folder?: string | undefined;
  /** Default: `process.env`. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
}

function variableName(parts: string[]): string {
  return ['FORMSTAGE', ...parts]
    .join('_')
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, '_');
}

/** Only variables that begin with FORMSTAGE_ are read, so a workflow can reach no other secret. */
export function fromEnvironment(
  { env = process.env }: ActionSettings,
  ...parts: string[]
): string | undefined {
  return env[variableName(parts)] || undefined;
}

/** What the settings or the environment have under a name. */
export function named<Value>(
  settings: ActionSettings,
  given: Readonly<Record<string, Value>> | undefined,
  name: string,
  variable: string[],
): Value | string {
  const found =
    (given && Object.hasOwn(given, name) ? given[name] : undefined) ??
    fromEnvironment(settings, ...variable);
  if (found !== undefined) return found;
  throw new NodeError(
    'NOT_CONFIGURED',
    `"${name}" is not set up. Set the environment variable ${variableName(variable)}.`,
  );
}

export function allowedAddresses(settings: ActionSettings): readonly string[] {
  return (
    settings.network?.allowAddresses ??
    fromEnvironment(settings, 'allow addresses')?.match(/[^\s,]+/g) ??
    []
  );
}
