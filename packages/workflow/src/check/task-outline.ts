import type { FlowAnalysis } from '@formstage/flow-graph';
import type { WorkflowNode, WorkflowTask } from '../document/workflow.js';
import { analyzeNodes } from './analyze-task.js';

/** A task's flow, and which node lies in which. */
export class TaskOutline {
  readonly flow: FlowAnalysis;
  /** Those that are active, and lie in no inactive one. */
  readonly liveNodes: WorkflowNode[] = [];
  readonly #parents = new Map<WorkflowNode, WorkflowNode>();

  constructor(readonly task: WorkflowTask) {
    const visit = (node: WorkflowNode, isLive: boolean): void => {
      if (isLive) this.liveNodes.push(node);
      for (const child of node.children) {
        if (child === undefined) continue;
        this.#parents.set(child, node);
        visit(child, isLive && child.active);
      }
    };
    visit(task.root, true);
    // An empty list at the end of a list marks the moment at which a late setting is read.
    this.flow = analyzeNodes(task.root, (node) => {
      const parent = node.isList ? this.#parents.get(node) : undefined;
      const needsEnd =
        parent?.definition?.kind === 'control' && parent.definition.readsSetting !== undefined;
      return needsEnd
        ? [...node.children, { ...node, key: endOf(node), children: [] }]
        : node.children;
    });
  }

  /** Innermost first. */
  *ancestorsOf(node: WorkflowNode): Generator<WorkflowNode> {
    for (let parent = this.#parents.get(node); parent; parent = this.#parents.get(parent))
      yield parent;
  }

  contains(outer: WorkflowNode, inner: WorkflowNode): boolean {
    return (
      outer.path.length < inner.path.length &&
      outer.path.every((step, index) => step === inner.path[index])
    );
  }
}

export function endOf(list: WorkflowNode): string {
  return `${list.key}[end]`;
}
