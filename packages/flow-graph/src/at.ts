/** Reads an index that the algorithm knows to be in range. */
export function at<T>(items: ArrayLike<T>, index: number): T {
  return items[index] as T;
}

/** The same for typed arrays. A function of its own keeps the hot loops monomorphic. */
export function int(items: Int32Array, index: number): number {
  return items[index] as number;
}
