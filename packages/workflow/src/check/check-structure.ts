import { flowShapeOf, isLoop } from '../document/flow-shape.js';
import type { Workflow, WorkflowNode } from '../document/workflow.js';
import { didYouMean, suggestFrom } from '../source/suggest.js';
import { error, type Verdict, warning } from './finding.js';
import type { TaskOutline } from './task-outline.js';

type Report = (node: WorkflowNode, setting: string[], verdict: Verdict) => void;

function labelOf({ id, type }: WorkflowNode): string {
  return id === undefined ? `This ${type} step` : `"${id}"`;
}

/** Finds what is wrong with a task's nodes and their order, whatever their settings refer to. */
export function checkStructure(
  outline: TaskOutline,
  { nodeTypes }: Workflow,
  report: Report,
): void {
  const { task, flow, liveNodes } = outline;
  for (const node of task.nodes.values()) {
    if (node.id !== undefined && node.key !== node.id) {
      report(
        node,
        ['id'],
        error(
          'REPEATED_ID',
          `Another step of this task has the id "${node.id}".`,
          'Give each step an id of its own.',
        ),
      );
    }
  }
  for (const node of liveNodes) {
    if (node.isList) continue;
    if (node.definition === undefined) {
      report(
        node,
        ['type'],
        error(
          'UNKNOWN_NODE_TYPE',
          `There is no node type "${node.type}".`,
          didYouMean(node.type, nodeTypes.keys()),
        ),
      );
    }
    checkTransfer(node, outline, report);
  }

  for (const key of flow.getUnreachableNodes({ outermost: true })) {
    const found = task.nodes.get(key);
    const node = found?.isList ? found.children.find((child) => child?.active) : found;
    if (node)
      report(
        node,
        [],
        warning(
          'UNREACHABLE_NODE',
          `${labelOf(node)} can never run.`,
          'Remove it, or the step before it that always ends the flow.',
        ),
      );
  }
  for (const key of flow.getLoopsWithoutExit()) {
    const node = task.nodes.get(key);
    if (node)
      report(
        node,
        [],
        warning(
          'ENDLESS_LOOP',
          `${labelOf(node)} is a loop with no exit.`,
          'Add a break, or a test whose answer can change.',
        ),
      );
  }
}

function checkTransfer(node: WorkflowNode, outline: TaskOutline, report: Report): void {
  const shape = flowShapeOf(node);
  if (typeof shape === 'function' || shape.kind !== 'control-transfer') return;
  const { target, transfer } = shape;
  // A shape that is drawn by hand may be a loop.
  const loops = [...outline.ancestorsOf(node)].filter(
    (outer) => isLoop(outer) || typeof flowShapeOf(outer) === 'function',
  );
  if (loops.some(({ id }) => target === undefined || id === target)) return;
  if (target === undefined) {
    report(
      node,
      [],
      error('NO_SUCH_LOOP', `This ${transfer} is in no loop.`, 'To end the task, use "return".'),
    );
  } else {
    const ids = loops.flatMap(({ id }) => id ?? []);
    report(
      node,
      ['target'],
      error(
        'NO_SUCH_LOOP',
        `This ${transfer} is in no loop with the id "${target}".`,
        suggestFrom(target, ids),
      ),
    );
  }
}
