import { EVENT, GATEWAY } from '../layouter/sizes.js';
import type { JumpKind, JumpPlan, Meaning } from '../process/plan.js';
import type { Step } from '../process/read-steps.js';
import { type Canvas, type Drawn, type Flow, type Node, turn } from './canvas.js';
import { drawEvent, type Side, signOf } from './draw-shapes.js';
import { type Piece, Sketch } from './sketch.js';

/** From a gateway's centre to that of the link event which leads into it. */
const LINK_DISTANCE = GATEWAY.height / 2 + 30 + EVENT.diameter / 2;
/** A corner needs less of a run-up than an arrow does. */
const CORNER_LEAD = 24;

function linkMeaning(type: Meaning['type'], loop: Step, jump: JumpKind, canvas: Canvas): Meaning {
  const { words, numberOf } = canvas.planner;
  const number = numberOf(loop);
  return {
    type,
    name: `${words[jump]} ${number}`,
    event: { type: 'link', code: `${jump}-${number}` },
  };
}

/** A piece that is only a point, at which the flow turns. */
function corner(flow: Flow, axes: readonly ('x' | 'y')[]): Piece {
  const sketch = new Sketch();
  const pin = sketch.pin(0, 0);
  for (const axis of axes) turn(flow, axis, pin);
  return sketch.finish(CORNER_LEAD, -CORNER_LEAD);
}

export function drawJump(plan: JumpPlan, incoming: Flow, canvas: Canvas): Drawn {
  const { loop, jump, blockId } = plan;
  const arrivals = canvas.arrivalsAt(loop, jump);
  if (plan.direct) {
    arrivals.flows.push(incoming);
    return { piece: corner(incoming, ['x']), out: undefined, tail: incoming };
  }
  const meaning = linkMeaning('intermediateThrowEvent', loop, jump, canvas);
  const { node, piece } = drawEvent({ ...meaning, blockId }, canvas);
  canvas.arrive(incoming, node);
  arrivals.links.push(node);
  return { piece, out: undefined };
}

/** The event at which a loop's link events of one kind come out. */
export interface Landing {
  readonly node: Node;
  readonly piece: Piece;
  readonly side: Side;
}

export function drawLanding(
  loop: Step,
  jump: JumpKind,
  side: Side,
  canvas: Canvas,
): Landing | undefined {
  const { links } = canvas.arrivalsAt(loop, jump);
  if (links.length === 0) return undefined;
  const meaning = linkMeaning('intermediateCatchEvent', loop, jump, canvas);
  const { node, piece } = drawEvent(meaning, canvas, side);
  node.taken = links.some(({ taken }) => taken);
  return { node, piece, side };
}

/** Leads flows, and a landing that stands above or below it, into a gateway. */
export function drawJoin(
  join: Node,
  flows: readonly Flow[],
  landing: Landing | undefined,
  canvas: Canvas,
): Piece {
  const sketch = new Sketch();
  sketch.centre(join.item, 0);
  for (const flow of flows) canvas.arrive(flow, join);
  if (landing) {
    sketch.put(landing.piece, -landing.piece.width / 2, signOf(landing.side) * LINK_DISTANCE);
    canvas.arrive(canvas.leave(landing.node), join);
  }
  return sketch.finish(-GATEWAY.width / 2, GATEWAY.width / 2);
}

/** Brings flows together on the main line, with a gateway only if there are several. */
export function drawMerge(
  flows: readonly Flow[],
  canvas: Canvas,
  options: {
    type?: Meaning['type'];
    landing?: Landing | undefined;
    /** The flow that is on the main line already. */
    straight?: Flow | undefined;
  } = {},
): Drawn {
  const { type = 'exclusiveGateway', landing, straight } = options;
  const [only] = flows;
  if (flows.length + (landing ? 1 : 0) > 1) {
    const join = canvas.node({ type }, GATEWAY);
    const piece = drawJoin(join, flows, landing, canvas);
    return { piece, out: canvas.leave(join) };
  }
  if (landing) return { piece: landing.piece, out: canvas.leave(landing.node) };
  return { piece: only && only !== straight ? corner(only, ['x', 'y']) : undefined, out: only };
}
