import { z } from 'zod';
import { checkCondition } from '../conditions/check-condition.js';
import { conditionSchema } from '../conditions/condition.js';
import { constantAnswer } from '../conditions/evaluate.js';
import { defineNode } from '../definitions/node.js';
import { stepList } from '../document/step-list.js';
import { loopResults, runLoop } from './loop.js';

export const whileNode = defineNode({
  type: 'while',
  description: 'Tests first, and repeats its steps while the test holds.',
  schema: z.object({ test: conditionSchema, steps: stepList() }),
  results: loopResults,
  flow: ({ test }) => ({ kind: 'pre-test-loop', endless: constantAnswer(test) === true }),
  readsSetting: ({ steps }) => ({ before: steps }),
  check: ({ test }, context) => checkCondition(test, ['test'], context),
  diagram: (config, { steps, test }) => ({
    kind: 'loop',
    name: `${test(config.test)}?`,
    steps: steps(config.steps),
  }),
  execute: ({ test }, context) => runLoop(context, () => context.test(test)),
});
