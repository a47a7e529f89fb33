import type { FlowShape } from '@formstage/flow-graph';
import type { z } from 'zod';
import type { ResultDescriptors } from '../descriptors/results.js';
import type { Workflow, WorkflowNode } from '../document/workflow.js';
import type { SourcePath } from '../source/path.js';

/** A path within a node's or a trigger's settings, such as `['cases', 0, 'test']`. */
export type SettingPath = SourcePath;

/** What a type's own check can ask for. `where` opens the message: "In letter.docx: …". */
export interface CheckContext {
  readonly workflow: Workflow;
  report(finding: {
    code: string;
    severity: 'error' | 'warning';
    message: string;
    setting?: SettingPath;
    suggestion?: string | undefined;
  }): void;
  /** Reports a name that is not in `fields`, if the workflow lists its fields. */
  checkField(name: string, setting: SettingPath, where?: string): void;
  /** Reports a name that is not in `states`, if the workflow lists its states. */
  checkState(name: string, setting: SettingPath): void;
  /** Reports a name that `filesOf` could not use here. */
  checkFiles(name: string, setting: SettingPath): void;
  /** Checks placeholders from outside the settings, such as a template's, as if they stood here. */
  checkText(text: string, setting: SettingPath, where?: string): void;
}

/** What node types and trigger types have in common. */
export interface ElementDefinition<Type extends string, Schema extends z.ZodObject> {
  /** The `type` in a workflow file. */
  readonly type: Type;
  /** One sentence, which editors show. */
  readonly description?: string;
  /** Its settings. Unknown keys are refused, and a bare `007` for a string is that text. */
  readonly schema: Schema;
  /** For what `checkWorkflow` cannot see by itself. Placeholders in settings are always checked. */
  check?(config: z.output<Schema>, context: CheckContext): void | Promise<void>;
}

/** What control nodes and actions have in common. */
export interface BaseNodeDefinition<Type extends string, Schema extends z.ZodObject>
  extends ElementDefinition<Type, Schema> {
  /** What it may give. The engine ignores a value that does not fit, and logs a warning. */
  readonly results?: ResultDescriptors;
  /** Narrows `results` for one node's settings. */
  refineResults?(config: z.output<Schema>): ResultDescriptors;
  /** How control passes through it. Default: like an action, running its step lists in order. */
  flow?(config: z.output<Schema>): FlowShape;
  /** Its step lists, in the places that its shape expects. Default: in the schema's order. */
  children?(config: z.output<Schema>): (WorkflowNode | undefined)[];
}
