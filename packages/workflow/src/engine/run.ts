import type { FormRecord, StoredFile } from '../backend/record.js';
import type { RunCheckpoint } from '../execution/checkpoint.js';
import type { Completion, NodeFailure } from '../execution/completion.js';

/** How much a log entry matters. */
export type LogLevel = 'debug' | 'info' | 'warning' | 'error';

/** What a `log` node wrote, or a warning. */
export interface RunLogEntry {
  level: LogLevel;
  message: string;
}

/** The answer for whoever submitted. */
export type RunResponse =
  | { type: 'page'; html: string; status?: number }
  | { type: 'redirect'; url: string }
  | { type: 'file'; file: StoredFile; inline?: boolean };

/** A task is skipped if its trigger's precondition no longer holds. */
export type TaskStatus = 'succeeded' | 'failed' | 'aborted' | 'skipped';

/** One time that a node ran. */
export interface NodeReport {
  /** See `WorkflowNode.key`. */
  readonly key: string;
  readonly nodeId: string | undefined;
  readonly type: string;
  readonly outcome: Completion['type'] | 'aborted';
}

/** One time that a task came up. */
export interface TaskReport {
  id: string;
  status: TaskStatus;
  /** In the order in which they started. */
  nodes: NodeReport[];
  error?: NodeFailure;
}

/** A run as JSON. */
export interface StoredRun {
  runId: string;
  recordId: string;
  status: 'succeeded' | 'failed' | 'aborted';
  record: Pick<FormRecord, 'processId' | 'state' | 'values' | 'attributes'>;
  /** `base64` holds the bytes if the run deleted its record, and with it the stored files. */
  files: (StoredFile & { nodeId: string; base64?: string })[];
  log: RunLogEntry[];
  tasks: TaskReport[];
  response?: RunResponse;
  error?: { code: string; message: string };
  /** For a retry, if it did not succeed. */
  checkpoint?: RunCheckpoint;
}

/** A file that a run made. */
export interface RunFile extends StoredFile {
  /** The node that made it: its id, or else its key. */
  nodeId: string;
  bytes(): Promise<Uint8Array>;
}

/** What came of one event for one record. */
export interface Run extends Omit<StoredRun, 'files' | 'checkpoint'> {
  files: RunFile[];
}

/** Progress of a run, as it happens. A durable run that is replayed tells its story again. */
export type RunNotice = { runId: string; recordId: string } & RunProgress;

export type RunProgress =
  | { type: 'run-started' }
  | { type: 'task-started'; taskId: string }
  | { type: 'node-started'; taskId: string; node: Omit<NodeReport, 'outcome'> }
  | { type: 'node-finished'; taskId: string; node: NodeReport }
  | { type: 'log'; entry: RunLogEntry }
  | { type: 'task-finished'; task: TaskReport }
  | { type: 'run-finished'; run: Run };
