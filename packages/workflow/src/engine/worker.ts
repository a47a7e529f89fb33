import type { WorkflowClock } from '../backend/clock.js';
import { sortableId } from '../backend/new-record.js';
import type {
  ProjectWorker,
  PublishedWorkflow,
  RunJob,
  WorkflowBackend,
} from '../backend/ports.js';
import type { ProjectScope, WorkflowEvent } from '../backend/record.js';
import type { Workflow } from '../document/workflow.js';
import { RunGuard, type RunLimits } from '../execution/run-guard.js';
import { loadRevision, toPublished } from './revisions.js';
import type { RunNotice, RunProgress } from './run.js';
import { runJob } from './run-job.js';
import { toRun } from './to-run.js';

interface WorkerSetup {
  workflow: Workflow;
  scope: ProjectScope;
  backend: WorkflowBackend;
  clock: WorkflowClock;
  limits: RunLimits;
}

/** The half of an engine that its backend calls. */
export class Worker implements ProjectWorker {
  readonly published: PublishedWorkflow;
  readonly listeners = new Set<(notice: RunNotice) => void>();
  readonly #revisions: Map<string, Workflow>;

  constructor(private readonly setup: WorkerSetup) {
    this.published = toPublished(setup.workflow, setup.scope);
    this.#revisions = new Map([[this.published.revision, setup.workflow]]);
  }

  jobFor({ recordId, event }: { recordId: string; event: WorkflowEvent }): RunJob {
    const { scope, clock } = this.setup;
    return {
      ...scope,
      runId: sortableId(),
      revision: this.published.revision,
      recordId,
      event,
      queuedAt: clock.now(),
    };
  }

  async workflowOf(revision: string): Promise<Workflow> {
    const { scope, backend, workflow: present } = this.setup;
    const workflow =
      this.#revisions.get(revision) ??
      (await loadRevision(revision, scope, backend.catalog, present));
    this.#revisions.set(revision, workflow);
    return workflow;
  }

  readonly run: ProjectWorker['run'] = async (job, steps, signal) => {
    const { backend, clock, limits } = this.setup;
    const workflow = await this.workflowOf(job.revision);
    const notify =
      this.listeners.size > 0 ? (progress: RunProgress) => this.#tell(job, progress) : undefined;
    const guard = new RunGuard(limits, signal);
    const stored = await runJob({ job, workflow, backend, clock, guard, steps, notify }).finally(
      () => guard.release(),
    );
    notify?.({ type: 'run-finished', run: toRun(stored, backend.files) });
    return stored;
  };

  #tell({ runId, recordId }: RunJob, progress: RunProgress): void {
    for (const listener of this.listeners) {
      try {
        listener({ runId, recordId, ...progress });
      } catch {
        // Watching a run must not change it.
      }
    }
  }
}
