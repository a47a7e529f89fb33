import { z } from 'zod';
import { defineAction } from '../definitions/action.js';
import { noResults } from '../descriptors/results.js';

export const setSavedAction = defineAction({
  type: 'set-saved',
  description:
    'Marks the record as a draft that its sender will come back to, or clears that mark.',
  schema: z.object({ saved: z.boolean().default(true) }),
  results: noResults,
  transactional: true,
  diagram: ({ saved }) => ({ name: saved ? 'Mark as a draft' : 'Clear the draft mark' }),
  execute: ({ saved }, { record }) => record.setSaved(saved),
});
