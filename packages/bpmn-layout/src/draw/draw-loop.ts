import { GATEWAY } from '../layouter/sizes.js';
import type { LoopPlan } from '../process/plan.js';
import { type Canvas, type Drawn, type Flow, type Node, turn } from './canvas.js';
import { sketchFork } from './draw-fork.js';
import { drawJoin, drawLanding, drawMerge } from './draw-merge.js';
import { type Side, signOf } from './draw-shapes.js';
import { inLine, LANE_GAP, type Piece, Sketch } from './sketch.js';

export function drawLoop(plan: LoopPlan, incoming: Flow, canvas: Canvas): Drawn {
  const repeats = plan.body.completes || plan.jumps.some(({ jump }) => jump === 'continue');
  // Flows come back to a gateway of their own, as one that both joins and forks is hard to read.
  const head = repeats ? canvas.node({ type: 'exclusiveGateway' }, GATEWAY) : undefined;
  if (head) canvas.arrive(incoming, head);
  const draw = plan.testsFirst ? drawTestFirst : drawTestLast;
  return draw(plan, head, head ? canvas.leave(head) : incoming, canvas);
}

/** Adds a line past one side of a piece, and leads the flows onto it. */
function withLane(piece: Piece | undefined, side: Side, flows: readonly Flow[]): Piece | undefined {
  if (!piece || flows.length === 0) return piece;
  const sketch = new Sketch();
  sketch.put(piece, 0);
  // Clear of the gateway at the lane's end, too.
  const reach = Math.max(GATEWAY.height / 2, side === 'south' ? piece.below : piece.above);
  const lane = sketch.pin(0, signOf(side) * (reach + LANE_GAP));
  for (const flow of flows) turn(flow, 'y', lane);
  return sketch.finish(piece.leadIn, piece.width - piece.leadOut);
}

function drawTest(plan: LoopPlan, incoming: Flow, canvas: Canvas) {
  const test = canvas.node(plan.gateway, GATEWAY);
  canvas.arrive(incoming, test);
  test.failed = plan.outcome.failed;
  const leave = canvas.branchOff(test, plan.leave);
  return { test, leave, repeat: canvas.branchOff(test, plan.repeat) };
}

/**
 *     ─> head ─> test ─no──────────────> end ─>
 *         ^       └─yes─> body ─┐ (breaks go up to the main line)
 *         └─────────────────────┘
 */
function drawTestFirst(plan: LoopPlan, head: Node | undefined, entry: Flow, canvas: Canvas): Drawn {
  const { test, leave, repeat } = drawTest(plan, entry, canvas);
  const body = canvas.draw(plan.body, repeat, canvas);
  const back = [...canvas.arrivalsAt(plan.step, 'continue').flows];
  let row = body.piece;
  if (body.out) {
    const sketch = new Sketch();
    if (row) sketch.put(row, 0);
    turn(body.out, 'x', sketch.pin(row ? row.width + LANE_GAP : 0, 0));
    row = sketch.finish(row?.leadIn);
    back.unshift(body.out);
  }

  const rows = {
    north: [],
    main: { flow: leave, piece: undefined },
    south: [{ flow: repeat, piece: row }],
  };
  const fork = sketchFork(test, rows, canvas);
  const headPiece =
    head && drawJoin(head, back, drawLanding(plan.step, 'continue', 'north', canvas), canvas);
  const round = withLane(inLine([headPiece, fork]), 'south', back);

  const breaks = canvas.arrivalsAt(plan.step, 'break').flows;
  for (const flow of breaks) turn(flow, 'y', test.spot);
  const landing = drawLanding(plan.step, 'break', 'north', canvas);
  const end = drawMerge([leave, ...breaks], canvas, { landing, straight: leave });
  return { piece: inLine([round, end.piece]), out: end.out };
}

/**
 *                  ┌─(breaks)────────────────┐
 *     ─> head ─> body ─> merge ─> test ─no─> end ─>
 *         ^        └───────┘       │yes
 *         └────────────────────────┘
 */
function drawTestLast(plan: LoopPlan, head: Node | undefined, entry: Flow, canvas: Canvas): Drawn {
  const body = canvas.draw(plan.body, entry, canvas);
  const continues = canvas.arrivalsAt(plan.step, 'continue').flows;
  const breaks = canvas.arrivalsAt(plan.step, 'break').flows;
  // A jump at the very end of the body needs no way around anything, unless the test follows.
  const toTest = body.out ?? takeOut(continues, body.tail);
  let straight = head ? undefined : takeOut(breaks, body.tail);
  let round = withLane(body.piece, 'south', continues);
  const merge = drawMerge(toTest ? [toTest, ...continues] : continues, canvas, {
    landing: drawLanding(plan.step, 'continue', 'north', canvas),
    straight: toTest,
  });

  if (head && merge.out) {
    const { test, leave, repeat } = drawTest(plan, merge.out, canvas);
    const rows = {
      north: [],
      main: { flow: leave, piece: undefined },
      south: [{ flow: repeat, piece: undefined, bare: true }],
    };
    const headPiece = drawJoin(head, [repeat], undefined, canvas);
    const pieces = [headPiece, round, merge.piece, sketchFork(test, rows, canvas)];
    round = withLane(inLine(pieces), 'south', [repeat]);
    straight = leave;
  }

  round = withLane(round, 'north', breaks);
  const landing = drawLanding(plan.step, 'break', 'south', canvas);
  const end = drawMerge(straight ? [straight, ...breaks] : breaks, canvas, { landing, straight });
  return { piece: inLine([round, end.piece]), out: end.out };
}

function takeOut(flows: Flow[], flow: Flow | undefined): Flow | undefined {
  const index = flow ? flows.indexOf(flow) : -1;
  return index < 0 ? undefined : flows.splice(index, 1)[0];
}
