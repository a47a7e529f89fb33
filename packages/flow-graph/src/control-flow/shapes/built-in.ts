import { THROWING } from '../completion.js';
import { invalidShape } from '../node-builder.js';
import type { BuiltInFlowShape, ControlTransferShape, FlowBuilder } from '../shape.js';
import { drawExceptionHandler } from './exception-handler.js';
import { drawLoop } from './loop.js';
import { drawMultiSwitch } from './multi-switch.js';
import { runInOrder } from './sequence.js';

/** Built-in shapes draw with the same builder as custom ones, and have no other means. */
export function drawBuiltInShape(flow: FlowBuilder, shape: BuiltInFlowShape): void {
  const { start } = flow;
  switch (shape?.kind) {
    case 'action':
    case 'returning-action':
      flow.exit(start, { kind: shape.kind === 'action' ? 'normal' : 'returning' });
      if (shape.canThrow !== false) flow.exit(start, THROWING);
      break;
    case 'return':
      flow.exit(start, { kind: 'returning' });
      break;
    case 'throw':
      flow.exit(start, { kind: 'throwing', deliberate: true });
      break;
    case 'control-transfer':
      drawControlTransfer(flow, shape);
      break;
    case 'sequence':
      flow.exit(runInOrder(flow, start));
      break;
    case 'binary-selection':
      allowChildren(flow, ['then', 'else']);
      flow.exit(flow.run(start, flow.children[0]));
      flow.exit(flow.run(start, flow.children[1]));
      if (shape.canThrow !== false) flow.exit(start, THROWING);
      break;
    case 'multi-switch':
      drawMultiSwitch(flow, shape);
      break;
    case 'pre-test-loop':
    case 'post-test-loop':
      drawLoop(flow, shape);
      break;
    case 'exception-handler':
      allowChildren(flow, ['body', 'catch', 'finally']);
      drawExceptionHandler(flow);
      break;
    default:
      throw invalidShape(
        flow.id,
        `is neither a known kind nor a function: ${JSON.stringify(shape)}`,
      );
  }
}

function drawControlTransfer(flow: FlowBuilder, { transfer, target }: ControlTransferShape): void {
  if (typeof transfer !== 'string') {
    throw invalidShape(flow.id, 'needs a transfer, such as "break" or "continue"');
  }
  const aimed = target === undefined || target === null ? {} : { target };
  flow.exit(flow.start, { kind: 'control-transfer', transfer, ...aimed });
}

function allowChildren({ id, children }: FlowBuilder, places: string[]): void {
  if (children.length > places.length) {
    throw invalidShape(id, `takes the children [${places.join(', ')}], but got ${children.length}`);
  }
}
