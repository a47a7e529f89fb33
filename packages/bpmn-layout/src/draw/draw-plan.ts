import type { Plan, SequencePlan } from '../process/plan.js';
import type { Canvas, Drawn, Flow } from './canvas.js';
import { drawFork } from './draw-fork.js';
import { drawFrame } from './draw-frame.js';
import { drawLoop } from './draw-loop.js';
import { drawJump } from './draw-merge.js';
import { drawShape } from './draw-shapes.js';
import { inLine, type Piece } from './sketch.js';

/** Draws a plan, and leads the incoming flow into it. */
export function drawPlan(plan: Plan, incoming: Flow, canvas: Canvas): Drawn {
  switch (plan.kind) {
    case 'shape':
      return drawShape(plan, incoming, canvas);
    case 'sequence':
      return drawSequence(plan, incoming, canvas);
    case 'jump':
      return drawJump(plan, incoming, canvas);
    case 'fork':
      return drawFork(plan, incoming, canvas);
    case 'loop':
      return drawLoop(plan, incoming, canvas);
    case 'frame':
      return drawFrame(plan, incoming, canvas);
  }
}

function drawSequence({ plans }: SequencePlan, incoming: Flow, canvas: Canvas): Drawn {
  const pieces: (Piece | undefined)[] = [];
  let last: Drawn = { piece: undefined, out: incoming };
  for (const plan of plans) {
    if (!last.out) break;
    last = drawPlan(plan, last.out, canvas);
    pieces.push(last.piece);
  }
  return { ...last, piece: inLine(pieces) };
}
