import { analyzeFlow, type FlowAnalysis } from '@formstage/flow-graph';
import { flowShapeOf } from '../document/flow-shape.js';
import type { Workflow, WorkflowNode } from '../document/workflow.js';
import { WorkflowError } from '../errors.js';
import { suggestFrom } from '../source/suggest.js';

/** What can be known of a task's order without running it. A node goes by its id, or else its key. */
export function analyzeTask({ tasks }: Workflow, taskId: string): FlowAnalysis {
  const task = tasks.find(({ id }) => id === taskId);
  if (task === undefined) {
    const suggestion = suggestFrom(
      taskId,
      tasks.map(({ id }) => id),
    );
    throw new WorkflowError(
      'UNKNOWN_TASK',
      `There is no task "${taskId}". ${suggestion ?? ''}`.trim(),
    );
  }
  return analyzeNodes(task.root, ({ children }) => children);
}

export function analyzeNodes(
  root: WorkflowNode,
  children: (node: WorkflowNode) => WorkflowNode['children'],
): FlowAnalysis {
  return analyzeFlow(root, {
    id: ({ key }) => key,
    children,
    active: ({ active }) => active,
    shape: flowShapeOf,
  });
}
