import {
  defineAction,
  parseWorkflow,
  type WorkflowDocument,
  type WorkflowStep,
} from '@formstage/workflow';
import { z } from 'zod';

const greet = defineAction({
  type: 'greet',
  schema: z.object({ name: z.string(), times: z.int().default(1) }),
  execute: ({ name, times }) => name.repeat(times),
});

const document: WorkflowDocument<typeof greet> = {
  version: 1,
  tasks: [
    {
      trigger: { type: 'state-timer', after: { days: 1 } },
      steps: [
        {
          type: 'switch',
          value: '[%a%]',
          cases: [
            {
              test: { op: 'empty' },
              steps: [{ type: 'greet', name: 'Ada', retry: { attempts: 2 } }],
            },
          ],
        },
        {
          type: 'if',
          test: { not: { left: '', op: 'less', right: 18 } },
          then: [{ type: 'return' }],
        },
        { type: 'for-each', items: ['a'], steps: [{ id: 'x', type: 'throw', data: { a: [1] } }] },
      ],
    },
  ],
};
parseWorkflow(document, { nodes: [greet] });

export const mistakes: WorkflowStep<typeof greet>[] = [
  // @ts-expect-error: no such type
  { type: 'gret' },
  // @ts-expect-error: "name" is missing, inside a list of steps
  { type: 'try', steps: [{ type: 'greet' }] },
  // @ts-expect-error: no such operator
  { type: 'if', test: { left: '', op: 'is' } },
  // @ts-expect-error: only actions are retried
  { type: 'return', retry: { attempts: 2 } },
];
