import { z } from 'zod';
import { defineAction } from '../definitions/action.js';
import { noResults } from '../descriptors/results.js';

export const deleteRecordAction = defineAction({
  type: 'delete-record',
  description:
    'Deletes the record with its files and timers. This task goes on, but no later one starts.',
  schema: z.object({}),
  results: noResults,
  transactional: true,
  diagram: () => ({ name: 'Delete the record' }),
  execute: (_, { record }) => record.delete(),
});
