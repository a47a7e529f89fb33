import type { WorkflowClock } from '../backend/clock.js';
import type { RecordQuery, WorkflowBackend } from '../backend/ports.js';
import type { FormRecord, StoredFile, WorkflowEvent } from '../backend/record.js';
import type { Workflow } from '../document/workflow.js';
import type { RunLimits } from '../execution/run-guard.js';
import type { Run, RunNotice } from './run.js';
import type { Submission } from './submission.js';

/** How to set up an engine. */
export interface EngineOptions {
  workflow: Workflow;
  /** Default: a new one in memory, on `clock`. */
  backend?: WorkflowBackend | undefined;
  /** Default: the system's. */
  clock?: WorkflowClock | undefined;
  limits?: Partial<RunLimits> | undefined;
  /** Default: `default`. */
  clientId?: string | undefined;
  /** Default: `default`. */
  projectId?: string | undefined;
}

/** Settings for one run. */
export interface RunOptions {
  /** Aborts the run. */
  signal?: AbortSignal | undefined;
  /** A second call with the same key starts nothing, and gives the first one's run. */
  idempotencyKey?: string | undefined;
  /** Kept with the run, so that you can tell a true repeat from another use of the key. */
  fingerprint?: string | undefined;
}

/** A submission or event that has been stored, and will be run. */
export interface AcceptedRun {
  runId: string;
  recordId: string;
  processId: string;
  /** True if an earlier call with the same idempotency key stored it. */
  isRepeat: boolean;
  /** That of the call which stored it. */
  fingerprint: string | undefined;
  result(): Promise<Run>;
}

/** One event in a record's history. */
export interface RunEntry {
  runId: string;
  event: WorkflowEvent;
  /** Milliseconds since 1970. */
  queuedAt: number;
  /** The run that this one tries again. */
  retryOf: string | undefined;
  /** Undefined until it has ended. */
  run: Run | undefined;
  /** The workflow as it was for this run. */
  workflow(): Promise<Workflow>;
}

/** Names a record by either of its ids. */
export type RecordKey = { processId: string } | { recordId: string };

/** Runs one workflow. Runs of one record never overlap; those of different records do. */
export interface Engine {
  readonly workflow: Workflow;
  readonly clock: WorkflowClock;
  /** Makes a record, and runs the tasks that answer. A run that fails is a result, not an error. */
  submit(submission: Submission, options?: RunOptions): Promise<Run>;
  /** Like `submit`, but returns as soon as the backend has the submission. */
  accept(submission: Submission, options?: RunOptions): Promise<AcceptedRun>;
  /** Stores any event for one record, and returns as soon as the backend has it. */
  acceptEvent(key: RecordKey, event: WorkflowEvent, options?: RunOptions): Promise<AcceptedRun>;
  /** The run that was accepted under this idempotency key, if any. */
  findAccepted(idempotencyKey: string): Promise<AcceptedRun | undefined>;
  /**
   * Tries a failed or aborted run again, on the present workflow. Actions before the last one that
   * failed are not repeated: their results are reused. A second call gives the same retry.
   */
  retry(key: RecordKey, runId: string): Promise<AcceptedRun>;
  /** Fires a custom event at one record, for `manual` triggers. */
  fire(
    name: string,
    target: RecordKey & Pick<WorkflowEvent, 'data' | 'user'>,
    options?: RunOptions,
  ): Promise<Run>;
  /**
   * Sends any event: to its `recordId`, or else to each record of the project, or of every project
   * of the client. Gives one run for each record.
   */
  dispatch(
    event: WorkflowEvent,
    options?: RunOptions & { scope?: 'project' | 'client' },
  ): Promise<Run[]>;
  getRecord(key: RecordKey): Promise<FormRecord | undefined>;
  listRecords(query?: RecordQuery): Promise<FormRecord[]>;
  /** A record's history, oldest first. */
  listRuns(key: RecordKey): Promise<RunEntry[]>;
  /** Reads an attachment, or a file that a run made. */
  readFile(file: StoredFile): Promise<Uint8Array>;
  /** Follows every run, those of timers too. Gives a function that ends this. Errors are ignored. */
  subscribe(listener: (notice: RunNotice) => void): () => void;
  /** Resolves once the workflow is published and the engine takes jobs. Other calls wait by themselves. */
  ready(): Promise<void>;
  /** Takes no more events, and waits for the runs that are under way. */
  close(): Promise<void>;
}
