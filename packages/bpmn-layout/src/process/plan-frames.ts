import type { BlockOf, BpmnVisit } from './blocks.js';
import type { Escape, Place } from './place.js';
import {
  type Branch,
  type FramePlan,
  forkPlan,
  type Handler,
  inBestOrder,
  jumpsPast,
  type Meaning,
  NOTHING,
  type Plan,
  pullOf,
  sequencePlan,
  shapePlan,
  type Witness,
} from './plan.js';
import { planJump } from './plan-jumps.js';
import type { Step } from './read-steps.js';

interface Contents {
  body: Plan;
  escapes: Map<string, Escape>;
}

type Title = Pick<Meaning, 'blockId' | 'name'>;

function planContents(place: Place, plan: (inside: Place) => Plan): Contents {
  const escapes = new Map<string, Escape>();
  return { escapes, body: plan({ ...place, escapes, loop: undefined, concurrent: false }) };
}

function escapeHandlers({ escapes }: Contents, follow: (way: Escape) => Plan): Handler[] {
  return [...escapes].map(([code, way]) => ({
    event: { type: 'boundaryEvent', name: way.name, event: { type: 'escalation', code } },
    witness: way,
    plan: follow(way),
  }));
}

function errorHandler({ planner }: Place, witness: Witness, plan: Plan): Handler {
  const name = planner.words.error;
  return { event: { type: 'boundaryEvent', name, event: { type: 'error' } }, witness, plan };
}

function framePlan(title: Title, body: Plan, handlers: readonly Handler[]): FramePlan {
  const ordered = inBestOrder(handlers);
  const above = ordered.filter(({ plan }) => pullOf(plan) < 0);
  const below = ordered.slice(above.length);
  return {
    kind: 'frame',
    meaning: { type: 'subProcess', ...title },
    body,
    ended: { taken: false },
    above: above.toReversed(),
    below,
    completes: body.completes || handlers.some(({ plan }) => plan.completes),
    clearJumps: {
      break: jumpsPast(above, 'break'),
      continue: jumpsPast(below.toReversed(), 'continue'),
    },
  };
}

/** A sub-process. Jumps out of it go on from its border. */
export function planSubProcess(
  title: Title,
  place: Place,
  planBody: (inside: Place) => Plan,
  planHandlers: () => Handler[] = () => [],
): Plan {
  const contents = planContents(place, planBody);
  return framePlan(title, contents.body, [
    ...planHandlers(),
    ...escapeHandlers(contents, ({ destination }) => planJump(destination, place)),
  ]);
}

export function planTry(step: Step, block: BlockOf<'try'>, place: Place): Plan {
  const { planList, trace, words } = place.planner;
  const [steps = [], catchSteps = [], finallySteps = []] = step.lists;
  const title = { blockId: block.id, name: block.name ?? words.try };
  const threwIn = (list: Step[]): Witness => ({ taken: trace.countIn(list, 'threw') > 0 });
  const planBody = (inside: Place): Plan => planList(steps, inside);
  const planCaught = (outside: Place): Plan =>
    planSubProcess(title, outside, planBody, () =>
      block.catch ? [errorHandler(outside, threwIn(steps), planList(catchSteps, outside))] : [],
    );

  if (finallySteps.length === 0) return planCaught(place);
  // The catch steps can fail or jump too, so the frame that leads to `finally` goes around both.
  return block.catch
    ? planFinally(
        { blockId: block.id },
        planContents(place, planCaught),
        threwIn(catchSteps),
        step,
        place,
      )
    : planFinally(title, planContents(place, planBody), threwIn(steps), step, place);
}

/** Every way out leads to one copy of the finally steps. A gateway then resumes each. */
function planFinally(
  title: Title,
  contents: Contents,
  threw: Witness,
  step: Step,
  place: Place,
): Plan {
  const { planList, trace, words } = place.planner;
  const frame = framePlan(title, contents.body, [
    errorHandler(place, threw, NOTHING),
    ...escapeHandlers(contents, () => NOTHING),
  ]);
  const cleanUp = planList(step.lists[2] ?? [], place);
  if (!cleanUp.completes) return sequencePlan([frame, cleanUp]);

  const seen = (witness: Witness, outcome: BpmnVisit['outcome']): Witness =>
    trace.resumed(step, outcome) ? witness : { taken: false };
  const rethrow = shapePlan({ type: 'endEvent', name: words.error, event: { type: 'error' } });
  const branches: Branch[] = [
    { name: words.error, condition: words.error, witness: seen(threw, 'threw'), plan: rethrow },
  ];
  for (const way of contents.escapes.values()) {
    const { name, destination } = way;
    const witness = seen(way, destination.kind === 'end' ? 'returned' : destination.kind);
    branches.push({ name, condition: name, witness, plan: planJump(destination, place) });
  }
  if (contents.body.completes) {
    const witness = seen(frame.ended, 'normal');
    branches.unshift({ name: words.normally, isDefault: true, witness, plan: NOTHING });
  }
  const gateway = {
    type: 'exclusiveGateway',
    blockId: title.blockId,
    name: words.outcome,
  } as const;
  const after = branches.length === 1 ? rethrow : forkPlan(gateway, inBestOrder(branches));
  return sequencePlan([frame, cleanUp, after]);
}
