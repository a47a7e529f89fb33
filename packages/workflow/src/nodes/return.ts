import { z } from 'zod';
import { defineNode } from '../definitions/node.js';
import { noResults } from '../descriptors/results.js';

export const returnNode = defineNode({
  type: 'return',
  description: 'Ends the task.',
  schema: z.object({}),
  results: noResults,
  flow: () => ({ kind: 'return' }),
  diagram: () => ({ kind: 'end' }),
  execute: () => ({ type: 'returned' }),
});
