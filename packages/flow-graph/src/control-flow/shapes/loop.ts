import { THROWING } from '../completion.js';
import type { FlowBuilder, LoopShape } from '../shape.js';
import { runInOrder } from './sequence.js';

export function drawLoop(flow: FlowBuilder, shape: LoopShape): void {
  const testsFirst = shape.kind === 'pre-test-loop';
  const test = flow.virtual('test');
  const round = testsFirst ? test : flow.virtual('round');
  const toTest = { backward: testsFirst };

  flow.connect(flow.start, round);
  flow.connect(runInOrder(flow, round), test, toTest);
  if (!testsFirst) flow.connect(test, round, { backward: true });
  if (!shape.endless) flow.exit(test);
  if (shape.canThrow !== false) flow.exit(test, THROWING);

  for (const exit of flow.children.flatMap((child) => child?.abruptExits ?? [])) {
    if (exit.completion.kind !== 'control-transfer') continue;
    const { transfer, target } = exit.completion;
    if (target !== undefined && target !== flow.id && target !== shape.label) continue;
    if (transfer === 'break') flow.exit(exit);
    if (transfer === 'continue') flow.connect(exit, test, toTest);
  }
}
