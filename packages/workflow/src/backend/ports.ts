import type { StoredRun } from '../engine/run.js';
import type { RunCheckpoint } from '../execution/checkpoint.js';
import type { JsonValue } from '../json.js';
import type { SearchTerms, TriggerCriterion } from './criteria.js';
import type { FormRecord, ProjectScope, WorkflowEvent } from './record.js';

/** Which records to list. They come oldest first. */
export interface RecordQuery {
  state?: string | undefined;
  /** The id of the last record of the page before. */
  after?: string | undefined;
  /** Default: all. */
  limit?: number | undefined;
}

/** Keeps records. Their ids sort by age. */
export interface RecordStore {
  get(id: string): Promise<FormRecord | undefined>;
  findByProcessId(processId: string): Promise<FormRecord | undefined>;
  list(query: ProjectScope & RecordQuery): Promise<FormRecord[]>;
  /** Adds the record, or replaces the one with its id. */
  put(record: FormRecord): Promise<void>;
  delete(id: string): Promise<void>;
}

/** Keeps the bytes of uploads and made files, for as long as their record lives. */
export interface FileStore {
  /** Gives the file's id. */
  put(recordId: string, bytes: Uint8Array): Promise<string>;
  get(id: string): Promise<Uint8Array | undefined>;
  delete(id: string): Promise<void>;
  deleteAll(recordId: string): Promise<void>;
}

/** Keeps values that all records of a project share. */
export interface CounterStore {
  /** Replaces a value in one atomic move. `change` is called once. */
  update(
    scope: ProjectScope,
    name: string,
    change: (old: JsonValue | undefined) => JsonValue,
  ): Promise<void>;
}

/** An event that waits for its time. A record has at most one timer of each name. */
export interface RecordTimer extends ProjectScope {
  recordId: string;
  name: string;
  /** Milliseconds since 1970. */
  dueAt: number;
  event: WorkflowEvent;
}

/** Keeps timers until they are due. */
export interface TimerStore {
  /** Replaces the record's timer of that name. */
  set(timer: RecordTimer): Promise<void>;
  cancel(recordId: string, name: string): Promise<void>;
}

/** Everything that a step may change. */
export interface WorkflowStores {
  records: RecordStore;
  files: FileStore;
  counters: CounterStore;
  timers: TimerStore;
}

/** One revision of a project's workflow. */
export interface PublishedWorkflow extends ProjectScope {
  revision: string;
  source: string;
  triggers: { taskIndex: number; type: string; searchTerms: SearchTerms }[];
}

/** Which triggers to find. */
export interface TriggerQuery {
  clientId: string;
  /** Default: every project of the client. */
  projectId?: string | undefined;
  /** Default: each project's newest. */
  revision?: string | undefined;
  /** By trigger type. A type that is not listed matches nothing. */
  criteria: ReadonlyMap<string, TriggerCriterion>;
}

/** Keeps every revision, so that a run can finish on the one it began with. */
export interface WorkflowCatalog {
  /** Also makes it the project's newest. */
  publish(workflow: PublishedWorkflow): Promise<void>;
  sourceOf(scope: ProjectScope, revision: string): Promise<string | undefined>;
  /** In task order. */
  findTriggers(
    query: TriggerQuery,
  ): Promise<{ projectId: string; revision: string; taskIndex: number }[]>;
}

/** One event for one record. */
export interface RunJob extends ProjectScope {
  runId: string;
  revision: string;
  recordId: string;
  event: WorkflowEvent;
  /** Milliseconds since 1970. */
  queuedAt: number;
  fingerprint?: string | undefined;
  /** For a retry: the run that failed, and how far it got. */
  retryOf?: string;
  checkpoint?: RunCheckpoint | undefined;
  /** For a submission: the record that the run begins by storing. */
  newRecord?: FormRecord;
}

/**
 * All that a run cannot repeat passes through here. A durable port stores each result, and on a
 * replay gives it back without calling `work`. If the port itself fails, the run stops unfinished.
 */
export interface StepPort {
  /** Whether results are stored, and may be replayed. */
  readonly durable: boolean;
  step<Result>(name: string, work: () => Promise<Result>): Promise<Result>;
  /** The result is stored together with the changes, so they happen exactly once. */
  transaction<Result>(
    name: string,
    work: (stores: WorkflowStores) => Promise<Result>,
  ): Promise<Result>;
}

/** What an engine offers its backend. */
export interface ProjectWorker {
  run(job: RunJob, steps: StepPort, signal?: AbortSignal): Promise<StoredRun>;
  /** Call when a timer is due. Gives the job to enqueue. */
  jobFor(timer: RecordTimer): RunJob;
}

/** A job that has been stored. */
export interface QueuedJob {
  /** The earlier job, if its idempotency key was known. */
  job: RunJob;
  result(): Promise<StoredRun>;
}

/** Runs one record's jobs in order, and different records' side by side. */
export interface RunQueue {
  enqueue(
    job: RunJob,
    options?: { idempotencyKey?: string | undefined; signal?: AbortSignal | undefined },
  ): Promise<QueuedJob>;
  find(scope: ProjectScope, idempotencyKey: string): Promise<QueuedJob | undefined>;
  /** A record's jobs, oldest first, each with its run once that has ended. */
  history(recordId: string): Promise<{ job: RunJob; run: StoredRun | undefined }[]>;
  /** Starts on a project's jobs and timers. Gives a function that stops, once running jobs end. */
  work(scope: ProjectScope, worker: ProjectWorker): Promise<() => Promise<void>>;
}

/** Where an engine keeps things. Engines of several projects may share one. */
export interface WorkflowBackend extends WorkflowStores {
  catalog: WorkflowCatalog;
  queue: RunQueue;
}
