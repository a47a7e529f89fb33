import type { BpmnBlock } from '@formstage/bpmn-layout';
import type { z } from 'zod';
import type { StoredFile, SubmittedValues, WorkflowEvent } from '../backend/record.js';
import type { Condition } from '../conditions/condition.js';
import type { WorkflowNode } from '../document/workflow.js';
import type { Completion, NodeFailure } from '../execution/completion.js';
import type { ActionDefinition } from './action.js';
import type { BaseNodeContext } from './context.js';
import type { DiagramContext } from './diagram.js';
import type { BaseNodeDefinition, SettingPath } from './element.js';

/** Where new tasks go in the run's queue: next, or after those that wait. */
export type QueuePosition = 'front' | 'back';

/**
 * Runs other nodes. The `attempt` forms give every completion as a value. The `execute` forms throw
 * an abrupt one, which becomes the calling node's own completion unless it is caught. Both throw
 * when the run is aborted, and catching that does not let the run go on.
 */
export interface WorkflowExecutor {
  /** An inactive node completes normally. */
  attemptToExecute(node: WorkflowNode): Promise<Completion>;
  attemptToExecuteChild(parent: WorkflowNode, childIndex: number): Promise<Completion>;
  /** Gives null for an inactive node. */
  execute(node: WorkflowNode): Promise<Extract<Completion, { type: 'normal' }> | null>;
  executeChild(
    parent: WorkflowNode,
    childIndex: number,
  ): Promise<Extract<Completion, { type: 'normal' }> | null>;
  /** Gives false after a `break` for this loop, and true after a normal end or a `continue`. */
  executeLoopBody(loop: WorkflowNode, childIndex?: number): Promise<boolean>;
  /** Whether the node takes this `break` or `continue`; `types` narrows which. */
  isValidControlTransferTarget(
    node: WorkflowNode,
    completion: Completion,
    ...types: ('break' | 'continue')[]
  ): boolean;
  /** Begins counting rounds, from 0. Misuse of the three loop calls fails the node with `LOOP_MISUSE`. */
  loopStart(loop: WorkflowNode): void;
  /** Gives the new round's index. */
  loopNext(loop: WorkflowNode): number;
  loopEnd(loop: WorkflowNode): void;
  /** Makes a failure the `CURRENT_ERROR`, for a catch block. */
  pushException(error: NodeFailure): void;
  popException(): void;
  /** 0 is the innermost. */
  getException(index?: number): NodeFailure | undefined;
  /** Replaces a running node's data, which goes when the node ends. Does nothing for any other. */
  provideExecutionData(node: WorkflowNode, ...data: unknown[]): void;
  getExecutionData(node: WorkflowNode): readonly unknown[];
  /** Queues the tasks that answer, each once however many events it answers. Gives their ids. */
  triggerEvent(
    events: WorkflowEvent | readonly WorkflowEvent[],
    position?: QueuePosition,
  ): Promise<string[]>;
}

/** What a node offers to those inside it while it runs. */
export interface CurrentResult {
  /** Read as `[%$id.CURRENT%]`. */
  value?: unknown;
  files?: readonly StoredFile[];
  attachments?: readonly StoredFile[];
  /** These stand in for the form's values of the same names. */
  values?: SubmittedValues;
}

/** What a control node is given when it runs. */
export interface NodeContext extends BaseNodeContext {
  readonly executor: WorkflowExecutor;
  /** `left` is a value, not a text to fill, for comparisons that have none. */
  test(condition: Condition, left?: unknown): Promise<boolean>;
  setCurrent(current: CurrentResult): void;
  /** For what a replay must not do again, such as reading the time. The result must be JSON. */
  step<Result>(name: string, work: () => Result | Promise<Result>): Promise<Result>;
}

/** A node type that steers the flow. It runs again on a replay, so it must have no effects. */
export interface ControlNodeDefinition<
  Type extends string = string,
  Schema extends z.ZodObject = z.ZodObject,
> extends BaseNodeDefinition<Type, Schema> {
  readonly kind: 'control';
  /** Giving nothing is completing normally. */
  execute(
    config: z.output<Schema>,
    context: NodeContext,
  ): Completion | void | Promise<Completion | undefined> | Promise<void>;
  /** How it is drawn. A step's own `name` replaces the name. Default: by its `flow`. */
  diagram?(config: z.output<Schema>, context: DiagramContext): BpmnBlock;
  /** For a setting that is read while the node runs, such as a loop's test: when that is. */
  readsSetting?(
    config: z.output<Schema>,
    setting: SettingPath,
  ): { before: WorkflowNode } | { after: WorkflowNode } | undefined;
}

/** A node type of either kind. */
export type NodeDefinition = ControlNodeDefinition | ActionDefinition;

/** Defines a node type that steers the flow. One whose `flow` is a loop takes breaks and continues. */
export function defineNode<const Type extends string, Schema extends z.ZodObject>(
  definition: Omit<ControlNodeDefinition<Type, Schema>, 'kind'>,
): ControlNodeDefinition<Type, Schema> {
  return { ...definition, kind: 'control' };
}
