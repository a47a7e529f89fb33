import { builtInNodes, builtInTriggers } from '../built-ins.js';
import type { NodeDefinition } from '../definitions/node.js';
import type { TriggerDefinition } from '../definitions/trigger.js';
import { WorkflowError } from '../errors.js';
import { assertNesting } from '../source/nesting.js';
import { readSource } from '../source/read-source.js';
import { Validator } from '../source/validate.js';
import { documentSchema } from './document-schema.js';
import { parseSettings, StepParser } from './parse-steps.js';
import { createResourceReader, type WorkflowResources } from './resources.js';
import type { Workflow, WorkflowTask } from './workflow.js';

/** Types to use beside the built-in ones. */
export interface WorkflowTypes {
  nodes?: Iterable<NodeDefinition> | undefined;
  triggers?: Iterable<TriggerDefinition> | undefined;
}

/** What a workflow needs besides its text. */
export interface ParseWorkflowOptions extends WorkflowTypes {
  /** Where templates and the like come from. Default: the folder of `fileName`. */
  resources?: WorkflowResources | undefined;
  /** Shown in errors and findings. */
  fileName?: string | undefined;
}

export function byType<Definition extends { type: string }>(
  builtIn: readonly Definition[],
  added: Iterable<Definition> = [],
): Map<string, Definition> {
  const types = new Map<string, Definition>();
  for (const definition of [...builtIn, ...added]) {
    if ((types.get(definition.type) ?? definition) !== definition) {
      throw new WorkflowError(
        'REPEATED_TYPE',
        `Two definitions have the type "${definition.type}".`,
      );
    }
    types.set(definition.type, definition);
  }
  return types;
}

/**
 * Reads a workflow from YAML or JSON, as text or bytes, or from an object. A `SourceError` lists
 * mistakes of form; those of meaning, such as an unknown type, are for `checkWorkflow` to find.
 */
export function parseWorkflow(
  input: string | Uint8Array | object,
  options: ParseWorkflowOptions = {},
): Workflow {
  const { fileName } = options;
  const nodeTypes = byType<NodeDefinition>(builtInNodes, options.nodes);
  const triggerTypes = byType<TriggerDefinition>(builtInTriggers, options.triggers);
  const source = readSource(input, fileName);
  assertNesting(source);
  const validator = new Validator(source);
  const document = validator.parse(documentSchema, source.data, []);
  if (document === undefined) throw validator.toError();

  const steps = new StepParser(validator, nodeTypes);
  const tasks = document.tasks.map(
    ({ id, name, active, trigger, steps: written }, index): WorkflowTask => {
      const definition = triggerTypes.get(trigger.type);
      const config =
        definition &&
        parseSettings(validator, definition.schema, trigger, ['type'], ['tasks', index, 'trigger']);
      return {
        id: id ?? `task-${index + 1}`,
        name,
        active,
        index,
        trigger: { type: trigger.type, definition, config: config ?? {} },
        ...steps.parseTask(written ?? [], ['tasks', index, 'steps']),
      };
    },
  );
  if (validator.problems.length > 0) throw validator.toError();

  const { name, locale, timeZone, fields, states, templates, translations } = document;
  return {
    name,
    locale,
    timeZone,
    fields,
    states,
    templates,
    translations,
    tasks,
    nodeTypes,
    triggerTypes,
    fileName,
    source: source.text ?? JSON.stringify(source.data),
    readResource: createResourceReader(options.resources, fileName),
    positionOf: source.positionOf,
  };
}
