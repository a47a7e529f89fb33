import type { StoredFile } from '../backend/record.js';
import { triggerResultsOf } from '../descriptors/trigger-results.js';
import type { NodeFailure } from '../execution/completion.js';
import { fitFiles, fitValue } from '../execution/fit-results.js';
import type { RunState } from '../execution/run-state.js';
import { TaskExecutor } from '../execution/task-executor.js';
import { TaskScope } from '../execution/task-scope.js';
import { ask, callTrigger, type QueuedTask } from './dispatch.js';
import type { TaskReport } from './run.js';
import { isStillDue } from './timers.js';

/** Runs one task between its trigger's callbacks, and writes how it went into its report. */
export async function runTask(
  run: RunState,
  queued: QueuedTask,
  report: TaskReport,
  failures: NodeFailure[],
): Promise<void> {
  const { task, event } = queued;
  const { definition, config } = task.trigger;
  const end = (status: TaskReport['status'], error?: NodeFailure): void => {
    Object.assign(report, { status }, error && { error });
  };
  if (
    (event.type === 'timer' && !(await isStillDue(run, task, event))) ||
    !(await ask(run, queued, 'isPreconditionSatisfied'))
  )
    return end('skipped');

  run.notify?.({ type: 'task-started', taskId: task.id });
  let input: { data: unknown; files: readonly StoredFile[] } = { data: event.data, files: [] };
  if (definition?.onTaskBegin) {
    const { value, failure } = await callTrigger(run, queued, 'onTaskBegin', async (context) => {
      const given = await definition.onTaskBegin?.(config, context);
      const giver = { node: { key: 'TRIGGER' }, log: context.log };
      const results = triggerResultsOf(task.trigger);
      return {
        data: fitValue(
          giver,
          'the data',
          given?.data === undefined ? event.data : given.data,
          results.data,
        ),
        files: fitFiles(giver, given?.files, results.files) ?? [],
      };
    });
    if (value === undefined) return end('failed', failure);
    input = value;
  }

  const scope = new TaskScope(run, { ...input, event, failures });
  if (event.type === 'error') scope.exceptions.push(...failures.slice(-1));
  let error: NodeFailure | undefined;
  try {
    const completion = await run.guard.race(
      new TaskExecutor(run, scope, report).attemptToExecute(task.root),
    );
    if (completion.type === 'threw') error = completion.error;
    if (completion.type === 'break' || completion.type === 'continue') {
      const loop = completion.target === undefined ? 'a loop' : `the loop "${completion.target}"`;
      run.log('warning', `A ${completion.type} outside ${loop} ended the task "${task.id}".`);
    }
  } catch (aborted) {
    // The trigger still gets to clean up, but the run does not wait for it.
    const context = {
      event,
      task,
      record: run.record,
      workflow: run.workflow,
      log: run.log,
      status: 'aborted' as const,
    };
    void (async () => definition?.onTaskFinish?.(config, context))().catch(() => {});
    throw aborted;
  }

  if (definition?.onTaskFinish) {
    const status = error ? 'failed' : 'succeeded';
    const { failure } = await callTrigger(run, queued, 'onTaskFinish', async (context) => {
      await definition.onTaskFinish?.(config, { ...context, status });
    });
    if (failure && error)
      run.log(
        'warning',
        `The task "${task.id}" had failed before its trigger did: ${error.message}`,
      );
    error = failure ?? error;
  }
  end(error ? 'failed' : 'succeeded', error);
}
