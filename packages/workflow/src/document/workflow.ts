import type { z } from 'zod';
import type { NodeDefinition } from '../definitions/node.js';
import type { TriggerDefinition } from '../definitions/trigger.js';
import type { ResultDescriptors } from '../descriptors/results.js';
import type { SourcePosition } from '../errors.js';
import type { SourcePath } from '../source/path.js';
import type { fieldSchema } from './document-schema.js';

/** A step of a task, or a list of steps such as `then`. */
export interface WorkflowNode {
  /** Unique in its task: the id, or else where it stands, as in `tasks[0].steps[1]`. */
  readonly key: string;
  readonly id: string | undefined;
  readonly name: string | undefined;
  /** A list of steps has the type `sequence`. */
  readonly type: string;
  readonly active: boolean;
  /** True for a list of steps, which was not written as a node of its own. */
  readonly isList: boolean;
  /** Undefined for a list, and for an unknown type, which fails with `HANDLER_NOT_FOUND`. */
  readonly definition: NodeDefinition | undefined;
  readonly config: Readonly<Record<string, unknown>>;
  /** Of a list, its steps; of any other node, its lists. */
  readonly children: readonly (WorkflowNode | undefined)[];
  /** What it may give, with these settings. */
  readonly results: ResultDescriptors;
  readonly timeoutMs: number | undefined;
  readonly retry: { readonly attempts: number; readonly delayMs: number } | undefined;
  readonly path: SourcePath;
}

/** What starts a task. */
export interface WorkflowTrigger {
  readonly type: string;
  /** Undefined for an unknown type, which never fires. */
  readonly definition: TriggerDefinition | undefined;
  readonly config: Readonly<Record<string, unknown>>;
}

/** A trigger, and the steps that it starts. */
export interface WorkflowTask {
  readonly id: string;
  readonly name: string | undefined;
  readonly active: boolean;
  /** Its place in the workflow's tasks. */
  readonly index: number;
  readonly trigger: WorkflowTrigger;
  /** The list of its steps. */
  readonly root: WorkflowNode;
  /** All its nodes and lists by key, in the order of the file. */
  readonly nodes: ReadonlyMap<string, WorkflowNode>;
}

/** What the workflow says of one form field. */
export type WorkflowField = z.output<typeof fieldSchema>;

/** Reads a file that a workflow names, such as a template. */
export type ResourceReader = (name: string) => Uint8Array | Promise<Uint8Array>;

/** A parsed workflow, with the types and resources that it was given. */
export interface Workflow {
  readonly name: string | undefined;
  readonly locale: string;
  readonly timeZone: string;
  readonly fields: Readonly<Record<string, WorkflowField>> | undefined;
  readonly states: readonly string[] | undefined;
  readonly templates: Readonly<Record<string, string>>;
  readonly translations: Readonly<Record<string, Readonly<Record<string, string>>>>;
  readonly tasks: readonly WorkflowTask[];
  readonly nodeTypes: ReadonlyMap<string, NodeDefinition>;
  readonly triggerTypes: ReadonlyMap<string, TriggerDefinition>;
  readonly fileName: string | undefined;
  /** The text that it was read from; JSON, if it was given as an object. */
  readonly source: string;
  /** Fails with `RESOURCE_NOT_FOUND`. */
  readResource(name: string): Promise<Uint8Array>;
  /** Undefined if the workflow was given as an object. */
  positionOf(path: SourcePath): SourcePosition | undefined;
}
