import { isLdapFilter, isLdapUrl } from '@formstage/accounts';
import { z } from 'zod';
import { parseDn } from '../ldap/dn.js';
import { longList } from './problems.js';

const isBlank = (value: unknown): boolean =>
  value === null || (typeof value === 'string' && value.trim() === '');

/** Database exports say "nothing" with null or an empty string. */
const optional = <Type extends z.ZodType>(type: Type) =>
  z.preprocess((value) => (isBlank(value) ? undefined : value), type.optional());

const line = (maxLength: number) =>
  z
    .string()
    .trim()
    .min(1, 'must not be empty')
    .max(maxLength, { error: `must have at most ${maxLength} characters`, abort: true })
    .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'must be one line, without control characters');

/** Its limits lie within those of accounts, so that every plan can be applied. */
export function createSchema() {
  const name = line(255);
  const flag = z.preprocess((value) => (value === 0 || value === 1 ? !!value : value), z.boolean());
  const language = line(35).regex(
    /^[a-z]{2,8}([-_][a-z\d]{1,8})*$/i,
    'must be a language tag, such as "de" or "en-GB"',
  );
  const dn = line(2000).refine(parseDn, 'must be a DN, such as ou=staff,dc=example,dc=org');
  const filter = line(100_000).refine(isLdapFilter, 'must be an LDAP filter, such as (ou=sales)');
  const version = z.preprocess((value) => (typeof value === 'number' ? `${value}` : value), name);

  const user = z.strictObject({
    username: name,
    // A stand-in such as "n/a" would merge strangers.
    email: optional(line(320).regex(/^[^@\s]+@[^@\s]+$/, 'must be an e-mail address, or empty')),
    active: flag.optional(),
    language: optional(language),
    passwordHash: optional(line(2000)),
  });
  const ldap = z.strictObject({
    url: name.refine(isLdapUrl, 'must be ldap://host[:port] or ldaps://host[:port]'),
    startTls: optional(flag),
    // Active Directory also takes user@domain and DOMAIN\user.
    bindDn: optional(line(2000)),
    bindPassword: optional(z.string().regex(/^[^\0\p{Cs}]*$/u, 'must be text without a NUL')),
    baseDn: dn,
    filter: optional(filter),
    loginAttributes: optional(
      z
        .array(z.string().regex(/^[a-z][\w-]*$/i, 'must be the name of an attribute'))
        .min(1, 'must not be empty'),
    ),
  });
  const group = z.strictObject({
    name,
    filter,
    baseDn: optional(dn),
    members: optional(longList(line(2000))),
  });
  const file = z.strictObject({ name: line(2000), manifest: optional(z.string()) });
  return z.strictObject({
    version: optional(z.literal(1, 'must be 1; this release knows no other format')),
    clients: z.array(
      z.strictObject({
        name,
        language: optional(language),
        users: optional(longList(user)),
        ldap: optional(ldap),
        ldapGroups: optional(longList(group)),
      }),
    ),
    database: optional(z.strictObject({ type: name, version: optional(version) })),
    kerberos: optional(z.strictObject({ enabled: optional(flag), useClientLdap: optional(flag) })),
    ntlm: optional(z.strictObject({ enabled: flag })),
    plugins: optional(
      z.array(z.strictObject({ name, version: optional(version), files: optional(z.array(file)) })),
    ),
  });
}
