import type { z } from 'zod';
import type { builtInNodes, builtInTriggers } from '../built-ins.js';
import type { Condition, ConditionOperator } from '../conditions/condition.js';
import type { NodeDefinition } from '../definitions/node.js';
import type { TriggerDefinition } from '../definitions/trigger.js';
import type { actionKeys, documentSchema, nodeKeys } from './document-schema.js';
import type { StepListInput } from './step-list.js';

type Settings<Input, Added extends NodeDefinition> = {
  [Key in keyof Input as string extends Key ? never : Key]: WithSteps<Input[Key], Added>;
};

/** As in a file, a number may stand where a test compares text. */
type WrittenCondition =
  | { left?: string | number; op: ConditionOperator; right?: string | number }
  | { all: WrittenCondition[] }
  | { any: WrittenCondition[] }
  | { not: WrittenCondition };

type WithSteps<Value, Added extends NodeDefinition> = Value extends StepListInput
  ? WorkflowStep<Added>[]
  : Value extends Condition
    ? WrittenCondition
    : Value extends readonly (infer Item)[]
      ? StepListInput extends Item[keyof Item]
        ? Settings<Item, Added>[]
        : Value
      : Value;

type StepOf<Definition, Added extends NodeDefinition> = Definition extends NodeDefinition
  ? { type: Definition['type'] } & Omit<
      z.input<Definition['kind'] extends 'action' ? typeof actionKeys : typeof nodeKeys>,
      'type'
    > &
      Settings<z.input<Definition['schema']>, Added>
  : never;

type TriggerOf<Definition> = Definition extends TriggerDefinition
  ? { type: Definition['type'] } & Settings<z.input<Definition['schema']>, never>
  : never;

/** A step as it is written, of a built-in type or one of `Added`. */
export type WorkflowStep<Added extends NodeDefinition = never> = StepOf<
  (typeof builtInNodes)[number] | Added,
  Added
>;

/**
 * A workflow written in TypeScript. Name added types as in
 * `WorkflowDocument<(typeof actions)[number], typeof myTrigger>`.
 */
export type WorkflowDocument<
  Nodes extends NodeDefinition = never,
  Triggers extends TriggerDefinition = never,
> = Omit<z.input<typeof documentSchema>, 'version' | 'tasks'> & {
  version: 1;
  tasks: {
    id?: string;
    name?: string;
    active?: boolean;
    trigger: TriggerOf<(typeof builtInTriggers)[number] | Triggers>;
    steps: WorkflowStep<Nodes>[];
  }[];
};
