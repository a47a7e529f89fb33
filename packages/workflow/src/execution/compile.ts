import type { WorkflowNode } from '../document/workflow.js';
import { blame, type Completion, normal } from './completion.js';
import { type Frame, reportsOf } from './frame.js';
import { compileAction } from './run-action.js';
import { runControlNode } from './run-control-node.js';
import type { TaskExecutor } from './task-executor.js';

type Runner = (executor: TaskExecutor) => Promise<Completion>;

/** A node in two halves, so that its list does the waiting with no promise in between. */
export interface CompiledNode<Outcome> {
  start(executor: TaskExecutor, frame: Frame): Promise<Outcome>;
  finish(executor: TaskExecutor, frame: Frame, outcome: Outcome): Completion | Promise<Completion>;
}

const runners = new WeakMap<WorkflowNode, Runner>();

/** A node as a closure, made once: what kind of node it is, is not asked again at each step. */
export function runnerOf(node: WorkflowNode): Runner {
  let runner = runners.get(node);
  if (runner === undefined) {
    runner = compile(node);
    runners.set(node, runner);
  }
  return runner;
}

function compile(root: WorkflowNode): Runner {
  const steps = (root.isList ? root.children : [root]).flatMap((node) =>
    node?.active ? [{ node, reports: reportsOf(node), ...compileNode(node) }] : [],
  );
  return async (executor) => {
    const { guard } = executor.run;
    let completion = normal;
    // An empty list counts, or an endless loop around nothing would meet no limit.
    if (steps.length === 0) await guard.countStep();
    for (let index = 0; index < steps.length && completion.type === 'normal'; index++) {
      const step = steps[index] as (typeof steps)[number];
      const rest = guard.countStep();
      if (rest) await rest;
      const frame = executor.enter(step.node, step.reports);
      const ended = step.finish(executor, frame, await step.start(executor, frame));
      completion = ended instanceof Promise ? await ended : ended;
    }
    return root.isList && completion.type === 'normal' ? normal : completion;
  };
}

function compileNode(node: WorkflowNode): CompiledNode<unknown> {
  const { definition } = node;
  if (definition?.kind === 'action') return compileAction(node, definition);
  const unknownType = {
    code: 'HANDLER_NOT_FOUND',
    message: `There is no node type "${node.type}".`,
  };
  return {
    start: definition
      ? (executor, frame) => runControlNode(executor, frame, definition)
      : async () => ({ type: 'threw', error: blame(unknownType, node) }),
    finish: (executor, frame, completion) => executor.leave(frame, completion),
  } satisfies CompiledNode<Completion>;
}
