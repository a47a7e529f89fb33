import type { FormRecord, WorkflowEvent } from '../backend/record.js';
import { actionsToKeep } from '../execution/checkpoint.js';
import type { NodeFailure } from '../execution/completion.js';
import { guardedSteps } from '../execution/guarded-steps.js';
import type { RunState } from '../execution/run-state.js';
import { findTasks, type QueuedTask } from './dispatch.js';
import type { RunLogEntry, StoredRun, TaskReport } from './run.js';
import { runTask } from './run-task.js';
import { saveRecord } from './timers.js';

type RunSetup = Pick<
  RunState,
  'job' | 'workflow' | 'backend' | 'clock' | 'guard' | 'steps' | 'notify'
>;

/** Works off one event for one record: its tasks, and those that they queue, one at a time. */
export async function runJob(setup: RunSetup): Promise<StoredRun> {
  const { job, guard, notify } = setup;
  const entries: RunLogEntry[] = [];
  const tasks: TaskReport[] = [];
  const queue: QueuedTask[] = [];
  let queuedCount = 0;
  const log: RunState['log'] = (level, message) => {
    // An abandoned node may go on, but the run's result no longer changes.
    if (guard.stopped) return;
    entries.push({ level, message });
    notify?.({ type: 'log', entry: { level, message } });
  };

  notify?.({ type: 'run-started' });
  const opened = await openRecord(setup);
  for (const { level, message } of opened.warnings) log(level, message);
  const record = job.newRecord ?? opened.record;
  const result = { runId: job.runId, recordId: job.recordId, log: entries, tasks };
  if (record === undefined) {
    const error = {
      code: 'RECORD_NOT_FOUND',
      message: 'The record was deleted before this event had its turn.',
    };
    return {
      ...result,
      status: 'failed',
      record: { processId: '', state: null, values: {}, attributes: {} },
      files: [],
      error,
    };
  }

  const run: RunState = {
    ...setup,
    steps: guardedSteps(setup.steps, guard),
    files: [],
    record: job.checkpoint?.record ?? record,
    retracing: job.checkpoint && { actions: job.checkpoint.actions, present: record },
    recordDeleted: false,
    response: undefined,
    actions: [],
    log,
    save: (stores, before, after, warn) => saveRecord(setup, stores, before, after, warn),
    async triggerEvents(events, position) {
      const found = await findTasks(run, events);
      queuedCount += found.length;
      if (queuedCount > guard.limits.maxTasks) {
        throw guard.stop(
          'TASK_LIMIT',
          `One event led to more than ${guard.limits.maxTasks} tasks.`,
        );
      }
      queue.splice(position === 'front' ? 0 : queue.length, 0, ...found);
      return found.map(({ task }) => task.id);
    },
  };

  let failure: NodeFailure | undefined;
  try {
    failure = await guard.race(workOff(run, queue, tasks));
  } catch (error) {
    if (guard.stopped === undefined) throw error;
    if (guard.stopped.code === 'BACKEND_FAILED') throw guard.stopped.cause;
  }
  guard.release();

  const ending = guard.stopped ?? failure;
  const { processId, state, values, attributes } = run.retracing?.present ?? run.record;
  const first = job.checkpoint ?? { runId: job.runId, record };
  return {
    ...result,
    status: guard.stopped ? 'aborted' : failure ? 'failed' : 'succeeded',
    record: { processId, state, values, attributes },
    files: run.recordDeleted ? await takeFiles({ ...run, steps: setup.steps }) : run.files,
    ...(run.response && { response: run.response }),
    ...(ending && {
      error: { code: ending.code, message: ending.message },
      checkpoint: { ...first, actions: actionsToKeep([...run.actions]) },
    }),
  };
}

function openRecord(
  setup: RunSetup,
): Promise<{ record?: FormRecord | undefined; warnings: RunLogEntry[] }> {
  const { newRecord, recordId } = setup.job;
  return setup.steps.transaction('open record', async (stores) => {
    const warnings: RunLogEntry[] = [];
    if (newRecord === undefined) return { record: await stores.records.get(recordId), warnings };
    await saveRecord(setup, stores, undefined, newRecord, (level, message) =>
      warnings.push({ level, message }),
    );
    return { warnings };
  });
}

/** Gives the failure that nothing handled, if there is one. */
async function workOff(
  run: RunState,
  queue: QueuedTask[],
  reports: TaskReport[],
): Promise<NodeFailure | undefined> {
  const failures: NodeFailure[] = [];
  let isHandlingError = false;
  await run.triggerEvents([run.job.event], 'back');
  for (let next = queue.shift(); next && !run.recordDeleted; next = queue.shift()) {
    run.guard.throwIfStopped();
    const report: TaskReport = { id: next.task.id, status: 'aborted', nodes: [] };
    reports.push(report);
    await runTask(run, next, report, failures);
    run.notify?.({ type: 'task-finished', task: report });
    const { error } = report;
    if (error === undefined) continue;

    queue.length = 0;
    const isTriggersOwn = error.node === undefined;
    if (isHandlingError || isTriggersOwn || run.recordDeleted) return error;
    isHandlingError = true;
    if (failures.at(-1) !== error) failures.push(error);
    const handlers = await run.triggerEvents([errorEvent(error, next)], 'back');
    if (handlers.length === 0) return error;
  }
  const handlers = reports.slice(reports.findIndex(({ error }) => error) + 1);
  return isHandlingError && handlers.every(({ status }) => status === 'skipped')
    ? failures.at(-1)
    : undefined;
}

function errorEvent(
  { code, message, data, node }: NodeFailure,
  { task, event }: QueuedTask,
): WorkflowEvent {
  return {
    type: 'error',
    data: {
      code,
      message,
      data,
      taskId: task.id,
      nodeId: node?.id,
      nodeName: node?.name,
      nodeType: node?.type,
    },
    user: event.user,
  };
}

/** A deleted record's files go with it, so what the caller is owed moves into the result. */
function takeFiles({ steps, files, response, record }: RunState): Promise<StoredRun['files']> {
  return steps.transaction('delete files', async (stores) => {
    const isExtra = response?.type === 'file' && !files.some(({ id }) => id === response.file.id);
    const taken: StoredRun['files'] = [];
    for (const file of isExtra ? [...files, { ...response.file, nodeId: '' }] : files) {
      taken.push({
        ...file,
        base64: Buffer.from((await stores.files.get(file.id)) ?? []).toString('base64'),
      });
    }
    await stores.files.deleteAll(record.id);
    return taken;
  });
}
