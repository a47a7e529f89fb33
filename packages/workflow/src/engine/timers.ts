import type { RecordTimer, RunJob, WorkflowStores } from '../backend/ports.js';
import type { FormRecord, WorkflowEvent } from '../backend/record.js';
import type { TriggerSchedule } from '../definitions/trigger.js';
import type { Workflow, WorkflowTask } from '../document/workflow.js';
import { messageOf } from '../errors.js';
import type { RunState } from '../execution/run-state.js';

type Log = RunState['log'];

function scheduleOf(
  { trigger, id }: WorkflowTask,
  record: FormRecord | undefined,
  workflow: Workflow,
  log?: Log,
): TriggerSchedule | undefined {
  try {
    const schedule = record && trigger.definition?.schedule?.(trigger.config, record, workflow);
    if (schedule && !Number.isFinite(schedule.dueAt)) throw new TypeError('"dueAt" is not a time.');
    return schedule;
  } catch (error) {
    log?.('warning', `The task "${id}" has no timer: ${messageOf(error)}`);
    return undefined;
  }
}

/** Stores a record, or deletes it, and sets or cancels the timers that this changes. */
export async function saveRecord(
  { workflow, clock, job }: Pick<RunState, 'workflow' | 'clock' | 'job'>,
  stores: WorkflowStores,
  before: FormRecord | undefined,
  after: FormRecord | undefined,
  log: Log,
): Promise<void> {
  const record = after ?? before;
  if (record === undefined) return;
  await (after ? stores.records.put(after) : stores.records.delete(record.id));
  for (const task of workflow.tasks) {
    if (!task.active || task.trigger.definition?.schedule === undefined) continue;
    let oldWarning: string | undefined;
    const old = scheduleOf(task, before, workflow, (_, message) => {
      oldWarning = message;
    });
    const next = scheduleOf(
      task,
      after,
      workflow,
      (level, message) => message === oldWarning || log(level, message),
    );
    if (old?.dueAt === next?.dueAt && old?.key === next?.key) continue;
    if (next === undefined || (next.skipIfPast && next.dueAt < clock.now())) {
      await stores.timers.cancel(record.id, task.id);
      continue;
    }
    await stores.timers.set(timerOf(job, record, task, next));
  }
}

export function isTimerOfAnother({ type, data }: WorkflowEvent, task: WorkflowTask): boolean {
  return type === 'timer' && data?.taskId !== task.id;
}

function timerOf(
  { revision }: RunJob,
  { clientId, projectId, id }: FormRecord,
  task: WorkflowTask,
  { dueAt, key }: TriggerSchedule,
): RecordTimer {
  const event = { type: 'timer', data: { taskId: task.id, dueAt, key, revision } };
  return { clientId, projectId, recordId: id, name: task.id, dueAt, event };
}

/** The record may have changed since the timer fired, or the workflow since it was set. */
export async function isStillDue(
  { record, workflow, job, steps }: RunState,
  task: WorkflowTask,
  { data }: WorkflowEvent,
): Promise<boolean> {
  const schedule = scheduleOf(task, record, workflow);
  if (schedule === undefined || schedule.key !== data?.key) return false;
  if (schedule.dueAt === data?.dueAt) return true;
  // A change of the record sets a new timer by itself. A change of the workflow does not.
  if (data?.revision !== job.revision)
    await steps.transaction('move timer', ({ timers }) =>
      timers.set(timerOf(job, record, task, schedule)),
    );
  return false;
}
