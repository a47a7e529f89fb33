/**
 * A value as a placeholder shows it. A list is joined by commas, a list of lists by semicolons
 * and commas, a date is ISO 8601, and any other object is JSON.
 */
export function placeholderText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === undefined || value === null || typeof value === 'function') return '';
  if (typeof value !== 'object') return String(value);
  if (value instanceof Date) return value.toJSON() ?? '';
  if (!Array.isArray(value) || !value.flat().every(isScalar)) return toJson(value);
  return value.map(placeholderText).join(value.some(Array.isArray) ? ';' : ',');
}

function isScalar(value: unknown): boolean {
  return typeof value !== 'object' || value === null || value instanceof Date;
}

export function toJson(value: unknown): string {
  const json = JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}` : part));
  return json ?? 'null';
}
