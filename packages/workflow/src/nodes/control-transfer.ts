import { z } from 'zod';
import { type ControlNodeDefinition, defineNode } from '../definitions/node.js';
import { noResults } from '../descriptors/results.js';

const schema = z.object({
  target: z.string().optional().describe('The id of an enclosing loop. Default: the nearest.'),
});

function defineTransfer<Type extends 'break' | 'continue'>(
  type: Type,
  description: string,
): ControlNodeDefinition<Type, typeof schema> {
  return defineNode({
    type,
    description,
    schema,
    results: noResults,
    flow: ({ target }) => ({ kind: 'control-transfer', transfer: type, target }),
    diagram: ({ target }) => ({ kind: type, target }),
    execute: ({ target }) => ({ type, target }),
  });
}

export const breakNode = defineTransfer('break', 'Ends a loop.');
export const continueNode = defineTransfer('continue', 'Goes on to the next round of a loop.');
