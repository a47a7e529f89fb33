import type { StoredFile } from '../backend/record.js';
import type { CurrentResult } from '../definitions/node.js';
import type { WorkflowNode } from '../document/workflow.js';
import type { NodeReport } from '../engine/run.js';
import type { NodeFailure } from './completion.js';

/** What a node gives besides its completion. */
export interface NodeExtras {
  always?: unknown;
  softErrors?: NodeFailure[];
  files?: readonly StoredFile[];
  attachments?: readonly StoredFile[];
}

export type NodeReports = Readonly<Record<NodeReport['outcome'], NodeReport>>;

/** Made once and shared by all runs, so that the report of a long run is one list of references. */
export function reportsOf({ key, id: nodeId, type }: WorkflowNode): NodeReports {
  const outcomes = ['normal', 'threw', 'returned', 'break', 'continue', 'aborted'] as const;
  return Object.fromEntries(
    outcomes.map((outcome) => [outcome, Object.freeze({ key, nodeId, type, outcome })]),
  ) as NodeReports;
}

/** One execution of a node. A task keeps the latest of each id, for placeholders to read. */
export class Frame {
  running = true;
  succeeded: boolean | undefined = undefined;
  value: unknown = undefined;
  error: NodeFailure | undefined = undefined;
  extras: NodeExtras | undefined = undefined;
  current: CurrentResult | undefined = undefined;
  data: readonly unknown[] | undefined = undefined;
  loopIndex: number | undefined = undefined;

  constructor(
    readonly node: WorkflowNode,
    readonly parent: Frame | undefined,
    readonly depth: number,
    readonly reports: NodeReports,
    /** Its place in the task's report. */
    readonly reportIndex: number,
    /** The height of the exception stack at its start, to which it returns whatever happens. */
    readonly exceptionCount: number,
  ) {}
}
