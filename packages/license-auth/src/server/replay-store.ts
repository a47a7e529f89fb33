import { LicenseUnavailableError } from '../errors.js';
import { wholeNumber } from '../options.js';

/** Remembers which tokens were used. */
export interface ReplayStore {
  /**
   * Records `id`, at least until `expiresAtMs`, and says whether it was new. It must be atomic: of
   * simultaneous calls with one id, exactly one gives true. If it cannot record the id, it throws.
   * `id` is 43 base64url characters, and `nowMs` is the verifier's clock.
   */
  claim(id: string, expiresAtMs: number, nowMs: number): boolean | PromiseLike<boolean>;
}

/** A Set holds no more than 2^24 values. */
const MOST_ENTRIES = 16_000_000;

/**
 * For one process. It forgets only expired ids, so with `maxEntries` live ones (default: 100,000)
 * it refuses new ones with `REPLAY_STORE_FULL`.
 */
export function createMemoryReplayStore({
  maxEntries = 100_000,
}: {
  maxEntries?: number;
} = {}): ReplayStore {
  wholeNumber('maxEntries', maxEntries, 1, MOST_ENTRIES);
  const ids = new Set<string>();
  // Ids by the whole second at which they may go. Half an hour makes some 1800 groups.
  const groups = new Map<number, string[]>();
  let nextSweepMs = Number.POSITIVE_INFINITY;
  let forgottenUntilMs = Number.NEGATIVE_INFINITY;

  function sweep(nowMs: number): void {
    nextSweepMs = Number.POSITIVE_INFINITY;
    for (const [endMs, group] of groups) {
      if (endMs > nowMs) {
        nextSweepMs = Math.min(nextSweepMs, endMs);
        continue;
      }
      for (const id of group) ids.delete(id);
      groups.delete(endMs);
      forgottenUntilMs = Math.max(forgottenUntilMs, endMs);
    }
  }

  return {
    claim(id, expiresAtMs, nowMs) {
      if (nowMs >= nextSweepMs) sweep(nowMs);
      // After the clock is set back, a token from the forgotten past may be a copy.
      if (ids.has(id) || expiresAtMs <= forgottenUntilMs) return false;
      if (ids.size >= maxEntries)
        throw new LicenseUnavailableError(
          'REPLAY_STORE_FULL',
          `The replay store is full: none of its ${maxEntries} ids has expired. Raise maxEntries, or use the Postgres store.`,
        );
      const endMs = Math.ceil(expiresAtMs / 1000) * 1000;
      const group = groups.get(endMs);
      if (group) group.push(id);
      else groups.set(endMs, [id]);
      ids.add(id);
      nextSweepMs = Math.min(nextSweepMs, endMs);
      return true;
    },
  };
}
