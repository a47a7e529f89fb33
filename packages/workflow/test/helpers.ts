import { z } from 'zod';
import { createEngine, defineAction, parseWorkflow } from '../src/index.js';

export const log = (message) => ({ type: 'log', message });
export const test = (left, op, right?) => ({ left, op, right });
export const always = test('', 'empty');
export const never = test('', 'not-empty');

export const messages = (run) => run.log.map(({ message }) => message);

/** A workflow of one submit task. Options that are not `parseWorkflow`'s go into the file. */
export function workflowOf(steps, { nodes, triggers, tasks = [], ...file } = {}) {
  const main = { id: 'main', trigger: { type: 'submit' }, steps };
  return parseWorkflow({ version: 1, ...file, tasks: [main, ...tasks] }, { nodes, triggers });
}

export function runSteps(steps, { values = {}, files, limits, signal, ...options } = {}) {
  const engine = createEngine({ workflow: workflowOf(steps, options), limits });
  return engine.submit({ values, files }, { signal });
}

/** The messages of a run that must succeed. */
export async function logOf(steps, options?) {
  const run = await runSteps(steps, options);
  if (run.error) throw new Error(`${run.error.code}: ${run.error.message}`);
  return messages(run);
}

/** An action with no settings. */
export function action(type, execute, rest = {}) {
  return defineAction({
    type,
    schema: z.object({}),
    execute: (_, context) => execute(context),
    ...rest,
  });
}

export function catchError(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}
