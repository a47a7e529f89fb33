import { z } from 'zod';
import { defineNode } from '../definitions/node.js';
import { noResults } from '../descriptors/results.js';

export const emptyNode = defineNode({
  type: 'empty',
  description: 'Does nothing.',
  schema: z.object({}),
  results: noResults,
  diagram: () => ({ kind: 'sequence' }),
  execute() {},
});
