import { expect, test } from 'vitest';
import { layoutBpmn } from '../src/index.js';
import { randomProcess } from './random-processes.js';
import { createOracle, runBlocks } from './run-blocks.js';
import { blocksById, runTokens } from './run-tokens.js';

const FIRST_SEED = 1000 * Number(process.env.SEED ?? 0);

function* randomRuns() {
  for (let seed = FIRST_SEED; seed < FIRST_SEED + 500; seed++) {
    const process = randomProcess(seed);
    const diagram = layoutBpmn(process);
    const blocks = blocksById(process);
    for (let run = 0; run < 4; run++) {
      yield {
        label: `seed ${seed}, run ${run}`,
        process,
        blocks,
        expected: runBlocks(process, createOracle(4 * seed + run)),
        actual: runTokens(diagram, blocks, createOracle(4 * seed + run)),
      };
    }
  }
}

test('tokens in the diagram do the tasks that the blocks do, in order, and fail alike', () => {
  let tasks = 0;
  for (const { label, expected, actual } of randomRuns()) {
    expect([actual.done, actual.failed], label).toEqual([expected.done, expected.failed]);
    tasks += actual.done.length;
  }
  expect(tasks).toBeGreaterThan(2000);
});

/** A trace names blocks, so it cannot show a choice between empty lists, or an empty round. */
function hidesAChoice(block) {
  if (block.kind === 'choice') return !block.yes.length && !block.no?.length;
  if (block.kind === 'loop') return !block.steps.length;
  return block.kind === 'multi-choice' && block.cases.some(({ steps }) => !steps.length);
}

test('a trace marks exactly what the tokens passed', () => {
  let compared = 0;
  for (const { label, process, blocks, expected, actual } of randomRuns()) {
    if (expected.trace.some(({ id }) => hidesAChoice(blocks.get(id)))) continue;
    // Where a later case ends the block, an earlier one's token has gone on past the join.
    const cutShort = ({ id, outcome }) =>
      blocks.get(id).kind === 'multi-choice' &&
      !blocks.get(id).exclusive &&
      !blocks.get(id).disjoint &&
      outcome !== 'normal';
    if (expected.trace.some(cutShort)) continue;
    const { shapes, edges } = layoutBpmn({ ...process, trace: expected.trace });
    const marked = [...shapes, ...edges].filter(
      ({ mark, type }) => mark && !type.startsWith('data'),
    );
    expect(marked.map(({ id }) => id).sort(), label).toEqual([...actual.passed].sort());
    compared++;
  }
  expect(compared).toBeGreaterThan(1000);
});
