import type { BpmnBlock } from '@formstage/bpmn-layout';
import type { DiagramContext } from '../definitions/diagram.js';
import { flowShapeOf } from '../document/flow-shape.js';
import type { WorkflowNode } from '../document/workflow.js';
import { typeLabel } from './labels.js';

/** A type that does not say how it is drawn still shows how control passes through it. */
export function defaultBlock(node: WorkflowNode, { steps }: DiagramContext): BpmnBlock {
  const shape = flowShapeOf(node);
  const name = node.name ?? typeLabel(node.type);
  const lists = node.children.map((list) => list && steps(list));
  const all = lists.flatMap((list) => list ?? []);
  if (typeof shape === 'function')
    return lists.length > 0 ? { kind: 'sub-process', name, steps: all } : { kind: 'task', name };
  switch (shape.kind) {
    case 'action':
      return { kind: 'task', name, type: 'service' };
    case 'returning-action':
      return {
        kind: 'sequence',
        steps: [{ kind: 'task', name, type: 'service' }, { kind: 'end' }],
      };
    case 'return':
      return { kind: 'end', name };
    case 'throw':
      return { kind: 'throw', name };
    case 'control-transfer':
      if (shape.transfer !== 'break' && shape.transfer !== 'continue') return { kind: 'end', name };
      return { kind: shape.transfer === 'break' ? 'break' : 'continue', target: shape.target };
    case 'sequence':
      return { kind: 'sub-process', name, steps: all };
    case 'binary-selection':
      return { kind: 'choice', name, yes: lists[0], no: lists[1] };
    case 'pre-test-loop':
      return { kind: 'loop', name, steps: all };
    case 'post-test-loop':
      return { kind: 'loop', name, test: 'after', steps: all };
    case 'exception-handler':
      return { kind: 'try', name, steps: lists[0], catch: lists[1], finally: lists[2] };
    case 'multi-switch': {
      const cases = lists.map((list, index) => ({ name: `case ${index + 1}`, steps: list }));
      const { defaultCaseIndex } = shape;
      const [fallback] = defaultCaseIndex === undefined ? [] : cases.splice(defaultCaseIndex, 1);
      return { kind: 'multi-choice', name, cases, default: fallback?.steps };
    }
  }
}
