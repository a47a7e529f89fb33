import { z } from 'zod';
import { builtInNodes, builtInTriggers } from '../built-ins.js';
import type { ElementDefinition } from '../definitions/element.js';
import type { NodeDefinition } from '../definitions/node.js';
import type { TriggerDefinition } from '../definitions/trigger.js';
import type { JsonValue } from '../json.js';
import { actionKeys, documentSchema, nodeKeys, taskSchema } from './document-schema.js';
import { strictly } from './parse-steps.js';
import { byType, type WorkflowTypes } from './parse-workflow.js';
import { stepList } from './step-list.js';

/** A JSON Schema (draft 2020-12) of the workflow file, which gives editors completion. */
export function workflowJsonSchema({ nodes, triggers }: WorkflowTypes = {}): {
  [keyword: string]: JsonValue;
} {
  const steps = [...byType<NodeDefinition>(builtInNodes, nodes).values()].map((definition) =>
    withKeys(definition, (definition.kind === 'action' ? actionKeys : nodeKeys).shape),
  );
  const trigger = z.union(
    [...byType<TriggerDefinition>(builtInTriggers, triggers).values()].map((definition) =>
      withKeys(definition, {}),
    ),
  );
  // The steps are converted as one more property, so that they share the document's definitions.
  const root = documentSchema.extend({
    tasks: z.array(taskSchema.extend({ trigger, steps: stepList() })),
    step: z.union(steps).optional(),
  });
  const schema = z.toJSONSchema(root, {
    io: 'input',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      const { def } = zodSchema._zod;
      // The parser takes a bare number or boolean as the text that was typed.
      if (def.type === 'string')
        Object.assign(jsonSchema, { type: ['string', 'number', 'boolean'] });
      if (def.type === 'record') delete jsonSchema.propertyNames;
    },
  });
  const { step, ...properties } = schema.properties ?? {};
  const result = {
    ...schema,
    title: 'Formstage workflow',
    properties,
    $defs: { ...schema.$defs, step },
  };
  return JSON.parse(JSON.stringify(result));
}

function withKeys(
  { type, description, schema }: ElementDefinition<string, z.ZodObject>,
  common: z.ZodRawShape,
): z.ZodType {
  const typeKey = description ? z.literal(type).describe(description) : z.literal(type);
  return z
    .object({ ...common, ...schema.shape, type: typeKey })
    .catchall(strictly(schema).def.catchall ?? z.never());
}
