import type { WorkflowNode } from '../document/workflow.js';
import { blame, type Completion, normal } from './completion.js';
import type { Frame } from './frame.js';
import { runAction } from './run-action.js';
import { runControlNode } from './run-control-node.js';
import type { TaskExecutor } from './task-executor.js';

type Runner = (executor: TaskExecutor) => Promise<Completion>;

const runners = new WeakMap<WorkflowNode, Runner>();

/** A node as a closure, made once: what kind of node it is, is not asked again at each step. */
export function runnerOf(node: WorkflowNode): Runner {
  let runner = runners.get(node);
  if (runner === undefined) {
    runner = node.isList ? compileList(node) : compileNode(node);
    runners.set(node, runner);
  }
  return runner;
}

function compileList({ children }: WorkflowNode): Runner {
  const steps = children.flatMap((child) => (child?.active ? [runnerOf(child)] : []));
  if (steps.length === 0) {
    // Counted, or an endless loop around nothing would meet no limit.
    return async ({ run }) => {
      await run.guard.countStep();
      return normal;
    };
  }
  return async (executor) => {
    for (const step of steps) {
      const completion = await step(executor);
      if (completion.type !== 'normal') return completion;
    }
    return normal;
  };
}

function compileNode(node: WorkflowNode): Runner {
  const body = bodyOf(node);
  return (executor) => {
    const rest = executor.run.guard.countStep();
    return rest
      ? rest.then(() => body(executor, executor.enter(node)))
      : body(executor, executor.enter(node));
  };
}

function bodyOf(node: WorkflowNode): (executor: TaskExecutor, frame: Frame) => Promise<Completion> {
  const { definition } = node;
  if (definition?.kind === 'action')
    return (executor, frame) => runAction(executor, frame, definition);
  if (definition) return (executor, frame) => runControlNode(executor, frame, definition);
  const error = blame(
    { code: 'HANDLER_NOT_FOUND', message: `There is no node type "${node.type}".` },
    node,
  );
  return async (executor, frame) => executor.leave(frame, { type: 'threw', error });
}
