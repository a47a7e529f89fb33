import { NodeError } from '@formstage/workflow';
import { z } from 'zod';

export const maxRowsSchema = z
  .int()
  .positive()
  .default(10_000)
  .describe('More rows fail the step.');

export function tooManyRows(maxRows: number): NodeError {
  return new NodeError(
    'TOO_MANY_ROWS',
    `The query gives more than ${maxRows} rows. Narrow it, or raise "maxRows".`,
  );
}
