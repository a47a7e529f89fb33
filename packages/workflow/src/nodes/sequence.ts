import { z } from 'zod';
import { defineNode } from '../definitions/node.js';
import { noResults } from '../descriptors/results.js';
import { stepList } from '../document/step-list.js';

export const sequenceNode = defineNode({
  type: 'sequence',
  description: 'Runs its steps in order.',
  schema: z.object({ steps: stepList() }),
  results: noResults,
  flow: () => ({ kind: 'sequence' }),
  diagram: (config, { steps }) => ({ kind: 'sequence', steps: steps(config.steps) }),
  execute: ({ steps }, { executor }) => executor.attemptToExecute(steps),
});
