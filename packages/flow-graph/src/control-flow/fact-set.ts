/**
 * An immutable set of small numbers: a trie with eight branches at each level and 32 bits in each
 * leaf, where 0 is any empty part. Sets made from one another share their equal parts, so keeping
 * one for each vertex costs a path each, and combining two costs only where they differ.
 */
export type FactSet = number | readonly FactSet[];

export const NO_FACTS: FactSet = 0;

const LEAF_BITS = 5;
const BRANCH_BITS = 3;
const BRANCHES = 1 << BRANCH_BITS;

/** How many levels of branches hold the numbers below `count`. */
export function levelsFor(count: number): number {
  let levels = 0;
  while (2 ** (LEAF_BITS + levels * BRANCH_BITS) < count) levels++;
  return levels;
}

function branchOf(fact: number, level: number): number {
  return (fact >> (LEAF_BITS + (level - 1) * BRANCH_BITS)) & (BRANCHES - 1);
}

export function hasFact(set: FactSet, fact: number, levels: number): boolean {
  let part = set;
  for (let level = levels; typeof part !== 'number'; level--) {
    part = part[branchOf(fact, level)] as FactSet;
  }
  return (part & (1 << (fact & 31))) !== 0;
}

export function withFact(set: FactSet, fact: number, levels: number): FactSet {
  if (levels === 0) return (set as number) | (1 << (fact & 31));
  const branches: FactSet[] = typeof set === 'number' ? [0, 0, 0, 0, 0, 0, 0, 0] : set.slice();
  const branch = branchOf(fact, levels);
  branches[branch] = withFact(branches[branch] as FactSet, fact, levels - 1);
  return branches;
}

/** Gives `a` itself if nothing is taken from it, which is how callers see that nothing changed. */
export function intersection(a: FactSet, b: FactSet): FactSet {
  if (a === b) return a;
  if (a === 0 || b === 0) return 0;
  if (typeof a === 'number' || typeof b === 'number') return (a as number) & (b as number);
  return combineBranches(a, b, intersection);
}

export function union(a: FactSet, b: FactSet): FactSet {
  if (a === b || b === 0) return a;
  if (a === 0) return b;
  if (typeof a === 'number' || typeof b === 'number') return (a as number) | (b as number);
  return combineBranches(a, b, union);
}

function combineBranches(
  a: readonly FactSet[],
  b: readonly FactSet[],
  combine: (a: FactSet, b: FactSet) => FactSet,
): FactSet {
  let changed: FactSet[] | undefined;
  for (let branch = 0; branch < BRANCHES; branch++) {
    const part = combine(a[branch] as FactSet, b[branch] as FactSet);
    if (part === a[branch]) continue;
    changed ??= a.slice();
    changed[branch] = part;
  }
  if (!changed) return a;
  if (changed.every((part, branch) => part === b[branch])) return b;
  return changed.every((part) => part === 0) ? 0 : changed;
}
