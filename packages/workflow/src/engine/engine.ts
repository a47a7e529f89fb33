import { systemClock } from '../backend/clock.js';
import { createMemoryBackend } from '../backend/memory-backend.js';
import { newRecord, sortableId } from '../backend/new-record.js';
import type { ProjectWorker, RunJob } from '../backend/ports.js';
import type { FormRecord, StoredFile, WorkflowEvent } from '../backend/record.js';
import { buttonField } from '../document/system-names.js';
import { WorkflowError } from '../errors.js';
import { completeLimits, RunGuard } from '../execution/run-guard.js';
import { isJson } from '../json.js';
import { criteriaFor } from './dispatch.js';
import type { Engine, EngineOptions, RecordKey, RunOptions } from './engine-types.js';
import { loadRevision, toPublished } from './revisions.js';
import type { Run, RunNotice, RunProgress, StoredRun } from './run.js';
import { runJob } from './run-job.js';
import { readValues, storeUploads } from './submission.js';

/** Makes an engine for one workflow. */
export function createEngine(options: EngineOptions): Engine {
  const { workflow, clock = systemClock, clientId = 'default', projectId = 'default' } = options;
  const { backend = createMemoryBackend({ clock }) } = options;
  const limits = completeLimits(options.limits);
  const scope = { clientId, projectId };
  const published = toPublished(workflow, scope);
  const revisions = new Map([[published.revision, workflow]]);
  const listeners = new Set<(notice: RunNotice) => void>();
  let isClosed = false;

  function tell({ runId, recordId }: RunJob, progress: RunProgress): void {
    for (const listener of listeners) {
      try {
        listener({ runId, recordId, ...progress });
      } catch {
        // Watching a run must not change it.
      }
    }
  }

  function jobFor(recordId: string, event: WorkflowEvent): RunJob {
    return { ...scope, runId: sortableId(), revision: published.revision, recordId, event };
  }

  const worker: ProjectWorker = {
    jobFor: ({ recordId, event }) => jobFor(recordId, event),
    async run(job, steps, signal) {
      const own =
        revisions.get(job.revision) ??
        (await loadRevision(job.revision, scope, backend.catalog, workflow));
      revisions.set(job.revision, own);
      const notify =
        listeners.size > 0 ? (progress: RunProgress) => tell(job, progress) : undefined;
      const guard = new RunGuard(limits, signal);
      const stored = await runJob({
        job,
        workflow: own,
        backend,
        clock,
        guard,
        steps,
        notify,
      }).finally(() => guard.release());
      notify?.({ type: 'run-finished', run: toRun(stored) });
      return stored;
    },
  };

  const started = backend.catalog.publish(published).then(() => backend.queue.work(scope, worker));
  // Whichever call comes next reports a failed start.
  started.catch(() => {});

  async function ready(): Promise<void> {
    if (isClosed) throw new WorkflowError('ENGINE_CLOSED', 'The engine has been closed.');
    await started;
  }

  async function readFile({
    id,
    name,
    base64,
  }: StoredFile & { base64?: string }): Promise<Uint8Array> {
    const bytes =
      base64 === undefined
        ? await backend.files.get(id)
        : new Uint8Array(Buffer.from(base64, 'base64'));
    if (bytes === undefined)
      throw new WorkflowError('FILE_NOT_FOUND', `The file "${name}" is no longer stored.`);
    return bytes;
  }

  function toRun(stored: StoredRun): Run {
    const files = stored.files.map((file) => {
      const { base64: _, ...described } = file;
      return { ...described, bytes: () => readFile(file) };
    });
    return { ...stored, files };
  }

  async function getRecord(key: RecordKey): Promise<FormRecord | undefined> {
    const record = await ('recordId' in key
      ? backend.records.get(key.recordId)
      : backend.records.findByProcessId(key.processId));
    return record?.clientId === clientId && record.projectId === projectId ? record : undefined;
  }

  async function runEvent(job: RunJob, runOptions?: RunOptions): Promise<Run> {
    if (!isJson(job.event))
      throw new WorkflowError('INVALID_SUBMISSION', "An event's data must be JSON.");
    return toRun(await (await backend.queue.enqueue(job, runOptions)).result());
  }

  async function runOn(
    key: RecordKey,
    event: WorkflowEvent,
    runOptions?: RunOptions,
  ): Promise<Run> {
    await ready();
    const record = await getRecord(key);
    if (record === undefined)
      throw new WorkflowError('RECORD_NOT_FOUND', 'This project has no record with that id.');
    return runEvent(jobFor(record.id, event), runOptions);
  }

  const accept: Engine['accept'] = async (
    { values: given, files = [], button, user },
    runOptions,
  ) => {
    const values = readValues(given);
    await ready();
    const blank = newRecord(scope, workflow.states?.[0] ?? null, clock.now());
    const record = {
      ...blank,
      values,
      attachments: await storeUploads(files, blank.id, backend.files),
    };
    const pressed = button ?? values[buttonField];
    const event = {
      type: 'submit',
      data: { button: typeof pressed === 'string' ? pressed : undefined },
      user,
    };
    const queued = await backend.queue.enqueue(
      { ...jobFor(record.id, event), newRecord: record },
      runOptions,
    );
    const { runId, recordId, newRecord: first } = queued.job;
    if (recordId !== record.id) await backend.files.deleteAll(record.id);
    return {
      runId,
      recordId,
      processId: (first ?? record).processId,
      result: async () => toRun(await queued.result()),
    };
  };

  return {
    workflow,
    accept,
    submit: async (submission, runOptions) => (await accept(submission, runOptions)).result(),
    fire: (name, target, runOptions) =>
      runOn(
        target,
        { type: 'custom', data: { name, data: target.data }, user: target.user },
        runOptions,
      ),
    async dispatch(event, { scope: reach = 'project', signal, idempotencyKey } = {}) {
      if (event.recordId !== undefined)
        return [await runOn({ recordId: event.recordId }, event, { signal, idempotencyKey })];
      await ready();
      const criteria = criteriaFor(event, workflow);
      const triggers = await backend.catalog.findTriggers({
        clientId,
        projectId: reach === 'project' ? projectId : undefined,
        criteria,
      });
      const jobs: RunJob[] = [];
      for (const [project, revision] of new Map(
        triggers.map((found) => [found.projectId, found.revision]),
      )) {
        for (const { id } of await backend.records.list({ clientId, projectId: project })) {
          jobs.push({ ...jobFor(id, event), projectId: project, revision });
        }
      }
      return Promise.all(
        jobs.map((job) =>
          runEvent(job, {
            signal,
            idempotencyKey: idempotencyKey && `${idempotencyKey}/${job.recordId}`,
          }),
        ),
      );
    },
    getRecord,
    listRecords: (query) => backend.records.list({ ...query, ...scope }),
    readFile,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    ready,
    async close() {
      isClosed = true;
      await (await started)();
    },
  };
}
