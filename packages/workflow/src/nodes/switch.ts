import { z } from 'zod';
import { checkCondition } from '../conditions/check-condition.js';
import { type Condition, caseConditionSchema, comparisonsOf } from '../conditions/condition.js';
import { defineNode } from '../definitions/node.js';
import { noResults } from '../descriptors/results.js';
import { stepList } from '../document/step-list.js';

export const switchNode = defineNode({
  type: 'switch',
  description: 'Runs every case that matches, in order, or "default" if none does.',
  schema: z
    .object({
      value: z
        .string()
        .optional()
        .describe('The "left" of each test that has none. It is read once, before the first case.'),
      cases: z.array(
        z.strictObject({
          name: z.string().optional(),
          test: caseConditionSchema,
          steps: stepList(),
        }),
      ),
      default: stepList().optional(),
    })
    .refine(
      ({ value, cases }) =>
        value !== undefined ||
        cases.every(({ test }) =>
          comparisonsOf(test, []).every(([{ left }]) => left !== undefined),
        ),
      {
        path: ['value'],
        error: 'A switch needs a "value", unless each of its tests has a "left".',
      },
    ),
  results: noResults,
  flow: (config) => ({ kind: 'multi-switch', defaultCaseIndex: config.default ? -1 : undefined }),
  readsSetting({ cases }, [key, index]) {
    const steps = key === 'cases' ? cases[Number(index)]?.steps : undefined;
    return steps && { before: steps };
  },
  async check({ cases }, context) {
    for (const [index, { test }] of cases.entries())
      await checkCondition(test, ['cases', index, 'test'], context);
  },
  diagram: ({ value, cases, default: otherwise }, { steps, test, text }) => ({
    kind: 'multi-choice',
    name: text(value ?? '') || 'Which cases match?',
    cases: cases.map((each) => ({
      name: each.name || test(each.test, value),
      steps: steps(each.steps),
    })),
    default: steps(otherwise),
    disjoint: areDisjoint(cases.map((each) => each.test)),
  }),
  async execute(config, { executor, placeholders, test }) {
    const value = placeholders.evaluate(config.value ?? '');
    let matched = false;
    for (const { test: condition, steps } of config.cases) {
      if (!(await test(condition, value))) continue;
      matched = true;
      const completion = await executor.attemptToExecute(steps);
      if (completion.type !== 'normal') return completion;
    }
    return matched || !config.default ? undefined : executor.attemptToExecute(config.default);
  },
});

/** Whether the tests only compare the switch's value with fixed texts that all differ. */
function areDisjoint(tests: readonly Condition[]): boolean {
  const texts = tests.flatMap((test) =>
    'op' in test && test.op === 'equal' && test.left === undefined && !test.right?.includes('[%')
      ? [test.right]
      : [],
  );
  return new Set(texts).size === tests.length;
}
