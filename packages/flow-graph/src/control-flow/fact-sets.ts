import { int } from '../at.js';

/** A set within its {@link FactSets}: where its root begins in their pool. */
export type FactSet = number;

/** At every level, 0 is the empty part. The pool begins with a branch of zeros to match. */
export const NO_FACTS: FactSet = 0;

const LEAF_BITS = 5;
const BRANCH_BITS = 3;
const WIDTH = 1 << BRANCH_BITS;

/**
 * Immutable sets of small numbers, as tries with eight parts in each branch and 32 bits in each
 * leaf. Sets made from one another share their equal parts, so keeping one for each vertex costs a
 * path each, and combining two costs only where they differ. Branches live in one typed array,
 * because as objects they would keep the garbage collector busy.
 */
export class FactSets {
  readonly #levels: number;
  #pool: Int32Array;
  #used = WIDTH;

  /** @param count Facts are the numbers below this. */
  constructor(count: number) {
    let levels = 1;
    while (2 ** (LEAF_BITS + levels * BRANCH_BITS) < count) levels++;
    this.#levels = levels;
    this.#pool = new Int32Array((count + 1) * levels * WIDTH);
  }

  has(set: FactSet, fact: number): boolean {
    let part = set;
    for (let level = this.#levels; level > 0; level--) {
      part = int(this.#pool, part + slotOf(fact, level));
    }
    return (part & bitOf(fact)) !== 0;
  }

  with(set: FactSet, fact: number, level = this.#levels): FactSet {
    if (level === 0) return set | bitOf(fact);
    const slot = slotOf(fact, level);
    const part = this.with(int(this.#pool, set + slot), fact, level - 1);
    const branch = this.#copy(set);
    this.#pool[branch + slot] = part;
    return branch;
  }

  /** Gives `a` itself if nothing is taken from it, which is how callers see that nothing changed. */
  intersection(a: FactSet, b: FactSet): FactSet {
    return this.#combine(a, b, this.#levels, false);
  }

  union(a: FactSet, b: FactSet): FactSet {
    return this.#combine(a, b, this.#levels, true);
  }

  #combine(a: number, b: number, level: number, unite: boolean): number {
    if (a === b) return a;
    if (level === 0 || a === 0 || b === 0) return unite ? a | b : a & b;
    let branch = a;
    let equalsB = true;
    let isEmpty = true;
    for (let slot = 0; slot < WIDTH; slot++) {
      const ofA = int(this.#pool, a + slot);
      const ofB = int(this.#pool, b + slot);
      const part = this.#combine(ofA, ofB, level - 1, unite);
      equalsB &&= part === ofB;
      isEmpty &&= part === 0;
      if (part === ofA) continue;
      if (branch === a) branch = this.#copy(a);
      this.#pool[branch + slot] = part;
    }
    if (branch === a) return a;
    if (isEmpty) return 0;
    return equalsB ? b : branch;
  }

  #copy(original: number): number {
    if (this.#used === this.#pool.length) {
      const larger = new Int32Array(2 * this.#used);
      larger.set(this.#pool);
      this.#pool = larger;
    }
    const pool = this.#pool;
    const branch = this.#used;
    for (let slot = 0; slot < WIDTH; slot++) pool[branch + slot] = int(pool, original + slot);
    this.#used += WIDTH;
    return branch;
  }
}

function slotOf(fact: number, level: number): number {
  return (fact >> (LEAF_BITS + (level - 1) * BRANCH_BITS)) & (WIDTH - 1);
}

function bitOf(fact: number): number {
  return 1 << (fact & 31);
}
