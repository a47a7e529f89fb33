import type { FormRecord } from '../backend/record.js';
import type { WorkflowNode } from '../document/workflow.js';
import type { ActionOutcome } from './run-action.js';

/** An action that ran: its node's key, and its outcome unless it gave and asked for nothing. */
export type FinishedAction = string | [key: string, outcome: ActionOutcome];

/** What a retry needs to get back to where a run failed, without repeating an effect. */
export interface RunCheckpoint {
  /** Of the first try, so that the failed action keeps its idempotency key. */
  runId: string;
  /** As it was then, so that tests go the same way. */
  record: FormRecord;
  actions: FinishedAction[];
}

export function toFinishedAction({ key }: WorkflowNode, outcome: ActionOutcome): FinishedAction {
  const { value, failure, extras, requests } = outcome;
  return (value ?? failure ?? extras ?? requests) === undefined && value !== null
    ? key
    : [key, outcome];
}

/** Those before the last that failed, which is the one to try again. */
export function actionsToKeep(actions: FinishedAction[]): FinishedAction[] {
  const failed = actions.findLastIndex((action) => typeof action !== 'string' && action[1].failure);
  return failed < 0 ? actions : actions.slice(0, failed);
}

/** Undefined if the first try got no further, or the workflow has changed at this place. */
export function earlierOutcome(
  action: FinishedAction | undefined,
  node: WorkflowNode,
): ActionOutcome | undefined {
  const [key, outcome] = Array.isArray(action) ? action : [action];
  if (key !== node.key) return undefined;
  return {
    extras: undefined,
    requests: undefined,
    ...outcome,
    elapsedMs: undefined,
    isReused: true,
  };
}
