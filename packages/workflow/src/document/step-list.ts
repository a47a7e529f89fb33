import { z } from 'zod';
import type { WorkflowNode } from './workflow.js';

/** Stands for a list of steps in a schema's input type. */
export type StepListInput = { readonly stepList: true };

/** The key under which a schema leaves steps for the parser to read. */
export const unreadSteps = Symbol.for('formstage.unreadSteps');

/** The schema of a setting that holds steps. In `config` it is a node that the executor can run. */
export function stepList(): z.ZodType<WorkflowNode, StepListInput> {
  const schema = z
    .array(z.unknown().meta({ $ref: '#/$defs/step' }))
    .nullable()
    .transform((steps) => ({ [unreadSteps]: steps ?? [] }));
  return schema as unknown as z.ZodType<WorkflowNode, StepListInput>;
}
