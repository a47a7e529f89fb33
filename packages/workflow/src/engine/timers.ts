import type { WorkflowStores } from '../backend/ports.js';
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
  { workflow, clock }: Pick<RunState, 'workflow' | 'clock'>,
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
    const { dueAt, key } = next;
    const event = { type: 'timer', data: { taskId: task.id, dueAt, key } };
    await stores.timers.set({
      clientId: record.clientId,
      projectId: record.projectId,
      recordId: record.id,
      name: task.id,
      dueAt,
      event,
    });
  }
}

export function isTimerOfAnother({ type, data }: WorkflowEvent, task: WorkflowTask): boolean {
  return type === 'timer' && data?.taskId !== task.id;
}

/** The record may have changed between a timer's firing and its task's turn. */
export function isStaleTimer(
  { type, data }: WorkflowEvent,
  task: WorkflowTask,
  record: FormRecord,
  workflow: Workflow,
): boolean {
  if (type !== 'timer') return false;
  const schedule = scheduleOf(task, record, workflow);
  return schedule?.dueAt !== data?.dueAt || schedule?.key !== data?.key;
}
