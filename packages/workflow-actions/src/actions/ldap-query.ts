import {
  type ActionDefinition,
  descriptors as d,
  defineAction,
  noResults,
} from '@formstage/workflow';
import { z } from 'zod';
import { exchange, networkErrors } from '../network/exchange.js';
import { maxRowsSchema } from '../network/rows.js';
import { connectionName, errorCodes } from '../schemas.js';
import { type ActionSettings, fromEnvironment, named } from '../settings.js';

const schema = z.object({
  connection: connectionName,
  baseDn: z.string(),
  filter: z.string().min(1),
  scope: z.enum(['base', 'one', 'sub']).default('sub'),
  attributes: z
    .array(z.string())
    .optional()
    .describe('One with several values is a list, and a binary one is base64. Default: all.'),
  maxRows: maxRowsSchema,
});

const values = d.union(d.string, d.list(d.string));

/** Undefined if the attributes are not named one by one. */
function columnsOf(attributes: string[] = []): string[] | undefined {
  return attributes.length === 0 || attributes.some((name) => name === '*' || name === '+')
    ? undefined
    : ['dn', ...attributes];
}

/** RFC 4514. */
function escapeDn(value: string): string {
  return value.replace(
    /^[ #]| $|["+,;<=>\\\0]/g,
    (character) => `\\${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

export function ldapQueryAction(
  settings: ActionSettings,
): ActionDefinition<'ldap-query', typeof schema> {
  return defineAction({
    type: 'ldap-query',
    description: 'Searches a directory on a named connection, page by page.',
    schema,
    results: {
      ...noResults,
      success: d.record({ rows: d.list(d.map(values)) }),
      errors: {
        LDAP_FAILED: d.record({ resultCode: d.integer }),
        ...errorCodes('INVALID_FILTER', 'TOO_MANY_ROWS', 'AUTH_FAILED'),
        ...networkErrors,
      },
    },
    refineResults({ attributes }) {
      const columns = columnsOf(attributes)?.map((name) => [name, values]);
      return columns
        ? { success: d.record({ rows: d.list(d.record(Object.fromEntries(columns))) }) }
        : {};
    },
    async execute({ connection: name, baseDn, filter, ...options }, context) {
      const given = named(settings, settings.ldap, name, ['ldap', name, 'url']);
      const variable = (part: string): string | undefined =>
        fromEnvironment(settings, 'ldap', name, part);
      const connection =
        typeof given === 'string'
          ? { url: given, bindDn: variable('bind dn'), bindPassword: variable('bind password') }
          : given;
      const { search, explainLdap } = await import('../ldap/search.js');
      const { placeholders } = context;
      const query = {
        ...options,
        baseDn: placeholders.replaceAll(baseDn, escapeDn),
        filter: placeholders.replaceAll(filter, 'ldap-filter').trim(),
      };
      const rows = await exchange(context, settings, {
        peer: `the directory "${name}"`,
        secrets: [connection.bindPassword],
        run: (signal) => search(connection, query, signal),
        explain: explainLdap,
      });
      const columns = columnsOf(options.attributes);
      if (columns === undefined) return { rows };
      // The server spells names its own way; the workflow reads them as it asked for them.
      const pick = (row: (typeof rows)[number], wanted: string): unknown =>
        Object.entries(row).find(([key]) => key.toLowerCase() === wanted.toLowerCase())?.[1] ?? [];
      return {
        rows: rows.map((row) =>
          Object.fromEntries(columns.map((wanted) => [wanted, pick(row, wanted)])),
        ),
      };
    },
  });
}
