import type { BlockOf, BpmnProcess, BpmnWords } from './blocks.js';
import type { OpenLoop, Place, Planner } from './place.js';
import {
  type Branch,
  forkPlan,
  inBestOrder,
  NO_JUMPS,
  NOTHING,
  type Outcome,
  type Plan,
  sequencePlan,
  shapePlan,
} from './plan.js';
import { planSubProcess, planTry } from './plan-frames.js';
import { planJump } from './plan-jumps.js';
import type { Step } from './read-steps.js';
import { Trace } from './trace.js';

export function createPlanner({ trace }: BpmnProcess, words: BpmnWords): Planner {
  const numbers = new Map<Step, number>();
  return {
    words,
    trace: new Trace(trace),
    unreachable: [],
    numberOf(loop) {
      const number = numbers.get(loop) ?? numbers.size + 1;
      numbers.set(loop, number);
      return number;
    },
    planList,
  };
}

export function planProcess(steps: readonly Step[], planner: Planner): Plan {
  const place = { planner, escapes: undefined, loop: undefined, loopDepth: 0, concurrent: false };
  return planList(steps, place);
}

function planList(steps: readonly Step[], place: Place): Plan {
  const plans: Plan[] = [];
  for (const step of steps) {
    if (plans.at(-1)?.completes === false) place.planner.unreachable.push(step);
    else plans.push(planStep(step, place));
  }
  return sequencePlan(plans);
}

function outcomeOf(step: Step, { planner: { trace } }: Place): Outcome {
  return {
    began: trace.has(step, 'began'),
    completed: trace.has(step, 'normal'),
    failed: trace.failed(step),
  };
}

function planStep(step: Step, place: Place): Plan {
  const { block, lists } = step;
  const { id: blockId, name } = block;
  switch (block.kind) {
    case 'task':
      return shapePlan(
        { type: 'task', blockId, name, taskType: block.type },
        { outcome: outcomeOf(step, place), data: block },
      );
    case 'event': {
      const type = block.type ? 'intermediateCatchEvent' : 'intermediateThrowEvent';
      const event = block.type && { type: block.type };
      return shapePlan({ type, blockId, name, event }, { outcome: outcomeOf(step, place) });
    }
    case 'throw': {
      const { code } = block;
      const label = name ?? (code || place.planner.words.error);
      return shapePlan(
        { type: 'endEvent', blockId, name: label, event: { type: 'error', code } },
        { outcome: outcomeOf(step, place) },
      );
    }
    case 'sequence':
      return planList(lists[0] ?? [], place);
    case 'sub-process':
      return planSubProcess({ blockId, name }, place, (inside) => planList(lists[0] ?? [], inside));
    case 'choice':
      return planChoice(step, place);
    case 'multi-choice':
      return planMultiChoice(step, block, place);
    case 'parallel':
      return planParallel(step, place);
    case 'loop':
      return planLoop(step, block, place);
    case 'try':
      return planTry(step, block, place);
    default:
      return block.kind !== 'end' && step.target
        ? planJump({ kind: block.kind, loop: step.target }, place, block)
        : planJump({ kind: 'end' }, place, block);
  }
}

/** The two flows out of a question. "No" is the default flow. */
function answer(
  { block }: Step,
  which: 'yes' | 'no',
  taken: boolean | undefined,
  { planner: { words } }: Place,
): Omit<Branch, 'plan'> {
  const witness = { taken: taken ?? false };
  const condition = 'condition' in block ? block.condition : undefined;
  return which === 'yes'
    ? { name: condition || words.yes, condition: condition || block.name || words.yes, witness }
    : { name: condition ? words.otherwise : words.no, isDefault: true, witness };
}

function planChoice(step: Step, place: Place): Plan {
  const chosen = place.planner.trace.chosen(step);
  const branches = step.lists.map((list, index) => ({
    ...answer(step, index === 0 ? 'yes' : 'no', chosen[index], place),
    plan: planList(list, place),
  }));
  const { id: blockId, name } = step.block;
  const gateway = { type: 'exclusiveGateway', blockId, name } as const;
  return forkPlan(gateway, inBestOrder(branches), outcomeOf(step, place));
}

/** Whether a break or continue in these lists aims at a loop around the step. */
function jumpsOut(step: Step, lists: readonly Step[][]): boolean {
  return lists.some((list) => list.some((inner) => inner.outermostTarget < step.loopDepth));
}

/**
 * Branches that may run side by side. With `framed`, a sub-process holds them: it does not go on
 * before all are done, and a jump out of it stops them all. Gateways alone would do neither.
 */
function planConcurrent(
  step: Step,
  place: Place,
  framed: boolean,
  plan: (place: Place) => Plan,
): Plan {
  const planBeside = (outer: Place): Plan => plan({ ...outer, concurrent: true });
  return framed ? planSubProcess({ blockId: step.block.id }, place, planBeside) : planBeside(place);
}

function planMultiChoice(step: Step, block: BlockOf<'multi-choice'>, place: Place): Plan {
  const { id: blockId, name, cases, exclusive, disjoint } = block;
  if (cases.length === 0) return planList(step.lists[0] ?? [], place);
  const { trace, words } = place.planner;
  const chosen = trace.chosen(step);
  const type = exclusive ? 'exclusiveGateway' : 'inclusiveGateway';

  function planCases(inside: Place): Plan {
    const branches = step.lists.map((list, index): Branch => {
      const condition = cases[index]?.name;
      return {
        name: condition ?? words.otherwise,
        condition,
        isDefault: condition === undefined,
        witness: { taken: chosen[index] ?? false },
        plan: planList(list, inside),
      };
    });
    return forkPlan({ type, blockId, name }, branches, outcomeOf(step, place));
  }

  if (exclusive || disjoint || cases.length === 1) return planCases(place);
  // An inclusive join does not wait for a case that is on its way to an end event.
  const caseLists = step.lists.slice(0, -1);
  const framed =
    jumpsOut(step, caseLists) || caseLists.some((list) => list.some(({ ends }) => ends));
  return planConcurrent(step, place, framed, planCases);
}

function planParallel(step: Step, place: Place): Plan {
  const lists = step.lists.filter((list) => list.length > 0);
  if (lists.length < 2) return planList(lists[0] ?? [], place);
  const { trace, words } = place.planner;
  return planConcurrent(step, place, !!place.loop && jumpsOut(step, lists), (inside) => {
    const branches = lists
      .map((list) => ({
        witness: { taken: list[0] !== undefined && trace.has(list[0], 'began') },
        plan: planList(list, inside),
      }))
      .filter(({ plan }) => plan !== NOTHING);
    if (branches.length < 2) return branches[0]?.plan ?? NOTHING;
    // If one branch never arrives, nothing may follow the block, so the others end where they are.
    if (branches.some(({ plan }) => !plan.completes)) {
      const end = shapePlan({ type: 'endEvent', name: words.end });
      for (const branch of branches)
        if (branch.plan.completes) branch.plan = sequencePlan([branch.plan, end]);
    }
    const { id: blockId, name } = step.block;
    return forkPlan({ type: 'parallelGateway', blockId, name }, branches, outcomeOf(step, place));
  });
}

function planLoop(step: Step, block: BlockOf<'loop'>, place: Place): Plan {
  const { id: blockId, name, test = 'before', repeatOn = 'yes' } = block;
  const loop: OpenLoop = { step, jumps: [], outer: place.loop };
  const body = planList(step.lists[0] ?? [], { ...place, loop, loopDepth: step.loopDepth + 1 });
  for (const jump of [...body.clearJumps.break, ...body.clearJumps.continue]) jump.direct = true;
  const testsFirst = test === 'before';
  const { trace } = place.planner;
  return {
    kind: 'loop',
    step,
    testsFirst,
    gateway: { type: 'exclusiveGateway', blockId, name },
    outcome: outcomeOf(step, place),
    body,
    repeat: answer(step, repeatOn, trace.repeated(step, testsFirst), place),
    leave: answer(step, repeatOn === 'yes' ? 'no' : 'yes', trace.leftByTest(step), place),
    jumps: loop.jumps,
    completes: testsFirst || body.completes || loop.jumps.length > 0,
    clearJumps: NO_JUMPS,
  };
}
