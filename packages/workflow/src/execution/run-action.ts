import { setTimeout as sleep } from 'node:timers/promises';
import { StagedFuture } from '@formstage/stages';
import type { WorkflowStores } from '../backend/ports.js';
import type { ActionDefinition } from '../definitions/action.js';
import type { WorkflowNode } from '../document/workflow.js';
import type { RunLogEntry } from '../engine/run.js';
import { NodeError } from '../errors.js';
import { ActionAttempt, type ActionRequests } from './action-context.js';
import { earlierOutcome, toFinishedAction } from './checkpoint.js';
import type { CompiledNode } from './compile.js';
import { blame, type Completion, failureOf, type NodeFailure, normal } from './completion.js';
import { fitExtras, fitFailure, fitValue } from './fit-results.js';
import type { Frame, NodeExtras } from './frame.js';
import { applyPatch, type RecordPatch } from './record-editor.js';
import type { RunState } from './run-state.js';
import type { TaskExecutor } from './task-executor.js';

/** The result of an action's step: JSON, and all that a replay needs. */
export interface ActionOutcome {
  value?: unknown;
  failure?: NodeFailure;
  extras: NodeExtras | undefined;
  requests: ActionRequests | undefined;
  /** The run's running time so far, if a replay may need it. */
  elapsedMs: number | undefined;
  /** It comes from the run that this one retries, so its changes are stored already. */
  isReused?: true;
}

export function compileAction(
  node: WorkflowNode,
  definition: ActionDefinition,
): CompiledNode<ActionOutcome> {
  const inStep = (executor: TaskExecutor): Promise<ActionOutcome> => {
    const number = executor.run.actions.length;
    return executor.run.steps.step(node.type, () =>
      tryAction({ executor, node, definition, number, transaction: undefined }),
    );
  };
  const inTransaction = (executor: TaskExecutor): Promise<ActionOutcome> => {
    const { run } = executor;
    const number = run.actions.length;
    return run.steps.transaction(node.type, async (stores) => {
      const outcome = await tryAction({ executor, node, definition, number, transaction: stores });
      const { requests } = outcome;
      if (requests?.patch)
        requests.log = [...(requests.log ?? []), ...(await savePatch(run, stores, requests.patch))];
      return outcome;
    });
  };
  const execute = definition.transactional ? inTransaction : inStep;
  const retrace = (executor: TaskExecutor): Promise<ActionOutcome> => {
    const { run } = executor;
    const earlier = earlierOutcome(run.retracing?.actions[run.actions.length], node);
    if (earlier) return Promise.resolve(earlier);
    run.record = run.retracing?.present ?? run.record;
    run.retracing = undefined;
    return execute(executor);
  };
  return {
    start: (executor) => (executor.run.retracing ? retrace(executor) : execute(executor)),
    finish(executor, frame, outcome) {
      executor.run.guard.throwIfStopped();
      if (outcome.requests === undefined) return complete(executor, frame, outcome);
      return grant(
        executor.run,
        outcome.requests,
        definition.transactional || outcome.isReused,
      ).then(() => complete(executor, frame, outcome));
    },
  };
}

function complete(executor: TaskExecutor, frame: Frame, outcome: ActionOutcome): Completion {
  const { run } = executor;
  const { node } = frame;
  if (outcome.elapsedMs !== undefined) run.guard.catchUp(outcome.elapsedMs);
  run.actions.push(toFinishedAction(node, outcome));
  frame.value = outcome.value;
  frame.extras = outcome.extras;
  if (outcome.extras?.files)
    run.files.push(
      ...outcome.extras.files.map((file) => ({ ...file, nodeId: node.id ?? node.key })),
    );
  if (outcome.failure)
    return executor.leave(frame, { type: 'threw', error: blame(outcome.failure, node) });
  return executor.leave(
    frame,
    outcome.value === undefined ? normal : { type: 'normal', value: outcome.value },
  );
}

/** One execution of an action, which may take several attempts. */
interface ActionCall {
  readonly executor: TaskExecutor;
  readonly node: WorkflowNode;
  readonly definition: ActionDefinition;
  readonly number: number;
  readonly transaction: WorkflowStores | undefined;
}

async function tryAction(
  call: ActionCall,
  count = 1,
  earlierLog?: RunLogEntry[],
): Promise<ActionOutcome> {
  const { executor, node, definition } = call;
  const attempt = new ActionAttempt(
    executor.run,
    executor.scope,
    node,
    call.number,
    call.transaction,
  );
  if (earlierLog) attempt.requests = { log: earlierLog };
  try {
    return succeed(
      call,
      attempt,
      await (node.timeoutMs === undefined
        ? definition.execute(node.config, attempt)
        : executeWithin(node.timeoutMs, definition, attempt, executor.run.guard.signal)),
    );
  } catch (error) {
    return failOrRetry(call, attempt, error, count);
  }
}

function succeed(
  { executor: { run }, node }: ActionCall,
  attempt: ActionAttempt,
  given: unknown,
): ActionOutcome {
  run.guard.throwIfStopped();
  const value = fitValue(attempt, 'the result', given, node.results.success);
  const extras = attempt.extras && fitExtras(attempt, node, attempt.extras);
  return { value, extras, requests: attempt.requests, elapsedMs: runningTime(run) };
}

function failOrRetry(
  call: ActionCall,
  attempt: ActionAttempt,
  error: unknown,
  count: number,
): ActionOutcome | Promise<ActionOutcome> {
  const {
    executor: { run },
    node,
  } = call;
  run.guard.throwIfStopped();
  if (node.retry && count < node.retry.attempts) {
    const log = attempt.requests?.log?.slice();
    return sleep(node.retry.delayMs, undefined, { signal: run.guard.signal }).then(() =>
      tryAction(call, count + 1, log),
    );
  }
  const failure = fitFailure(attempt, failureOf(error), node.results.errors);
  const extras = attempt.extras && fitExtras(attempt, node, { always: attempt.extras.always });
  const log = attempt.requests?.log?.slice();
  return { failure, extras, requests: log && { log }, elapsedMs: runningTime(run) };
}

/** Reading the clock is a tenth of the cost of an action in memory. */
function runningTime({ steps, guard }: RunState): number | undefined {
  return steps.durable ? guard.elapsedMs() : undefined;
}

async function executeWithin(
  timeoutMs: number,
  definition: ActionDefinition,
  attempt: ActionAttempt,
  signal: AbortSignal,
): Promise<unknown> {
  // Boxed, as a stage that gives null or undefined aborts its chain.
  const result = await StagedFuture.sync({ signal })
    .thenIf(async (stage) => {
      attempt.limited = stage;
      return { value: await definition.execute(attempt.node.config, attempt) };
    })
    .withTimeout(timeoutMs, () => {
      throw new NodeError('TIMEOUT', `"${attempt.node.key}" took longer than ${timeoutMs} ms.`);
    });
  return result?.value;
}

/** Gives the warnings of the save, so that they are part of the step's result. */
async function savePatch(
  run: RunState,
  stores: WorkflowStores,
  patch: RecordPatch,
): Promise<RunLogEntry[]> {
  const warnings: RunLogEntry[] = [];
  if (run.recordDeleted) return warnings;
  const after = patch.deleted ? undefined : applyPatch(run.record, patch);
  await run.save(stores, run.record, after, (level, message) => warnings.push({ level, message }));
  if (patch.attachments) {
    // What the run hands to its caller stays until the record goes.
    const answer = run.response?.type === 'file' ? [run.response.file] : [];
    const kept = new Set([...patch.attachments, ...run.files, ...answer].map(({ id }) => id));
    for (const { id } of run.record.attachments) if (!kept.has(id)) await stores.files.delete(id);
  }
  return warnings;
}

async function grant(
  run: RunState,
  { log = [], patch, response, events = [] }: ActionRequests,
  isSaved: boolean | undefined,
): Promise<void> {
  const warnings =
    patch && !isSaved
      ? await run.steps.transaction('save record', (stores) => savePatch(run, stores, patch))
      : [];
  for (const { level, message } of [...log, ...warnings]) run.log(level, message);
  if (patch) {
    run.record = applyPatch(run.record, patch);
    run.recordDeleted ||= patch.deleted === true;
  }
  run.response = response ?? run.response;
  for (const { event, position } of events) await run.triggerEvents([event], position);
}
