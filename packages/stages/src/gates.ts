import { Cell, cellOf, checkThenable } from './cell.js';
import { Failure } from './failure.js';
import { Mode } from './mode.js';

/** A cell that `decide` settles from the outcomes of `inputs`, and that then lets go of them. */
function gather(
  inputs: unknown[],
  decide: (gate: Cell, outcome: unknown, index: number) => void,
): Cell {
  const gate = new Cell();
  // Even once the race is over: following a loser is what keeps its failure from being reported.
  inputs.map(checkThenable).forEach((input, index) => {
    const listener = new Cell(Mode.OnBoth | Mode.Nests, (outcome) => decide(gate, outcome, index));
    gate.onSettle(() => listener.settle(undefined));
    listener.follow(cellOf(input));
  });
  return gate;
}

/** Takes the first outcome. */
export function firstOf(inputs: unknown[]): Cell {
  return gather(inputs, (gate, outcome) => gate.settle(outcome));
}

/** Waits for every input, then takes their values, or the failure that stands first in the list. */
export function everyOf(inputs: unknown[]): Cell {
  const outcomes = [...inputs];
  let missing = inputs.length;
  const all = gather(inputs, (gate, outcome, index) => {
    outcomes[index] = outcome;
    if (!--missing) gate.settle(outcomes.find((each) => each instanceof Failure) ?? outcomes);
  });
  if (!missing) all.settle(outcomes);
  return all;
}
