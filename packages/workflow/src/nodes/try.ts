import { z } from 'zod';
import { defineNode } from '../definitions/node.js';
import { noResults } from '../descriptors/results.js';
import { stepList } from '../document/step-list.js';

export const tryNode = defineNode({
  type: 'try',
  description: 'Runs "catch" if one of its steps fails, and "finally" however they end.',
  schema: z.object({
    steps: stepList(),
    catch: stepList().optional(),
    finally: stepList().optional(),
  }),
  results: noResults,
  flow: () => ({ kind: 'exception-handler' }),
  children: (config) => [config.steps, config.catch, config.finally],
  diagram: (config, { steps }) => ({
    kind: 'try',
    steps: steps(config.steps),
    catch: config.catch && steps(config.catch),
    finally: steps(config.finally),
  }),
  async execute(config, { executor }) {
    let completion = await executor.attemptToExecute(config.steps);
    if (completion.type === 'threw' && config.catch) {
      executor.pushException(completion.error);
      completion = await executor.attemptToExecute(config.catch);
      executor.popException();
    }
    if (config.finally === undefined) return completion;
    const last = await executor.attemptToExecute(config.finally);
    return last.type === 'normal' ? completion : last;
  },
});
