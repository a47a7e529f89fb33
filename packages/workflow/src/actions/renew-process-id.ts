import { z } from 'zod';
import { defineAction } from '../definitions/action.js';
import { noResults } from '../descriptors/results.js';
import { descriptors as d } from '../descriptors/value-descriptor.js';

export const renewProcessIdAction = defineAction({
  type: 'renew-process-id',
  description: 'Gives the record a new process id, so that links with the old one stop working.',
  schema: z.object({}),
  results: { ...noResults, success: d.record({ oldProcessId: d.string, newProcessId: d.string }) },
  transactional: true,
  diagram: () => ({ name: 'Renew the process id' }),
  execute: (_, { record }) => ({
    oldProcessId: record.processId,
    newProcessId: record.renewProcessId(),
  }),
});
