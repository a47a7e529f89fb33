import { WorkflowError } from '../errors.js';
import { systemClock, type WorkflowClock } from './clock.js';
import {
  memoryCatalog,
  memoryCounters,
  memoryFiles,
  memoryRecords,
  scopeKey,
} from './memory-stores.js';
import type {
  ProjectWorker,
  QueuedJob,
  RecordTimer,
  RunQueue,
  StepPort,
  TimerStore,
  WorkflowBackend,
  WorkflowStores,
} from './ports.js';

const maxHistory = 1000;

/** Keeps everything in this process, and of runs the last 1,000. All is lost when the process ends. */
export function createMemoryBackend({
  clock = systemClock,
}: {
  clock?: WorkflowClock | undefined;
} = {}): WorkflowBackend {
  const workers = new Map<string, ProjectWorker>();
  const lastJobs = new Map<string, Promise<unknown>>();
  const keyedJobs = new Map<string, QueuedJob>();
  const history: Awaited<ReturnType<RunQueue['history']>> = [];
  const cancelers = new Map<string, () => void>();
  /** Timers that came due while their project had no engine. */
  const overdue = new Map<string, RecordTimer>();
  const timerKey = (recordId: string, name: string): string => `${recordId}/${name}`;

  const timers: TimerStore = {
    async set(timer) {
      const key = timerKey(timer.recordId, timer.name);
      void timers.cancel(timer.recordId, timer.name);
      cancelers.set(
        key,
        clock.at(timer.dueAt, async () => {
          cancelers.delete(key);
          const worker = workers.get(scopeKey(timer));
          if (worker) await (await queue.enqueue(worker.jobFor(timer))).result();
          else overdue.set(key, timer);
        }),
      );
    },
    async cancel(recordId, name) {
      const key = timerKey(recordId, name);
      cancelers.get(key)?.();
      cancelers.delete(key);
      overdue.delete(key);
    },
  };

  const stores: WorkflowStores = {
    records: memoryRecords(),
    files: memoryFiles(),
    counters: memoryCounters(),
    timers,
  };
  const steps: StepPort = {
    durable: false,
    step: (_, work) => work(),
    transaction: (_, work) => work(stores),
  };

  const queue: RunQueue = {
    async enqueue(job, { idempotencyKey, signal } = {}) {
      const key = idempotencyKey === undefined ? undefined : scopeKey(job, idempotencyKey);
      const earlier = key && keyedJobs.get(key);
      if (earlier) return earlier;
      const worker = workers.get(scopeKey(job));
      if (!worker)
        throw new WorkflowError(
          'ENGINE_CLOSED',
          `No engine is open for the project "${job.projectId}".`,
        );

      const entry: (typeof history)[number] = { job, run: undefined };
      if (history.push(entry) > maxHistory) history.shift();
      const result = Promise.resolve(lastJobs.get(job.recordId)).then(async () => {
        entry.run = await worker.run(job, steps, signal);
        return entry.run;
      });
      const release = (): void => {
        if (lastJobs.get(job.recordId) === ended) lastJobs.delete(job.recordId);
      };
      const ended = result.then(release, release);
      lastJobs.set(job.recordId, ended);
      const queued = { job, result: () => result };
      if (key) keyedJobs.set(key, queued);
      return queued;
    },
    find: async (scope, idempotencyKey) => keyedJobs.get(scopeKey(scope, idempotencyKey)),
    history: async (recordId) => history.filter(({ job }) => job.recordId === recordId),
    async work(scope, worker) {
      const key = scopeKey(scope);
      workers.set(key, worker);
      for (const timer of [...overdue.values()])
        if (scopeKey(timer) === key) await timers.set(timer);
      return async () => {
        if (workers.get(key) === worker) workers.delete(key);
        await Promise.all(lastJobs.values());
      };
    },
  };

  return { ...stores, catalog: memoryCatalog(), queue };
}
