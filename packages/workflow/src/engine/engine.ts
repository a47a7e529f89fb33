import { systemClock } from '../backend/clock.js';
import { createMemoryBackend } from '../backend/memory-backend.js';
import { newRecord } from '../backend/new-record.js';
import type { QueuedJob, RunJob } from '../backend/ports.js';
import type { FormRecord, WorkflowEvent } from '../backend/record.js';
import { WorkflowError } from '../errors.js';
import { completeLimits } from '../execution/run-guard.js';
import { isJson } from '../json.js';
import { criteriaFor } from './dispatch.js';
import type { AcceptedRun, Engine, EngineOptions, RecordKey, RunOptions } from './engine-types.js';
import { readValues, storeUploads, submitEvent } from './submission.js';
import { readStoredFile, toRun } from './to-run.js';
import { Worker } from './worker.js';

/** Makes an engine for one workflow. */
export function createEngine(options: EngineOptions): Engine {
  const { workflow, clock = systemClock, clientId = 'default', projectId = 'default' } = options;
  const { backend = createMemoryBackend({ clock }) } = options;
  const scope = { clientId, projectId };
  const worker = new Worker({
    workflow,
    scope,
    backend,
    clock,
    limits: completeLimits(options.limits),
  });
  const lastCalls = new Map<string, Promise<unknown>>();
  let isClosed = false;

  const started = backend.catalog
    .publish(worker.published)
    .then(() => backend.queue.work(scope, worker));
  // Whichever call comes next reports a failed start.
  started.catch(() => {});

  async function ready(): Promise<void> {
    if (isClosed) throw new WorkflowError('ENGINE_CLOSED', 'The engine has been closed.');
    await started;
  }

  async function getRecord(key: RecordKey): Promise<FormRecord | undefined> {
    const record = await ('recordId' in key
      ? backend.records.get(key.recordId)
      : backend.records.findByProcessId(key.processId));
    return record?.clientId === clientId && record.projectId === projectId ? record : undefined;
  }

  async function requireRecord(key: RecordKey): Promise<FormRecord> {
    const record = await getRecord(key);
    if (record) return record;
    throw new WorkflowError('RECORD_NOT_FOUND', 'This project has no record with that id.');
  }

  function toAccepted({ job, result }: QueuedJob, isRepeat: boolean, processId = ''): AcceptedRun {
    const { runId, recordId, fingerprint, newRecord: first } = job;
    return {
      runId,
      recordId,
      processId: first?.processId ?? processId,
      isRepeat,
      fingerprint,
      result: async () => toRun(await result(), backend.files),
    };
  }

  async function enqueue(
    job: RunJob,
    processId: string,
    { fingerprint, ...runOptions }: RunOptions = {},
  ): Promise<AcceptedRun> {
    if (!isJson(job.event))
      throw new WorkflowError('INVALID_SUBMISSION', "An event's data must be JSON.");
    const queued = await backend.queue.enqueue({ ...job, fingerprint }, runOptions);
    return toAccepted(queued, queued.job.runId !== job.runId, processId);
  }

  /** Calls for one record are stored in the order in which they were made, awaited or not. */
  function acceptEvent(
    key: RecordKey,
    event: WorkflowEvent,
    runOptions?: RunOptions,
  ): Promise<AcceptedRun> {
    const id = 'recordId' in key ? key.recordId : key.processId;
    const accepted = Promise.all([ready(), lastCalls.get(id)]).then(async () => {
      const record = await requireRecord(key);
      return enqueue(worker.jobFor({ recordId: record.id, event }), record.processId, runOptions);
    });
    const forget = (): void => void (lastCalls.get(id) === ended && lastCalls.delete(id));
    const ended = accepted.then(forget, forget);
    lastCalls.set(id, ended);
    return accepted;
  }

  const accept: Engine['accept'] = async (submission, runOptions) => {
    const values = readValues(submission.values);
    await ready();
    const blank = newRecord(scope, workflow.states?.[0] ?? null, clock.now());
    const attachments = await storeUploads(submission.files ?? [], blank.id, backend.files);
    const job = worker.jobFor({ recordId: blank.id, event: submitEvent(submission) });
    const accepted = await enqueue(
      { ...job, newRecord: { ...blank, values, attachments } },
      blank.processId,
      runOptions,
    );
    if (accepted.isRepeat && attachments.length > 0) await backend.files.deleteAll(blank.id);
    return accepted;
  };

  const dispatch: Engine['dispatch'] = async (
    event,
    { scope: reach = 'project', signal, idempotencyKey } = {},
  ) => {
    if (event.recordId !== undefined)
      return [
        await (
          await acceptEvent({ recordId: event.recordId }, event, { signal, idempotencyKey })
        ).result(),
      ];
    await ready();
    const criteria = criteriaFor(event, workflow);
    const triggers = await backend.catalog.findTriggers({
      clientId,
      projectId: reach === 'project' ? projectId : undefined,
      criteria,
    });
    const accepted: AcceptedRun[] = [];
    for (const [project, revision] of new Map(
      triggers.map((found) => [found.projectId, found.revision]),
    )) {
      for (const { id, processId } of await backend.records.list({
        clientId,
        projectId: project,
      })) {
        const job = { ...worker.jobFor({ recordId: id, event }), projectId: project, revision };
        accepted.push(
          await enqueue(job, processId, {
            signal,
            idempotencyKey: idempotencyKey && `${idempotencyKey}/${id}`,
          }),
        );
      }
    }
    return Promise.all(accepted.map(({ result }) => result()));
  };

  const retry: Engine['retry'] = async (key, runId) => {
    await ready();
    const { id: recordId, processId } = await requireRecord(key);
    const earlier = (await backend.queue.history(recordId)).find(({ job }) => job.runId === runId);
    if (earlier === undefined)
      throw new WorkflowError('RUN_NOT_FOUND', 'This record has no run with that id.');
    const { job, run } = earlier;
    if (run?.error === undefined)
      throw new WorkflowError(
        'RUN_NOT_FAILED',
        `The run ${run ? 'succeeded' : 'has not ended'}, so it cannot be retried.`,
      );
    const next = {
      ...worker.jobFor({ recordId, event: job.event }),
      retryOf: runId,
      checkpoint: run.checkpoint,
    };
    return enqueue(next, processId, { idempotencyKey: `formstage/retry/${runId}` });
  };

  return {
    workflow,
    clock,
    accept,
    acceptEvent,
    dispatch,
    retry,
    getRecord,
    ready,
    submit: async (submission, runOptions) => (await accept(submission, runOptions)).result(),
    fire: async (name, target, runOptions) =>
      (
        await acceptEvent(
          target,
          { type: 'custom', data: { name, data: target.data }, user: target.user },
          runOptions,
        )
      ).result(),
    async findAccepted(idempotencyKey) {
      const queued = await backend.queue.find(scope, idempotencyKey);
      return (
        queued &&
        toAccepted(
          queued,
          true,
          queued.job.newRecord ? undefined : (await getRecord(queued.job))?.processId,
        )
      );
    },
    listRecords: (query) => backend.records.list({ ...query, ...scope }),
    async listRuns(key) {
      const history = await backend.queue.history((await requireRecord(key)).id);
      return history.map(({ job: { runId, event, queuedAt, retryOf, revision }, run }) => ({
        runId,
        event,
        queuedAt,
        retryOf,
        run: run && toRun(run, backend.files),
        workflow: () => worker.workflowOf(revision),
      }));
    },
    readFile: (file) => readStoredFile(file, backend.files),
    subscribe(listener) {
      worker.listeners.add(listener);
      return () => void worker.listeners.delete(listener);
    },
    async close() {
      isClosed = true;
      await (await started)();
    },
  };
}
