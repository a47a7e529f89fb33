import { z } from 'zod';
import type { NodeDefinition } from '../definitions/node.js';
import { intersectResults, noResults } from '../descriptors/results.js';
import { SourceError } from '../errors.js';
import { isPlainObject } from '../json.js';
import { formatPath, type SourcePath } from '../source/path.js';
import type { Validator } from '../source/validate.js';
import { actionKeys, nodeKeys } from './document-schema.js';
import { unreadSteps } from './step-list.js';
import type { WorkflowNode } from './workflow.js';

// Aliases let a small file stand for many steps.
const maxNodes = 250_000;

const strictSchemas = new WeakMap<z.ZodObject, z.ZodObject>();

/** Reads the settings of a node or trigger: all its keys but `commonKeys`. */
export function parseSettings(
  validator: Validator,
  schema: z.ZodObject,
  written: Record<string, unknown>,
  commonKeys: string[],
  path: SourcePath,
): Record<string, unknown> | undefined {
  const strict = strictSchemas.get(schema) ?? strictly(schema);
  strictSchemas.set(schema, strict);
  const settings = Object.entries(written).filter(
    ([key]) => !commonKeys.includes(key) || Object.hasOwn(schema.shape, key),
  );
  return validator.parse(strict, Object.fromEntries(settings), path, commonKeys);
}

/** A schema that says what to do with other keys is left to do that. */
export function strictly(schema: z.ZodObject): z.ZodObject {
  return schema.def.catchall ? schema : schema.catchall(z.never());
}

/** Turns the steps of a workflow's tasks into nodes. */
export class StepParser {
  #nodes = new Map<string, WorkflowNode>();
  #count = 0;

  constructor(
    private readonly validator: Validator,
    private readonly types: ReadonlyMap<string, NodeDefinition>,
  ) {}

  parseTask(
    steps: unknown[],
    path: SourcePath,
  ): { root: WorkflowNode; nodes: Map<string, WorkflowNode> } {
    this.#nodes = new Map();
    return { root: this.#list(steps, path), nodes: this.#nodes };
  }

  #list(steps: unknown[], path: SourcePath): WorkflowNode {
    this.#count += steps.length;
    if (this.#count > maxNodes) {
      const { source } = this.validator;
      const message = `The workflow has more than ${maxNodes} steps.`;
      const top = path.slice(0, 3);
      throw new SourceError(
        'SOURCE_TOO_LARGE',
        [{ message, path: formatPath(top), position: source.positionOf(top) }],
        source.fileName,
      );
    }
    const list = this.#register({ type: 'sequence', active: true }, undefined, path);
    list.isList = true;
    list.results = noResults;
    list.children = steps.flatMap((step, index) => this.#step(step, [...path, index]) ?? []);
    return list;
  }

  #step(written: unknown, path: SourcePath): WorkflowNode | undefined {
    if (!isPlainObject(written)) {
      this.validator.report(
        path,
        'A step must be a set of keys with a "type".',
        'For example: { type: log, message: Hello }.',
      );
      return undefined;
    }
    const definition = this.types.get(written.type as string);
    const keys = definition?.kind === 'control' ? nodeKeys : actionKeys;
    const common = this.validator.parse(keys, written, path);
    if (common === undefined) return undefined;
    const node = this.#register(common, definition, path);
    if (definition === undefined) return node;

    const config = parseSettings(
      this.validator,
      definition.schema,
      written,
      Object.keys(keys.shape),
      path,
    );
    if (config === undefined) return undefined;
    const lists: WorkflowNode[] = [];
    this.#readLists(config, path, lists);
    node.config = config;
    node.children = definition.children?.(config) ?? lists;
    node.results = intersectResults(definition.results, definition.refineResults?.(config));
    return node;
  }

  /** Replaces each unread list of steps in the settings by its node. */
  #readLists(holder: object, path: SourcePath, lists: WorkflowNode[]): void {
    for (const [key, value] of Object.entries(holder)) {
      if (!Array.isArray(value) && !isPlainObject(value)) continue;
      const inner = [...path, Array.isArray(holder) ? Number(key) : key];
      if (unreadSteps in value) {
        const list = this.#list(value[unreadSteps] as unknown[], inner);
        lists.push(list);
        (holder as Record<string, unknown>)[key] = list;
      } else {
        this.#readLists(value, inner, lists);
      }
    }
  }

  #register(
    { type, id, name, active, timeoutMs, retry }: z.output<typeof actionKeys>,
    definition: NodeDefinition | undefined,
    path: SourcePath,
  ): { -readonly [Key in keyof WorkflowNode]: WorkflowNode[Key] } {
    const key = id === undefined || this.#nodes.has(id) ? formatPath(path) : id;
    const node = {
      key,
      id,
      name,
      type,
      active,
      isList: false,
      definition,
      config: {},
      children: [],
      results: {},
      timeoutMs,
      retry,
      path,
    };
    this.#nodes.set(key, node);
    return node;
  }
}
