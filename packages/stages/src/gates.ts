import { Cell, cellOf, checkThenable, NESTS, ON_BOTH } from './cell.js';
import { Failure } from './failure.js';

/** A cell that `decide` settles from the outcomes of `inputs`, and that then lets go of them. */
function gather(
  inputs: unknown[],
  decide: (gate: Cell, outcome: unknown, index: number) => void,
): Cell {
  const gate = new Cell();
  const sources = inputs.map(checkThenable).map(cellOf);
  // All first: a loser's failure is not reported, even if the race is over before its turn.
  for (const source of sources) source.claim();
  sources.forEach((source, index) => {
    if (gate.done) return;
    const listener = new Cell(ON_BOTH | NESTS, (outcome) => decide(gate, outcome, index));
    gate.onSettle(() => listener.settle(undefined));
    listener.follow(source);
  });
  return gate;
}

/** Takes the first outcome. */
export function firstOf(inputs: unknown[]): Cell {
  return gather(inputs, (gate, outcome) => gate.settle(outcome));
}

/** Waits for every input, then takes their values, or the failure that stands first in the list. */
export function everyOf(inputs: unknown[]): Cell {
  const outcomes = inputs.slice();
  let missing = inputs.length;
  const all = gather(inputs, (gate, outcome, index) => {
    outcomes[index] = outcome;
    if (!--missing) gate.settle(outcomes.find((each) => each instanceof Failure) ?? outcomes);
  });
  if (!missing) all.settle(outcomes);
  return all;
}
