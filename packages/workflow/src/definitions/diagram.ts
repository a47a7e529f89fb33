import type { BpmnBlock } from '@formstage/bpmn-layout';
import type { Condition } from '../conditions/condition.js';
import type { WorkflowNode } from '../document/workflow.js';

/** Helps a type to say how it is drawn. */
export interface DiagramContext {
  /** A list of steps, as blocks. */
  steps(list: WorkflowNode | undefined): BpmnBlock[];
  /** A setting as people read it: `[%tfName%]` gives `tfName`, and `Dear [%tfName%]` gives `Dear {tfName}`. */
  text(setting: string): string;
  /** A test as people read it, such as `tfAge ≥ 18`. `left` is for comparisons that have none. */
  test(condition: Condition, left?: string): string;
}

/** How an action's task is drawn. Default: a service task that is named after the type. */
export type ActionDiagram = Omit<Extract<BpmnBlock, { kind: 'task' }>, 'kind' | 'id'>;
