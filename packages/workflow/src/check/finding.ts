import type { SourceProblem } from '../errors.js';

/** A mistake in a workflow, or something that may be one. */
export interface WorkflowFinding extends SourceProblem {
  code: string;
  severity: 'error' | 'warning';
  /** The id of the node that it stands in, if that has one. */
  nodeId?: string;
}

export type Verdict = Pick<WorkflowFinding, 'code' | 'severity' | 'message'> & {
  suggestion?: string | undefined;
};

export const error = (code: string, message: string, suggestion?: string): Verdict => ({
  code,
  severity: 'error',
  message,
  suggestion,
});

export const warning = (code: string, message: string, suggestion?: string): Verdict => ({
  code,
  severity: 'warning',
  message,
  suggestion,
});
