import type { FormRecord } from '../backend/record.js';
import { evaluate } from '../conditions/evaluate.js';
import type { ControlNodeDefinition, NodeContext } from '../definitions/node.js';
import { BaseContext } from './base-context.js';
import {
  AbruptCompletionError,
  blame,
  type Completion,
  failureOf,
  type NodeFailure,
  normal,
} from './completion.js';
import { fitExtras, fitFailure, fitFiles, fitValue } from './fit-results.js';
import type { Frame } from './frame.js';
import type { TaskExecutor } from './task-executor.js';

class ControlContext extends BaseContext implements NodeContext {
  constructor(
    readonly executor: TaskExecutor,
    private readonly frame: Frame,
  ) {
    super(executor.run, executor.scope, frame.node);
  }

  get record(): FormRecord {
    return this.run.record;
  }

  get signal(): AbortSignal {
    return this.run.guard.signal;
  }

  get log(): NodeContext['log'] {
    return this.run.log;
  }

  get test(): NodeContext['test'] {
    return async (condition, left) => evaluate(condition, this.placeholders, this.workflow, left);
  }

  get setCurrent(): NodeContext['setCurrent'] {
    return ({ value, files, attachments, values }) => {
      const { results } = this.node;
      this.frame.current = {
        value: fitValue(this, 'the current value', value, results.current),
        files: fitFiles(this, files, results.currentFiles),
        attachments: fitFiles(this, attachments, results.currentAttachments),
        values,
      };
    };
  }

  get step(): NodeContext['step'] {
    return async <Result>(name: string, work: () => Result | Promise<Result>) => {
      this.run.guard.throwIfStopped();
      const outcome = await this.run.steps.step(
        name,
        async (): Promise<{ value?: Result; failure?: NodeFailure }> => {
          try {
            return { value: await work() };
          } catch (error) {
            return { failure: failureOf(error) };
          }
        },
      );
      if (outcome.failure)
        throw new AbruptCompletionError({ type: 'threw', error: outcome.failure });
      return outcome.value as Result;
    };
  }
}

const completionTypes: ReadonlySet<unknown> = new Set([
  'normal',
  'threw',
  'returned',
  'break',
  'continue',
]);

export async function runControlNode(
  executor: TaskExecutor,
  frame: Frame,
  definition: ControlNodeDefinition,
): Promise<Completion> {
  const { node } = frame;
  const context = new ControlContext(executor, frame);
  let completion: Completion;
  try {
    completion = (await definition.execute(node.config, context)) ?? normal;
    if (!completionTypes.has(completion.type))
      throw new TypeError(`"${node.type}" gave something that is not a completion.`);
  } catch (error) {
    completion =
      error instanceof AbruptCompletionError
        ? error.completion
        : { type: 'threw', error: failureOf(error) };
  }
  executor.run.guard.throwIfStopped();
  frame.extras = context.extras && fitExtras(context, node, context.extras);
  if (completion.type === 'normal') {
    frame.value = fitValue(context, 'the result', completion.value, node.results.success);
  } else if (completion.type === 'threw' && completion.error.node === undefined) {
    completion = {
      type: 'threw',
      error: blame(fitFailure(context, completion.error, node.results.errors), node),
    };
  }
  return completion;
}
