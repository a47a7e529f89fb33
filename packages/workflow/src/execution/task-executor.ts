import type { WorkflowEvent } from '../backend/record.js';
import type { QueuePosition, WorkflowExecutor } from '../definitions/node.js';
import { isLoop } from '../document/flow-shape.js';
import type { WorkflowNode } from '../document/workflow.js';
import type { TaskReport } from '../engine/run.js';
import { NodeError } from '../errors.js';
import { asList } from '../json.js';
import { assertOwnEvent } from './action-context.js';
import { runnerOf } from './compile.js';
import { AbruptCompletionError, type Completion, type NodeFailure, normal } from './completion.js';
import { Frame, type NodeReports } from './frame.js';
import type { RunState } from './run-state.js';
import type { TaskScope } from './task-scope.js';

type Normal = Extract<Completion, { type: 'normal' }>;

const maxRememberedFailures = 100;

/** Runs the nodes of one task. It knows no node type. */
export class TaskExecutor implements WorkflowExecutor {
  constructor(
    readonly run: RunState,
    readonly scope: TaskScope,
    private readonly report: TaskReport,
  ) {}

  enter(node: WorkflowNode, reports: NodeReports): Frame {
    const { scope, run } = this;
    const depth = (scope.top?.depth ?? 0) + 1;
    if (depth > run.guard.limits.maxDepth) {
      throw run.guard.stop(
        'DEPTH_LIMIT',
        `Nodes are nested more than ${run.guard.limits.maxDepth} deep.`,
      );
    }
    const reportIndex = this.report.nodes.push(reports.aborted) - 1;
    const frame = new Frame(node, scope.top, depth, reports, reportIndex, scope.exceptions.length);
    scope.top = frame;
    if (node.id !== undefined) scope.framesById.set(node.id, frame);
    run.notify?.({
      type: 'node-started',
      taskId: this.report.id,
      node: { key: node.key, nodeId: node.id, type: node.type },
    });
    return frame;
  }

  leave(frame: Frame, completion: Completion): Completion {
    const { scope } = this;
    scope.top = frame.parent;
    if (scope.exceptions.length > frame.exceptionCount)
      scope.exceptions.length = frame.exceptionCount;
    frame.running = false;
    frame.current = undefined;
    frame.succeeded = completion.type !== 'threw';
    const report = frame.reports[completion.type];
    this.report.nodes[frame.reportIndex] = report;
    if (completion.type === 'threw') {
      frame.error = completion.error;
      const { failures } = scope.input;
      const isNew = completion.error.node?.key === frame.node.key;
      if (isNew && failures.push(completion.error) > maxRememberedFailures) failures.shift();
    }
    this.run.notify?.({ type: 'node-finished', taskId: this.report.id, node: report });
    return completion;
  }

  async attemptToExecute(node: WorkflowNode): Promise<Completion> {
    return node.active ? await runnerOf(node)(this) : normal;
  }

  async attemptToExecuteChild(parent: WorkflowNode, childIndex: number): Promise<Completion> {
    const child = childAt(parent, childIndex);
    return child ? await this.attemptToExecute(child) : normal;
  }

  async execute(node: WorkflowNode): Promise<Normal | null> {
    const completion = await this.attemptToExecute(node);
    if (completion.type !== 'normal') throw new AbruptCompletionError(completion);
    return node.active ? completion : null;
  }

  async executeChild(parent: WorkflowNode, childIndex: number): Promise<Normal | null> {
    const child = childAt(parent, childIndex);
    return child ? await this.execute(child) : null;
  }

  async executeLoopBody(loop: WorkflowNode, childIndex = 0): Promise<boolean> {
    const completion = await this.attemptToExecuteChild(loop, childIndex);
    if (completion.type === 'normal') return true;
    if (this.isValidControlTransferTarget(loop, completion)) return completion.type === 'continue';
    throw new AbruptCompletionError(completion);
  }

  isValidControlTransferTarget(
    node: WorkflowNode,
    completion: Completion,
    ...types: ('break' | 'continue')[]
  ): boolean {
    if (completion.type !== 'break' && completion.type !== 'continue') return false;
    const isNamed = completion.target === undefined || completion.target === node.id;
    const isWanted = types.length === 0 || types.includes(completion.type);
    return isNamed && isWanted && (this.#frameOf(node)?.loopIndex !== undefined || isLoop(node));
  }

  loopStart(loop: WorkflowNode): void {
    const frame = this.#frameOf(loop);
    if (frame === undefined || frame.loopIndex !== undefined) {
      throw new NodeError(
        'LOOP_MISUSE',
        `loopStart: "${loop.key}" ${frame ? 'has started its loop already' : 'is not running'}.`,
      );
    }
    frame.loopIndex = 0;
  }

  loopNext(loop: WorkflowNode): number {
    const frame = this.#loopFrame(loop, 'loopNext');
    frame.loopIndex = (frame.loopIndex ?? 0) + 1;
    return frame.loopIndex;
  }

  loopEnd(loop: WorkflowNode): void {
    this.#loopFrame(loop, 'loopEnd').loopIndex = undefined;
  }

  pushException(error: NodeFailure): void {
    this.scope.exceptions.push(error);
  }

  popException(): void {
    const { exceptions, top } = this.scope;
    if (exceptions.length <= (top?.exceptionCount ?? 0)) {
      throw new NodeError(
        'EXCEPTION_STACK_MISUSE',
        'popException: this node has pushed no exception.',
      );
    }
    exceptions.pop();
  }

  getException(index = 0): NodeFailure | undefined {
    const { exceptions } = this.scope;
    return exceptions[exceptions.length - 1 - index];
  }

  provideExecutionData(node: WorkflowNode, ...data: unknown[]): void {
    const frame = this.#frameOf(node);
    if (frame) frame.data = data;
  }

  getExecutionData(node: WorkflowNode): readonly unknown[] {
    return this.#frameOf(node)?.data ?? [];
  }

  async triggerEvent(
    events: WorkflowEvent | readonly WorkflowEvent[],
    position: QueuePosition = 'back',
  ): Promise<string[]> {
    const list = asList(events);
    for (const event of list) assertOwnEvent(event, this.run);
    return this.run.triggerEvents(list, position);
  }

  #frameOf(node: WorkflowNode): Frame | undefined {
    let frame = this.scope.top;
    while (frame && frame.node !== node) frame = frame.parent;
    return frame;
  }

  #loopFrame(loop: WorkflowNode, call: string): Frame {
    const frame = this.#frameOf(loop);
    if (frame?.loopIndex === undefined)
      throw new NodeError(
        'LOOP_MISUSE',
        `${call}: "${loop.key}" has no loop that was started and not ended.`,
      );
    return frame;
  }
}

function childAt({ children, key }: WorkflowNode, index: number): WorkflowNode | undefined {
  if (!(index in children)) throw new RangeError(`"${key}" has no child ${index}.`);
  return children[index];
}
