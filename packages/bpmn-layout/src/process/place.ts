import type { BpmnWords } from './blocks.js';
import type { JumpKind, JumpPlan, Plan, Witness } from './plan.js';
import type { Step } from './read-steps.js';
import type { Trace } from './trace.js';

/** Where a jump or an `end` wants to go. */
export type Destination = { kind: 'end' } | { kind: JumpKind; loop: Step };

/** A way out of a sub-process other than its end or an error. */
export interface Escape extends Witness {
  readonly destination: Destination;
  readonly name: string;
}

/** What holds throughout one process. */
export interface Planner {
  readonly words: BpmnWords;
  readonly trace: Trace;
  readonly unreachable: Step[];
  /** Tells loops apart in the codes of escalations and the names of links. */
  numberOf(loop: Step): number;
  planList(steps: readonly Step[], place: Place): Plan;
}

/** Where in a process a block stands. */
export interface Place {
  readonly planner: Planner;
  /** The ways out of the enclosing sub-process, by code. Undefined at the top level. */
  readonly escapes: Map<string, Escape> | undefined;
  /** The innermost loop, if no sub-process border lies between. */
  readonly loop: OpenLoop | undefined;
  /** How many loops enclose the block, in all. */
  readonly loopDepth: number;
  /** Whether other branches may be running beside it. */
  readonly concurrent: boolean;
}

export interface OpenLoop {
  readonly step: Step;
  readonly jumps: JumpPlan[];
  readonly outer: OpenLoop | undefined;
}
