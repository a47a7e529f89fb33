import type { TriggerCriterion } from '../backend/criteria.js';
import type { WorkflowEvent } from '../backend/record.js';
import type { TriggerContext } from '../definitions/trigger.js';
import type { Workflow, WorkflowTask } from '../document/workflow.js';
import { messageOf } from '../errors.js';
import { failureOf, type NodeFailure } from '../execution/completion.js';
import { stopForBackend } from '../execution/guarded-steps.js';
import type { RunState } from '../execution/run-state.js';
import type { RunLogEntry } from './run.js';
import { isTimerOfAnother } from './timers.js';

/** A task that waits for its turn, and why. */
export interface QueuedTask {
  task: WorkflowTask;
  event: WorkflowEvent;
}

export function criteriaFor(
  event: WorkflowEvent,
  { triggerTypes }: Workflow,
  log?: RunState['log'],
): Map<string, TriggerCriterion> {
  const criteria = new Map<string, TriggerCriterion>();
  for (const [type, definition] of triggerTypes) {
    try {
      const criterion = definition.getFilterCriteriaForEvent(event);
      if (criterion) criteria.set(type, criterion);
    } catch (error) {
      log?.('warning', `Triggers of type "${type}" were passed over: ${messageOf(error)}`);
    }
  }
  return criteria;
}

/** The tasks that answer any of the events, in the workflow's order and each once. */
export async function findTasks(
  run: RunState,
  events: readonly WorkflowEvent[],
): Promise<QueuedTask[]> {
  const { clientId, projectId, revision } = run.job;
  const found = new Map<number, QueuedTask>();
  for (const event of events) {
    const criteria = criteriaFor(event, run.workflow, run.log);
    // No step, as a revision's triggers never change.
    const candidates = await run.backend.catalog
      .findTriggers({ clientId, projectId, revision, criteria })
      .catch((cause: unknown) => stopForBackend(run.guard, cause));
    for (const { taskIndex } of candidates) {
      const task = run.workflow.tasks[taskIndex];
      if (task === undefined || found.has(taskIndex) || isTimerOfAnother(event, task)) continue;
      if (await ask(run, { task, event }, 'isAppliesToEvent'))
        found.set(taskIndex, { task, event });
    }
  }
  return [...found.values()].sort((a, b) => a.task.index - b.task.index);
}

/** Asks a trigger a question whose answer is yes by default, and no if it throws. */
export async function ask(
  run: RunState,
  queued: QueuedTask,
  question: 'isAppliesToEvent' | 'isPreconditionSatisfied',
): Promise<boolean> {
  const { definition, config } = queued.task.trigger;
  if (definition?.[question] === undefined) return true;
  const { value, failure } = await callTrigger(run, queued, question, async (context) =>
    Boolean(await definition[question]?.(config, context)),
  );
  if (failure)
    run.log(
      'warning',
      `The task "${queued.task.id}" was passed over, as ${question} failed: ${failure.message}`,
    );
  return value === true;
}

/** A trigger's callback may do anything, so it runs as a step. */
export async function callTrigger<Value>(
  run: RunState,
  { task, event }: QueuedTask,
  name: string,
  callback: (context: TriggerContext) => Promise<Value>,
): Promise<{ value?: Value; failure?: NodeFailure }> {
  run.guard.throwIfStopped();
  const outcome = await run.steps.step(
    name,
    async (): Promise<{ value?: Value; failure?: NodeFailure; entries: RunLogEntry[] }> => {
      const entries: RunLogEntry[] = [];
      const log: TriggerContext['log'] = (level, message) => void entries.push({ level, message });
      try {
        return {
          value: await callback({ event, task, record: run.record, workflow: run.workflow, log }),
          entries,
        };
      } catch (error) {
        return { failure: failureOf(error), entries };
      }
    },
  );
  run.guard.throwIfStopped();
  for (const { level, message } of outcome.entries) run.log(level, message);
  return outcome;
}
