import { flowShapeOf } from '../document/flow-shape.js';
import type { WorkflowNode } from '../document/workflow.js';
import type { SourcePath } from '../source/path.js';
import { error, type Verdict, warning } from './finding.js';
import { endOf, type TaskOutline } from './task-outline.js';

/** A setting of a node. */
export interface Reader {
  node: WorkflowNode;
  setting: SourcePath;
}

/** Whether `source` will have what `reader` asks of it by then. `slot` is such as `RESULT`. */
export function checkOrder(
  outline: TaskOutline,
  source: WorkflowNode,
  slot: unknown,
  { node, setting }: Reader,
  written: string,
): Verdict | undefined {
  const late =
    node.definition?.kind === 'control'
      ? node.definition.readsSetting?.(node.config, setting)
      : undefined;
  const isRunning = outline.contains(source, node) || (source === node && late !== undefined);
  if (slot === 'CURRENT') {
    if (isRunning) return undefined;
    return error(
      'CURRENT_OUTSIDE_LOOP',
      `${written} has a value only inside "${source.id}".`,
      `After a loop, [%$${source.id}.RESULT%] is the number of its rounds.`,
    );
  }
  const hasCurrentFiles =
    source.results.currentFiles?.maxCount !== 0 ||
    source.results.currentAttachments?.maxCount !== 0;
  if (
    isRunning &&
    (slot === undefined || ((slot === 'FILES' || slot === 'ATTACHMENTS') && hasCurrentFiles))
  )
    return undefined;
  if (isRunning || source === node) {
    return error(
      'NODE_HAS_NOT_RUN',
      `${written} is read before "${source.id}" has ended.`,
      isRunning ? `Inside a loop, read [%$${source.id}.CURRENT.index%].` : undefined,
    );
  }

  const { flow } = outline;
  const lateKey = late && ('before' in late ? late.before.key : endOf(late.after));
  const moment = lateKey !== undefined && flow.mayRun(lateKey) ? lateKey : node.key;
  // Code that never runs has its own finding.
  if (!flow.mayRun(moment) || (moment !== lateKey && late && outline.contains(node, source)))
    return undefined;
  if (!flow.mayHaveFinishedBefore(source.key, moment)) {
    const suggestion = source.active
      ? `Move "${source.id}" to a place that leads here.`
      : `"${source.id}" is not active.`;
    return error(
      'NODE_HAS_NOT_RUN',
      `${written} is always empty: "${source.id}" cannot have run before this step.`,
      suggestion,
    );
  }

  const needsSuccess = slot === 'RESULT' || slot === 'FILES' || slot === 'ATTACHMENTS';
  if (
    needsSuccess
      ? flow.hasCertainlyCompletedBefore(source.key, moment)
      : flow.hasCertainlyFinishedBefore(source.key, moment)
  )
    return undefined;
  if (!needsSuccess && isHandlerOf(outline, source, node)) return undefined;
  const doubt = flow.hasCertainlyFinishedBefore(source.key, moment)
    ? 'may have failed'
    : 'may not have run';
  return warning(
    'NODE_MAY_NOT_HAVE_RUN',
    `${written} may be empty: "${source.id}" ${doubt} before this step.`,
    `Move this step into the branch of "${source.id}", or "${source.id}" out of it.`,
  );
}

/** Asking which of several steps failed is what a catch block is for. */
function isHandlerOf(outline: TaskOutline, source: WorkflowNode, reader: WorkflowNode): boolean {
  for (const outer of outline.ancestorsOf(reader)) {
    if (!outline.contains(outer, source)) continue;
    const shape = flowShapeOf(outer);
    return typeof shape === 'object' && shape.kind === 'exception-handler';
  }
  return false;
}
