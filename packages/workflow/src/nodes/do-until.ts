import { z } from 'zod';
import { checkCondition } from '../conditions/check-condition.js';
import { conditionSchema } from '../conditions/condition.js';
import { constantAnswer } from '../conditions/evaluate.js';
import { defineNode } from '../definitions/node.js';
import { stepList } from '../document/step-list.js';
import { loopResults, runLoop } from './loop.js';

export const doUntilNode = defineNode({
  type: 'do-until',
  description: 'Runs its steps, then tests, and stops once the test holds.',
  schema: z.object({ steps: stepList(), test: conditionSchema }),
  results: loopResults,
  flow: ({ test }) => ({ kind: 'post-test-loop', endless: constantAnswer(test) === false }),
  readsSetting: ({ steps }) => ({ after: steps }),
  check: ({ test }, context) => checkCondition(test, ['test'], context),
  diagram: (config, { steps, test }) => ({
    kind: 'loop',
    name: `${test(config.test)}?`,
    test: 'after',
    repeatOn: 'no',
    steps: steps(config.steps),
  }),
  execute: ({ test }, context) =>
    runLoop(context, async (index) => index === 0 || !(await context.test(test))),
});
