import type { BpmnBlock, BpmnProcess, BpmnStart } from '@formstage/bpmn-layout';
import type { DiagramContext } from '../definitions/diagram.js';
import { localizedTriggerName } from '../definitions/trigger.js';
import { isLoop } from '../document/flow-shape.js';
import type { WorkflowNode, WorkflowTask, WorkflowTrigger } from '../document/workflow.js';
import type { TaskReport } from '../engine/run.js';
import { defaultBlock } from './default-block.js';
import { testLabel, textLabel, typeLabel } from './labels.js';

/** A task as a process, whose blocks have the keys of its nodes as ids. */
export function toProcess(task: WorkflowTask, reports: readonly TaskReport[]): BpmnProcess {
  const loops: WorkflowNode[] = [];
  const context: DiagramContext = { steps, text: textLabel, test: testLabel };

  function steps(list: WorkflowNode | undefined): BpmnBlock[] {
    const nodes = list?.isList ? list.children : [list];
    return nodes.flatMap((node) => (node?.active ? blockOf(node) : []));
  }

  function blockOf(node: WorkflowNode): BpmnBlock {
    const depth = loops.length;
    if (isLoop(node)) loops.push(node);
    const block = { ...named(node, ownBlock(node, context)), id: node.key };
    loops.length = depth;
    if (block.kind !== 'break' && block.kind !== 'continue') return block;
    const loop = loops.findLast(({ id }) => block.target === undefined || id === block.target);
    // A jump that no loop takes ends the task.
    return loop
      ? { ...block, target: loop.key }
      : { kind: 'end', id: node.key, name: node.name ?? `${typeLabel(block.kind)} outside a loop` };
  }

  const runs = reports.filter(({ id, status }) => id === task.id && status !== 'skipped');
  const visits = runs.flatMap(({ nodes }) =>
    nodes.map(({ key, outcome }) => ({ id: key, outcome })),
  );
  return {
    id: task.id,
    name: `${task.name ?? task.id}${task.active ? '' : ' (inactive)'}`,
    start: startOf(task.trigger, context),
    steps: steps(task.root),
    trace: runs.length > 0 ? visits : undefined,
  };
}

function ownBlock(node: WorkflowNode, context: DiagramContext): BpmnBlock {
  const { definition, config, type } = node;
  if (!definition?.diagram) return defaultBlock(node, context);
  if (definition.kind === 'control') return definition.diagram(config, context);
  const task = definition.diagram(config, context);
  return { type: 'service', ...task, kind: 'task', name: task.name ?? typeLabel(type) };
}

/** A step's own name replaces the one from its type. A question then moves to the flow. */
function named({ name, definition }: WorkflowNode, block: BpmnBlock): BpmnBlock {
  if (!name?.trim()) return block.name?.trim() === '' ? { ...block, name: undefined } : block;
  if (block.kind === 'sequence' && definition?.diagram && block.steps?.length)
    return { ...block, kind: 'sub-process', name };
  if ((block.kind === 'choice' || block.kind === 'loop') && definition?.diagram)
    return { ...block, name, condition: block.condition ?? block.name?.replace(/\?$/, '') };
  return { ...block, name };
}

function startOf(
  { type, definition, config }: WorkflowTrigger,
  context: DiagramContext,
): BpmnStart {
  if (!definition) return { name: typeLabel(type) };
  const start = definition.diagram?.(config, context);
  return {
    name: start?.name ?? localizedTriggerName(definition, 'en'),
    type: start?.type ?? (definition.schedule ? 'timer' : 'message'),
  };
}
