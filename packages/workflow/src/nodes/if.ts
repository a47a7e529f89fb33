import { z } from 'zod';
import { checkCondition } from '../conditions/check-condition.js';
import { conditionSchema } from '../conditions/condition.js';
import { defineNode } from '../definitions/node.js';
import { noResults } from '../descriptors/results.js';
import { stepList } from '../document/step-list.js';

export const ifNode = defineNode({
  type: 'if',
  description: 'Runs "then" if its test holds, and "else" if not.',
  schema: z.object({
    test: conditionSchema,
    then: stepList().optional(),
    else: stepList().optional(),
  }),
  results: noResults,
  flow: () => ({ kind: 'binary-selection' }),
  children: (config) => [config.then, config.else],
  check: ({ test }, context) => checkCondition(test, ['test'], context),
  diagram: (config, { steps, test }) => ({
    kind: 'choice',
    name: `${test(config.test)}?`,
    yes: steps(config.then),
    no: steps(config.else),
  }),
  execute: async (config, { executor, node, test }) =>
    executor.attemptToExecuteChild(node, (await test(config.test)) ? 0 : 1),
});
