import { isHorizontal, roundUpToEven } from '../geometry.js';
import { activityShape, EVENT, fitInside, TEXT_PADDING } from '../layouter/sizes.js';
import { type FramePlan, type Handler, isBare, type Meaning, type Plan } from '../process/plan.js';
import { cleanText } from '../text/clean.js';
import type { Canvas, Drawn, Flow, Node } from './canvas.js';
import { bareRow, enterRow, ROW_GAP } from './draw-fork.js';
import { drawMerge } from './draw-merge.js';
import { drawEvent, type Side, signOf } from './draw-shapes.js';
import { CLEARANCE, gapFor, inLine, type Piece, Sketch, Spot } from './sketch.js';

const RADIUS = EVENT.diameter / 2;
/** Inside a frame. It leaves room for the half of a boundary event. */
const PADDING = 30;
/** From a frame's corner to the centre of a boundary event. */
const CORNER_ROOM = 48;
/** From a boundary event's line to its label. */
const LABEL_INSET = 8;

/** A start event, the plan, and an end event if the plan gets there. */
export function drawFlow(
  start: Omit<Meaning, 'type'>,
  plan: Plan,
  endName: string,
  taken: boolean,
  canvas: Canvas,
): { piece: Piece; ended: boolean } {
  const first = drawEvent({ ...start, type: 'startEvent' }, canvas);
  first.node.taken = taken;
  const { piece, out } = canvas.draw(plan, canvas.leave(first.node), canvas);
  const last = out && drawEvent({ type: 'endEvent', name: endName }, canvas);
  if (last) canvas.arrive(out, last.node);
  return { piece: inLine([first.piece, piece, last?.piece]) ?? first.piece, ended: !!out?.taken };
}

/** A boundary event with what follows it. `x` is its distance from the first on its side. */
interface Exit extends Drawn {
  readonly event: Node;
  readonly flow: Flow;
  readonly bare?: boolean;
  readonly x: number;
}

/** The outermost row's event comes first, so that no row is in the way of another's line. */
function drawExits(
  handlers: readonly Handler[],
  side: Side,
  frameId: string,
  canvas: Canvas,
): { exits: Exit[]; length: number } {
  let length = 0;
  const exits = handlers.toReversed().map(({ event: meaning, witness, plan }, index): Exit => {
    const event = canvas.node(meaning, EVENT);
    event.attachedToId = frameId;
    event.taken = witness.taken;
    event.label = canvas.label(meaning.name);
    const x = length;
    const labelWidth = event.label?.item.boundingBox.width ?? 0;
    length += Math.max(EVENT.diameter, LABEL_INSET + labelWidth) + CLEARANCE;
    const flow = canvas.leave(event);
    if (index === 0 && isBare(plan, side === 'north' ? 'break' : 'continue') && plan.direct)
      return { ...bareRow(flow, plan, canvas), event, x };
    return { ...canvas.draw(plan, flow, canvas), flow, event, x };
  });
  return { exits: exits.reverse(), length };
}

/** Puts the events on the border at y = `border`, from x = `first` on, and their rows beyond. */
function placeExits(
  exits: readonly Exit[],
  side: Side,
  first: number,
  border: number,
  sketch: Sketch,
): void {
  const sign = signOf(side);
  let reach = border + RADIUS;
  for (const { event, x } of exits) {
    sketch.centre(event.item, first + x, sign * border);
    if (!event.label) continue;
    const { width, height } = event.label.item.boundingBox;
    const distance = border + RADIUS + 2 + height / 2;
    sketch.centre(event.label.item, first + x + LABEL_INSET + width / 2, sign * distance);
    reach = Math.max(reach, distance + height / 2);
  }
  let gap = CLEARANCE;
  for (const { flow, piece, bare, x } of exits) {
    if (bare) continue;
    const [inner, outer] =
      side === 'south' ? [piece?.above, piece?.below] : [piece?.below, piece?.above];
    const line = reach + gap + (inner ?? 0);
    enterRow(flow, sketch, first + x, sign * line);
    if (piece) sketch.put(piece, first + x + gapFor(piece.leadIn), sign * line);
    reach = line + (outer ?? 0);
    gap = ROW_GAP;
  }
}

export function drawFrame(plan: FramePlan, incoming: Flow, canvas: Canvas): Drawn {
  const { direction, measure } = canvas.settings;
  const { words } = canvas.planner;
  const { parentId } = canvas;
  const id = canvas.idFor(plan.meaning);
  // The frame goes before its contents, though its size is known only after them.
  const slot = canvas.nodes.length++;
  canvas.parentId = id;
  const body = drawFlow({ name: words.start }, plan.body, words.end, incoming.taken, canvas);
  canvas.parentId = parentId;
  plan.ended.taken = body.ended;
  const north = drawExits(plan.above, 'north', id, canvas);
  const south = drawExits(plan.below, 'south', id, canvas);

  // The title is at the top of the page, which is a different side of the drawing in each direction.
  let above = body.piece.above + PADDING;
  const below = body.piece.below + PADDING;
  const exitsLength = CORNER_ROOM + Math.max(north.length, south.length);
  let width = Math.max(body.piece.width + 2 * PADDING, exitsLength);
  const pageWidth = canvas.turned({ width, height: above + below }).width;
  const title = fitInside(cleanText(plan.meaning.name ?? ''), pageWidth, measure);
  const band = title.height === 0 ? 0 : roundUpToEven(title.height + TEXT_PADDING) - 8;
  if (isHorizontal(direction)) {
    above += band;
    if (north.length > 0 && band > 0)
      width = Math.max(width, title.width + 2 * (CORNER_ROOM + north.length - RADIUS));
  }
  const [before, after] = [direction === 'south' ? band : 0, direction === 'north' ? band : 0];
  const size = { width: before + width + after, height: above + below };

  const spot = new Spot({ x: size.width / 2, y: above });
  const frame = canvas.nodeAt(id, plan.meaning, spot, activityShape(size));
  frame.title = title;
  canvas.nodes[slot] = frame;
  canvas.arrive(incoming, frame);

  const sketch = new Sketch();
  sketch.add({ item: frame.item, x: 0, y: -above });
  sketch.put(body.piece, before + Math.floor((width - body.piece.width) / 2));
  placeExits(north.exits, 'north', before + CORNER_ROOM, above, sketch);
  placeExits(south.exits, 'south', before + CORNER_ROOM, below, sketch);

  const straight = plan.body.completes ? canvas.leave(frame, body.ended) : undefined;
  const outs = [straight, ...[...north.exits, ...south.exits].map(({ out }) => out)];
  const merge = drawMerge(
    outs.filter((out) => out !== undefined),
    canvas,
    { straight },
  );
  return { piece: inLine([sketch.finish(0, size.width), merge.piece]), out: merge.out };
}
