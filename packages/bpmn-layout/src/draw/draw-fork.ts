import { alignOnFlowSide } from '../layouter/flow-labels.js';
import { FLOW_LENGTH, GATEWAY, LABEL_GAP } from '../layouter/sizes.js';
import { type ForkPlan, isBare, type JumpPlan } from '../process/plan.js';
import type { Canvas, Drawn, Flow, Node } from './canvas.js';
import { drawMerge } from './draw-merge.js';
import { type Side, signOf } from './draw-shapes.js';
import { CLEARANCE, inLine, type Piece, Sketch } from './sketch.js';

/** A flow out of a gateway, and what it leads to. */
export interface Row {
  readonly flow: Flow;
  readonly piece: Piece | undefined;
  /** The flow goes straight up or down, and never turns into a row. */
  readonly bare?: boolean;
}

/** The rows of a gateway. Those on either side go from the nearest outward. */
export interface Rows {
  readonly north: readonly Row[];
  readonly main: Row | undefined;
  readonly south: readonly Row[];
}

const TIP = GATEWAY.width / 2;
/** Between the shapes of two rows. */
export const ROW_GAP = 30;
/** Between the lines of two rows, so that an arrow fits before the joining gateway. */
const ROW_PITCH = 60;
/** Between a flow and its label. */
const FLOW_LABEL_GAP = 4;
/** Keeps a label off the slash that marks a default flow. */
const MARKER_ROOM = 8;

const sizeOf = ({ flow }: Row) => flow.label?.item.boundingBox ?? { width: 0, height: 0 };

/**
 * A gateway at x = 0 with its rows. Flow labels fill one column, and the rows' pieces the next, so
 * each column is stacked by itself.
 */
export function sketchFork(gateway: Node, rows: Rows, canvas: Canvas): Piece {
  const sketch = new Sketch();
  sketch.centre(gateway.item, 0);
  placeQuestion(gateway, rows, sketch, canvas);

  const { main } = rows;
  let labelsEnd = sketch.right;
  let mainLabelTop = 0;
  if (main?.flow.label) {
    const { width, height } = sizeOf(main);
    mainLabelTop = MARKER_ROOM + height;
    // A tall label reaches up beside the question.
    const x = (mainLabelTop > TIP && rows.north.length === 0 ? sketch.right : TIP) + LABEL_GAP;
    placeAboveLine(main, x, 0, main.flow.branch?.isDefault ? MARKER_ROOM : FLOW_LABEL_GAP, sketch);
    labelsEnd = Math.max(labelsEnd, x + width);
  }
  const others = [...rows.north, ...rows.south];
  for (const row of others) labelsEnd = Math.max(labelsEnd, MARKER_ROOM + sizeOf(row).width);
  // The first shapes of all rows are in line, whatever juts out before them.
  const lead = others.reduce(
    (most, { piece }) => Math.max(most, piece?.leadIn ?? 0),
    main?.piece?.leadIn ?? 0,
  );
  const start = Math.max(labelsEnd + CLEARANCE + lead, FLOW_LENGTH + (main?.piece ? TIP : 0));

  if (main?.piece) sketch.put(main.piece, start - main.piece.leadIn);
  stack(rows.north, 'north', start, Math.max(TIP, mainLabelTop), main?.piece?.above ?? 0, sketch);
  stack(rows.south, 'south', start, TIP, main?.piece?.below ?? 0, sketch);
  const { width = 0, leadIn = 0, leadOut = 0 } = main?.piece ?? {};
  return sketch.finish(-TIP, main?.piece ? start - leadIn + width - leadOut : TIP);
}

/** The question goes above the gateway, else below, else into the corner that no flow uses. */
function placeQuestion(gateway: Node, rows: Rows, sketch: Sketch, canvas: Canvas): void {
  gateway.label = canvas.label(gateway.meaning.name);
  if (!gateway.label) return;
  const { item } = gateway.label;
  const { width, height } = item.boundingBox;
  const distance = TIP + LABEL_GAP + height / 2;
  if (rows.north.length === 0) sketch.centre(item, 0, -distance);
  else if (rows.south.length === 0) sketch.centre(item, 0, distance);
  else sketch.centre(item, -MARKER_ROOM - width / 2, -distance);
}

function placeAboveLine({ flow }: Row, x: number, y: number, gap: number, sketch: Sketch): void {
  if (!flow.label) return;
  const line = [
    { x, y },
    { x: x + 1, y },
  ];
  sketch.add(alignOnFlowSide(flow.label.item, line, { side: 'left', alignment: 0, spacing: gap }));
}

/** `labelsReach` and `piecesReach` are how far each column is filled from the main line. */
function stack(
  rows: readonly Row[],
  side: Side,
  start: number,
  labelsReach: number,
  piecesReach: number,
  sketch: Sketch,
): void {
  const sign = signOf(side);
  let [labels, pieces, line] = [labelsReach, piecesReach, 0];
  for (const row of rows) {
    const { flow, piece } = row;
    const { width, height } = sizeOf(row);
    if (row.bare) {
      // Close to the row before, the label would read as that row's.
      const y = sign * (labels + (line === 0 ? LABEL_GAP : ROW_GAP + CLEARANCE) + height / 2);
      const gap = MARKER_ROOM + (flow.branch?.isDefault ? FLOW_LABEL_GAP : 0);
      if (flow.label) sketch.centre(flow.label.item, gap + width / 2, y);
      continue;
    }
    const labelRoom = height + FLOW_LABEL_GAP;
    const [inner, outer] =
      side === 'south' ? [piece?.above, piece?.below] : [piece?.below, piece?.above];
    line = Math.max(
      line + ROW_PITCH,
      pieces + ROW_GAP + (inner ?? 0),
      labels + CLEARANCE + (side === 'south' ? labelRoom : 0),
    );
    labels = line + (side === 'north' ? labelRoom : 0);
    pieces = line + (outer ?? 0);
    enterRow(flow, sketch, 0, sign * line);
    placeAboveLine(row, MARKER_ROOM, sign * line, FLOW_LABEL_GAP, sketch);
    if (piece) sketch.put(piece, start - piece.leadIn, sign * line);
  }
}

/** Makes a flow begin by going across to its row. What is in the row was drawn, and turned, first. */
export function enterRow(flow: Flow, sketch: Sketch, x: number, y: number): void {
  flow.turns.unshift({ axis: 'y', spot: sketch.pin(x, y) });
}

export function bareRow(flow: Flow, { loop, jump }: JumpPlan, canvas: Canvas): Row & Drawn {
  canvas.arrivalsAt(loop, jump).flows.push(flow);
  return { flow, piece: undefined, out: undefined, bare: true };
}

export function drawFork(plan: ForkPlan, incoming: Flow, canvas: Canvas): Drawn {
  const { branches, outcome } = plan;
  const gateway = canvas.node(plan.gateway, GATEWAY);
  canvas.arrive(incoming, gateway);
  gateway.failed = outcome?.failed ?? false;

  const rows = branches.map((branch, index): Row & Drawn => {
    const flow = canvas.branchOff(gateway, branch);
    const inner = branch.plan;
    const isOutermost =
      (index === 0 && isBare(inner, 'break')) ||
      (index === branches.length - 1 && isBare(inner, 'continue'));
    if (isOutermost && inner.kind === 'jump' && inner.direct) return bareRow(flow, inner, canvas);
    return { flow, ...canvas.draw(inner, flow, canvas) };
  });

  // The main line goes to the first row that leads on. Two bare lines leave it empty.
  const main = rows.find(({ out }) => out) ?? rows.find(({ bare }) => !bare);
  const index = main ? rows.indexOf(main) : 1;
  const sides = { north: rows.slice(0, index).reverse(), south: rows.slice(main ? index + 1 : 1) };
  const fork = sketchFork(gateway, { ...sides, main }, canvas);

  const outs = rows.flatMap(({ out }) => out ?? []);
  const merge = drawMerge(outs, canvas, { type: plan.gateway.type, straight: main?.out });
  // One branch that reached the join does not show that the whole block did.
  if (merge.out && outcome && outs.length > 1) merge.out.taken = outcome.completed;
  return { piece: inLine([fork, merge.piece]), out: merge.out, tail: main?.tail };
}
