import type { WorkflowClock } from '../backend/clock.js';
import type { RunJob, StepPort, WorkflowBackend, WorkflowStores } from '../backend/ports.js';
import type { FormRecord, WorkflowEvent } from '../backend/record.js';
import type { QueuePosition } from '../definitions/node.js';
import type { Workflow } from '../document/workflow.js';
import type { LogLevel, RunProgress, RunResponse, StoredRun } from '../engine/run.js';
import type { FinishedAction } from './checkpoint.js';
import type { RunGuard } from './run-guard.js';

/** What the tasks of one run share. */
export interface RunState {
  readonly job: RunJob;
  readonly workflow: Workflow;
  readonly backend: WorkflowBackend;
  readonly clock: WorkflowClock;
  readonly guard: RunGuard;
  readonly steps: StepPort;
  /** Undefined while nobody listens. */
  readonly notify: ((progress: RunProgress) => void) | undefined;
  readonly files: StoredRun['files'];
  record: FormRecord;
  recordDeleted: boolean;
  response: RunResponse | undefined;
  /** Those that have ended, in order. */
  readonly actions: FinishedAction[];
  /** In a retry, until it is past what the first try did: that, and the record as it is stored now. */
  retracing: { actions: FinishedAction[]; present: FormRecord } | undefined;
  log(level: LogLevel, message: string): void;
  /** Stores a record's new form, or deletes it, and brings its timers in line. */
  save(
    stores: WorkflowStores,
    before: FormRecord | undefined,
    after: FormRecord | undefined,
    log: RunState['log'],
  ): Promise<void>;
  triggerEvents(events: readonly WorkflowEvent[], position: QueuePosition): Promise<string[]>;
}
