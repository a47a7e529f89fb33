import { at } from '../at.js';

/**
 * A set of numbers as sorted, disjoint intervals: `[from, to, from, to, …]`, both ends included.
 * Lists are never changed once made, so that many components can share one.
 */
export type Intervals = readonly number[];

export function includes(intervals: Intervals, value: number): boolean {
  let low = 0;
  let high = intervals.length >> 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (value < (intervals[2 * middle] as number)) high = middle;
    else if (value > (intervals[2 * middle + 1] as number)) low = middle + 1;
    else return true;
  }
  return false;
}

/** The members of either list below `limit`. Gives back one of the two if that is the answer. */
export function unionBelow(a: Intervals, b: Intervals, limit: number): Intervals {
  if ((a === b || b.length === 0) && endsBelow(a, limit)) return a;
  if (a.length === 0 && endsBelow(b, limit)) return b;
  const union: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    const takeA = j === b.length || (i < a.length && (a[i] as number) <= (b[j] as number));
    const from = (takeA ? a[i++] : b[j++]) as number;
    const to = Math.min((takeA ? a[i++] : b[j++]) as number, limit - 1);
    if (from >= limit) break;
    const last = union.length - 1;
    if (last < 0 || from > (union[last] as number) + 1) union.push(from, to);
    else union[last] = Math.max(union[last] as number, to);
  }
  if (equal(union, a)) return a;
  return equal(union, b) ? b : union;
}

/** A superset with at most `count` intervals, which keeps the widest gaps. */
export function widen(intervals: Intervals, count: number): Intervals {
  const gaps = new Int32Array(intervals.length / 2 - 1);
  for (let gap = 0; gap < gaps.length; gap++) {
    gaps[gap] = at(intervals, 2 * gap + 2) - at(intervals, 2 * gap + 1);
  }
  const widestClosed = gaps.toSorted()[gaps.length - count] as number;
  const widened = [at(intervals, 0)];
  gaps.forEach((width, gap) => {
    if (width > widestClosed) widened.push(at(intervals, 2 * gap + 1), at(intervals, 2 * gap + 2));
  });
  widened.push(at(intervals, intervals.length - 1));
  return widened;
}

function endsBelow(intervals: Intervals, limit: number): boolean {
  return intervals.length === 0 || (intervals[intervals.length - 1] as number) < limit;
}

function equal(a: Intervals, b: Intervals): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index]);
}
