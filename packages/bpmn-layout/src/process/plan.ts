/**
 * A plan is a process with every BPMN decision made, and no coordinates yet.
 *
 * Plans and drawings speak as if the flow ran east. A loop's way out runs above its body, and its
 * way back below. So a break is a line straight up, and a continue a line straight down. Each plan
 * lists the jumps that still have a clear line out of it. Those that get as far as their loop are
 * drawn as flows, and the others as link events. That is why no two flows ever cross.
 */
import type { BlockOf } from './blocks.js';
import type { BpmnShape } from './diagram.js';
import type { Step } from './read-steps.js';

export type JumpKind = 'break' | 'continue';

/** What a shape means. */
export type Meaning = Pick<BpmnShape, 'type' | 'blockId' | 'name' | 'taskType' | 'event'>;

/** Whether a traced run came this way. For a way out of a sub-process, drawing finds that out. */
export interface Witness {
  taken: boolean;
}

export interface Reach {
  /** Whether a flow leaves it. */
  readonly completes: boolean;
  readonly clearJumps: Readonly<Record<JumpKind, readonly JumpPlan[]>>;
}

/** What a trace says of a block. */
export interface Outcome {
  readonly began: boolean;
  readonly completed: boolean;
  readonly failed: boolean;
}

export interface ShapePlan extends Reach {
  readonly kind: 'shape';
  readonly meaning: Meaning;
  readonly outcome?: Outcome;
  readonly data?: Pick<BlockOf<'task'>, 'reads' | 'writes'>;
  /** Of an escalation: that of the boundary event which catches it. */
  readonly witness?: Witness;
}

export interface SequencePlan extends Reach {
  readonly kind: 'sequence';
  readonly plans: readonly Plan[];
}

export interface JumpPlan extends Reach {
  readonly kind: 'jump';
  readonly jump: JumpKind;
  readonly loop: Step;
  readonly blockId: string | undefined;
  /** A flow, rather than a link event. Its loop sets this. */
  direct: boolean;
}

/** A flow out of a gateway, and what follows it. */
export interface Branch {
  readonly name?: string;
  readonly condition?: string | undefined;
  readonly isDefault?: boolean;
  readonly witness: Witness;
  readonly plan: Plan;
}

export interface ForkPlan extends Reach {
  readonly kind: 'fork';
  readonly gateway: Meaning;
  /** From top to bottom. */
  readonly branches: readonly Branch[];
  readonly outcome?: Outcome | undefined;
}

export interface LoopPlan extends Reach {
  readonly kind: 'loop';
  readonly step: Step;
  readonly testsFirst: boolean;
  readonly gateway: Meaning;
  readonly outcome: Outcome;
  readonly body: Plan;
  readonly repeat: Omit<Branch, 'plan'>;
  readonly leave: Omit<Branch, 'plan'>;
  readonly jumps: readonly JumpPlan[];
}

/** A boundary event, and what follows it. */
export interface Handler {
  readonly event: Meaning;
  readonly witness: Witness;
  readonly plan: Plan;
}

export interface FramePlan extends Reach {
  readonly kind: 'frame';
  readonly meaning: Meaning;
  readonly body: Plan;
  /** Whether a traced run reached its end event. */
  readonly ended: Witness;
  /** On either side, from the nearest row outward. */
  readonly above: readonly Handler[];
  readonly below: readonly Handler[];
}

export type Plan = ShapePlan | SequencePlan | JumpPlan | ForkPlan | LoopPlan | FramePlan;

export const NO_JUMPS: Reach['clearJumps'] = { break: [], continue: [] };

export const NOTHING: Plan = { kind: 'sequence', plans: [], completes: true, clearJumps: NO_JUMPS };

export function shapePlan(
  meaning: Meaning,
  extras?: Pick<ShapePlan, 'outcome' | 'data' | 'witness'>,
): ShapePlan {
  const completes = meaning.type !== 'endEvent';
  return { kind: 'shape', meaning, completes, clearJumps: NO_JUMPS, ...extras };
}

export function sequencePlan(parts: readonly Plan[]): Plan {
  const plans = parts.filter((plan) => plan !== NOTHING);
  if (plans.length < 2) return plans[0] ?? NOTHING;
  return {
    kind: 'sequence',
    plans,
    completes: plans.every((plan) => plan.completes),
    clearJumps: {
      break: plans.flatMap((plan) => plan.clearJumps.break),
      continue: plans.flatMap((plan) => plan.clearJumps.continue),
    },
  };
}

/** Negative if a plan is better off at the top, positive at the bottom. A bare jump pulls most. */
export function pullOf(plan: Plan): number {
  const pull = Math.sign(plan.clearJumps.continue.length - plan.clearJumps.break.length);
  return plan.kind === 'jump' ? 2 * pull : pull;
}

/** Whether it may be drawn as a line that takes no row, and so is in nobody's way. */
export function isBare(plan: Plan, jump: JumpKind): plan is JumpPlan {
  return plan.kind === 'jump' && plan.clearJumps[jump].length > 0;
}

/** The jumps that get out of a stack of rows, given from the outside in: those of the first row. */
export function jumpsPast(rows: readonly { plan: Plan }[], jump: JumpKind): JumpPlan[] {
  const [outermost, next] = rows;
  const lines = outermost && isBare(outermost.plan, jump) ? [outermost, next] : [outermost];
  return lines.flatMap((row) => row?.plan.clearJumps[jump] ?? []);
}

export function forkPlan(
  gateway: Meaning,
  branches: readonly Branch[],
  outcome?: Outcome,
): ForkPlan {
  return {
    kind: 'fork',
    gateway,
    branches,
    outcome,
    completes: branches.some(({ plan }) => plan.completes),
    clearJumps: {
      break: jumpsPast(branches, 'break'),
      continue: jumpsPast(branches.slice(-2).reverse(), 'continue'),
    },
  };
}

/** Orders branches whose order means nothing: jumps outward, and ways that end below the others. */
export function inBestOrder<Row extends { plan: Plan }>(rows: readonly Row[]): Row[] {
  return rows.toSorted(
    (a, b) =>
      pullOf(a.plan) - pullOf(b.plan) || Number(b.plan.completes) - Number(a.plan.completes),
  );
}
