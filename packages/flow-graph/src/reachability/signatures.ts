import { int } from '../at.js';
import type { Adjacency } from './adjacency.js';

const WORDS = 8;

/**
 * Bloom filters of each component's descendants and ancestors. If a reaches b, then a has all of
 * b's descendants and b has all of a's ancestors, so one stray bit proves that there is no path.
 * They prune where intervals do worst: on graphs with no order to their edges.
 */
export class Signatures {
  readonly #descendants: Int32Array;
  readonly #ancestors: Int32Array;

  /** @param dag Its edges lead to lower numbers. */
  constructor({ size, offsets, targets }: Adjacency) {
    const descendants = new Int32Array(size * WORDS);
    for (let component = 0; component < size; component++) {
      // Runs of neighbours share a bit: they tend to be reached together, so filters fill slowly.
      const bit = Math.floor((component / size) * WORDS * 32 * 8) % (WORDS * 32);
      descendants[component * WORDS + (bit >> 5)] = 1 << (bit & 31);
    }
    const ancestors = descendants.slice();
    for (let component = 0; component < size; component++) {
      for (let edge = int(offsets, component); edge < int(offsets, component + 1); edge++) {
        absorb(descendants, component, int(targets, edge));
      }
    }
    for (let component = size - 1; component >= 0; component--) {
      for (let edge = int(offsets, component); edge < int(offsets, component + 1); edge++) {
        absorb(ancestors, int(targets, edge), component);
      }
    }
    this.#descendants = descendants;
    this.#ancestors = ancestors;
  }

  rulesOut(source: number, target: number): boolean {
    const descendants = this.#descendants;
    const ancestors = this.#ancestors;
    for (let word = 0; word < WORDS; word++) {
      const from = source * WORDS + word;
      const to = target * WORDS + word;
      if (int(descendants, to) & ~int(descendants, from)) return true;
      if (int(ancestors, from) & ~int(ancestors, to)) return true;
    }
    return false;
  }
}

function absorb(filters: Int32Array, into: number, from: number): void {
  for (let word = 0; word < WORDS; word++) {
    const index = into * WORDS + word;
    filters[index] = int(filters, index) | int(filters, from * WORDS + word);
  }
}
