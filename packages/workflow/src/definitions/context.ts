import type { Placeholders } from '@formstage/placeholders';
import type { FormRecord, StoredFile, SubmittedValues } from '../backend/record.js';
import type { Workflow, WorkflowNode } from '../document/workflow.js';
import type { LogLevel } from '../engine/run.js';

/** What every node is given when it runs. */
export interface BaseNodeContext {
  readonly node: WorkflowNode;
  readonly workflow: Workflow;
  readonly record: Readonly<FormRecord>;
  /** The record's values, with the current row's in their place inside a loop over rows. */
  readonly values: SubmittedValues;
  /** Settings arrive as written. Fill each with the escaper that suits it. */
  readonly placeholders: Placeholders;
  /** Aborts when the run is stopped, or an action's `timeoutMs` runs out. */
  readonly signal: AbortSignal;
  /**
   * The files of these nodes, or else the record's attachments from these upload fields. A loop
   * over files stands for its current one.
   */
  filesOf(names: readonly string[]): StoredFile[];
  log(level: LogLevel, message: string): void;
  /** Gives a value that can be read as `ALWAYS`, whether the node succeeds or fails. */
  setAlways(value: unknown): void;
  /** Notes trouble that does not fail the node. Workflows read it in `SOFT_ERRORS`. */
  softError(code: string, message: string, data?: unknown): void;
}
