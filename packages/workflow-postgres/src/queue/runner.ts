import { EventEmitter, once } from 'node:events';
import { DBOS } from '@dbos-inc/dbos-sdk';
import type {
  ProjectScope,
  ProjectWorker,
  RecordTimer,
  RunJob,
  StoredRun,
} from '@formstage/workflow';
import type { Database } from '../database.js';
import { claimTimer } from '../stores/timers.js';
import { durableSteps, Paused } from './durable-steps.js';
import type { Enqueuer } from './enqueuer.js';
import { queueOf, runWorkflow, timerWorkflow } from './names.js';

interface Assignment {
  worker: ProjectWorker;
  running: Set<Promise<unknown>>;
  mustPause: boolean;
}

/** The two DBOS workflows. One interprets any job, whatever its workflow file says. */
export class Runner {
  /** The ids of the workflows that this process is working on, or holds for an engine. */
  readonly active = new Set<string>();
  /** Of jobs that were enqueued here. They count if the job also runs here. */
  readonly signals = new Map<string, AbortSignal>();
  readonly #assignments = new Map<string, Assignment>();
  readonly #arrivals = new EventEmitter().setMaxListeners(0);

  constructor(database: Database, enqueuer: Enqueuer, onResult: (run: StoredRun) => void) {
    DBOS.registerWorkflow(
      (job: RunJob) =>
        this.#within(job, job.runId, async (assignment) => {
          const steps = durableSteps(job.runId, database, enqueuer, () => assignment.mustPause);
          const run = await assignment.worker.run(job, steps, this.signals.get(job.runId));
          onResult(run);
          return run;
        }),
      { name: runWorkflow },
    );
    DBOS.registerWorkflow(
      (timerId: string, timer: RecordTimer) =>
        this.#within(timer, timerId, ({ worker }) =>
          database.transaction(
            async (session) =>
              (await claimTimer(session, timerId, timer)) &&
              enqueuer.addJob(session, worker.jobFor(timer)),
          ),
        ),
      { name: timerWorkflow },
    );
  }

  async #within<Result>(
    scope: ProjectScope,
    id: string,
    work: (assignment: Assignment) => Promise<Result>,
  ): Promise<Result> {
    this.active.add(id);
    let assignment = this.#assignments.get(queueOf(scope));
    if (assignment === undefined)
      [assignment] = (await once(this.#arrivals, queueOf(scope))) as [Assignment];
    const result = work(assignment);
    assignment.running.add(result);
    try {
      return await result;
    } catch (error) {
      if (!(error instanceof Paused)) throw error;
      // Any ending would be recorded as the run's. Left pending, it is taken over.
      return new Promise(() => {});
    } finally {
      assignment.running.delete(result);
      this.active.delete(id);
    }
  }

  /** Gives a function that ends this: runs get `graceMs` to end, and then pause after their step. */
  assign(scope: ProjectScope, worker: ProjectWorker, graceMs: number): () => Promise<void> {
    const queue = queueOf(scope);
    const assignment: Assignment = { worker, running: new Set(), mustPause: false };
    this.#assignments.set(queue, assignment);
    this.#arrivals.emit(queue, assignment);
    return async () => {
      if (this.#assignments.get(queue) === assignment) this.#assignments.delete(queue);
      const timer = setTimeout(() => {
        assignment.mustPause = true;
      }, graceMs);
      await Promise.allSettled(assignment.running);
      clearTimeout(timer);
    };
  }
}
