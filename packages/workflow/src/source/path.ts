/** The keys and indexes that lead to a value in a document. */
export type SourcePath = readonly (string | number)[];

export function formatPath(path: SourcePath): string {
  return path
    .map((step, index) => (typeof step === 'number' ? `[${step}]` : index > 0 ? `.${step}` : step))
    .join('');
}

export function valueAt(root: unknown, path: SourcePath): unknown {
  return path.reduce<unknown>(
    (holder, step) =>
      typeof holder === 'object' && holder !== null && Object.hasOwn(holder, step)
        ? (holder as Record<string | number, unknown>)[step]
        : undefined,
    root,
  );
}
