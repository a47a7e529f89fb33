import type { FlowBuilder, FlowShape, FlowSource } from '@formstage/flow-graph';
import type { WorkflowNode } from './workflow.js';

/** A node that does not tell its shape may fail by itself, and runs its lists in order. */
function inOrder(flow: FlowBuilder): void {
  flow.exit(flow.start, { kind: 'throwing' });
  flow.exit(flow.children.reduce<FlowSource>((from, child) => flow.run(from, child), flow.start));
}

export function flowShapeOf({ isList, definition, config, children }: WorkflowNode): FlowShape {
  if (isList) return { kind: 'sequence' };
  return definition?.flow?.(config) ?? (children.length > 0 ? inOrder : { kind: 'action' });
}

export function isLoop(node: WorkflowNode): boolean {
  const shape = flowShapeOf(node);
  return (
    typeof shape === 'object' && (shape.kind === 'pre-test-loop' || shape.kind === 'post-test-loop')
  );
}
