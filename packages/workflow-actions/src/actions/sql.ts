import { createPlaceholders } from '@formstage/placeholders';
import {
  type ActionDefinition,
  descriptors as d,
  defineAction,
  NodeError,
  noResults,
} from '@formstage/workflow';
import { z } from 'zod';
import { reasonOf } from '../errors.js';
import { exchange, networkErrors } from '../network/exchange.js';
import { maxRowsSchema, tooManyRows } from '../network/rows.js';
import { connectionName, errorCodes } from '../schemas.js';
import { type ActionSettings, named } from '../settings.js';

const schema = z.object({
  connection: connectionName,
  query: z.string().min(1).describe('One statement. Each placeholder becomes a bound parameter.'),
  maxRows: maxRowsSchema,
});

export function sqlAction(settings: ActionSettings): ActionDefinition<'sql', typeof schema> {
  return defineAction({
    type: 'sql',
    description: 'Runs an SQL statement on a named connection.',
    schema,
    results: {
      ...noResults,
      success: d.record({ rows: d.list(d.map(d.any)), updateCount: d.integer }),
      errors: {
        SQL_FAILED: d.record({ sqlState: d.string }),
        ...errorCodes('TOO_MANY_ROWS', 'AUTH_FAILED'),
        ...networkErrors,
      },
    },
    check({ query }, { workflow, report }) {
      try {
        createPlaceholders({ templates: workflow.templates }).toSql(query);
      } catch (error) {
        report({
          code: 'INVALID_PLACEHOLDER',
          severity: 'error',
          message: `${reasonOf(error)}.`,
          setting: ['query'],
        });
      }
    },
    async execute({ connection: name, query, maxRows }, context) {
      const given = named(settings, settings.sql, name, ['sql', name, 'url']);
      const isUrl = typeof given === 'string';
      const connection = isUrl
        ? (await import('../sql/postgres.js')).postgresConnection(given)
        : given;
      const statement = context.placeholders.toSql(query);
      const { rows, updateCount } = await exchange(context, settings, {
        peer: `the database "${name}"`,
        secrets: isUrl ? [given] : [],
        run: (signal) => connection.query(statement, { signal, maxRows }),
        explain(error) {
          // Another driver's errors cannot be told apart.
          if (isUrl && error.severity === undefined) return undefined;
          const sqlState = String(error.sqlState ?? error.code ?? '');
          const message = `The database "${name}" answered: ${reasonOf(error)}.`;
          if (sqlState.startsWith('28')) return new NodeError('AUTH_FAILED', message);
          if (/^(?:08(?!P01)|57P0[12])/.test(sqlState))
            return new NodeError('CONNECTION_LOST', message);
          if (/^(?:3D000|53300|57P03)/.test(sqlState))
            return new NodeError('CONNECTION_FAILED', message);
          return new NodeError('SQL_FAILED', message, { data: { sqlState } });
        },
      });
      if (rows.length > maxRows) throw tooManyRows(maxRows);
      const json = JSON.stringify(rows, (_, value) =>
        typeof value === 'bigint' ? String(value) : value,
      );
      return { rows: JSON.parse(json), updateCount };
    },
  });
}
