import type { CurrentResult, NodeContext } from '../definitions/node.js';
import { noResults, type ResultDescriptors } from '../descriptors/results.js';
import { descriptors } from '../descriptors/value-descriptor.js';
import type { Completion } from '../execution/completion.js';

export const loopResults: ResultDescriptors = {
  ...noResults,
  success: { ...descriptors.integer, description: 'The number of rounds.' },
  current: descriptors.record({ index: descriptors.integer }),
};

/** Runs a node's first child while `goesOn` says so, which is asked before each round. */
export async function runLoop(
  { executor, node, setCurrent }: NodeContext,
  goesOn: (index: number) => boolean | Promise<boolean>,
  currentOf: (index: number) => CurrentResult = (index) => ({ value: { index } }),
): Promise<Completion> {
  let rounds = 0;
  executor.loopStart(node);
  try {
    for (setCurrent(currentOf(0)); await goesOn(rounds); setCurrent(currentOf(rounds))) {
      const completion = await executor.attemptToExecuteChild(node, 0);
      rounds = executor.loopNext(node);
      if (completion.type === 'normal') continue;
      if (!executor.isValidControlTransferTarget(node, completion)) return completion;
      if (completion.type === 'break') break;
    }
  } finally {
    executor.loopEnd(node);
  }
  return { type: 'normal', value: rounds };
}
