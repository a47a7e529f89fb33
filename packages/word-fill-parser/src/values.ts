/**
 * A field's value as the list of texts that functions work on. A missing value is the empty list,
 * nested lists are flattened, a date is written in ISO form and any other object as JSON.
 */
export function wordFunctionValues(value: unknown): string[] {
  if (value === undefined || value === null) return [];
  if (!Array.isArray(value)) return [toText(value)];
  return value.flat(Number.POSITIVE_INFINITY).map(toText);
}

function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === undefined || value === null) return '';
  if (value instanceof Date) return value.toJSON() ?? '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** Looks at own properties only, so that `constructor` is a field name like any other. */
export function own<T>(
  record: Readonly<Record<string, T>> | undefined,
  key: string,
): T | undefined {
  return record !== undefined && Object.hasOwn(record, key) ? record[key] : undefined;
}
