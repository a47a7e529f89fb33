import { at, int } from '../at.js';
import type { Condensation } from './condensation.js';
import { type Intervals, unionBelow, widen } from './intervals.js';

/**
 * What each component reaches besides its own subtree of the search.
 *
 * For a → b → d and a → c → d, the search finishes d, b, c, a as 0, 1, 2, 3. The subtrees are
 * d 0–0, b 0–1, c 2–2 and a 0–3, and only c needs a label: 0–0.
 */
export interface IntervalLabels {
  readonly labels: readonly Intervals[];
  /** Such a label is a superset: it can rule a target out, but cannot confirm one. */
  readonly inexact: Uint8Array;
}

// Exact labels can take quadratic space on a tangled graph. So each component earns an allowance,
// and may spend what earlier ones saved, up to a length that keeps each merge cheap.
const ALLOWANCE = 12;
const STARTING_SAVINGS = 250_000;
const LONGEST_LABEL = 512;

export function labelComponents({ dag, lowest }: Condensation): IntervalLabels {
  const empty: Intervals = [];
  const labels: Intervals[] = [];
  const inexact = new Uint8Array(dag.size);
  let savings = STARTING_SAVINGS;

  for (let component = 0; component < dag.size; component++) {
    const limit = int(lowest, component);
    const successors = dag.targets.subarray(dag.offsets[component], dag.offsets[component + 1]);
    const parts: Intervals[] = [];
    // With limit 0 the subtree is everything that an edge could lead to.
    for (const successor of limit === 0 ? [] : successors) {
      if (inexact[successor]) inexact[component] = 1;
      parts.push(at(labels, successor));
      if (successor < limit) parts.push([int(lowest, successor), successor]);
    }
    let label = unionOfAll(parts, limit) ?? empty;

    savings += ALLOWANCE;
    if (!parts.includes(label)) {
      const affordable = inexact[component] ? ALLOWANCE : Math.min(savings, LONGEST_LABEL);
      if (label.length / 2 > affordable) {
        label = widen(label, ALLOWANCE);
        inexact[component] = 1;
      }
      savings -= label.length / 2;
      // A list that grew by push() holds spare room, which a copy does not.
      if (label !== empty) label = label.slice();
    }
    labels.push(label);
  }
  return { labels, inexact };
}

/** Merges in pairs, like a tournament: one by one would be quadratic for many successors. */
function unionOfAll(parts: readonly Intervals[], limit: number): Intervals | undefined {
  if (parts.length === 1) return unionBelow(at(parts, 0), at(parts, 0), limit);
  let round = parts;
  while (round.length > 1) {
    const merged: Intervals[] = [];
    for (let index = 0; index < round.length; index += 2) {
      merged.push(unionBelow(at(round, index), round[index + 1] ?? at(round, index), limit));
    }
    round = merged;
  }
  return round[0];
}
