/** A value that survives being stored as JSON. */
export type JsonValue =
  | string
  | number
  | boolean
  | null
  | readonly JsonValue[]
  | { readonly [key: string]: JsonValue | undefined };

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

const maxDepth = 500;

/** The depth limit also ends the walk on a circular value. */
export function isJson(value: unknown, depth = 0): value is JsonValue {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return true;
  if (typeof value === 'number') return Number.isFinite(value);
  if (depth >= maxDepth) return false;
  if (Array.isArray(value)) return value.every((item) => isJson(item, depth + 1));
  return (
    isPlainObject(value) &&
    Object.values(value).every((item) => item === undefined || isJson(item, depth + 1))
  );
}

/** Names come from users, so `constructor` must not find a prototype's. */
export function own<T>(
  holder: Readonly<Record<string, T>> | undefined,
  key: string,
): T | undefined {
  return holder !== undefined && Object.hasOwn(holder, key) ? holder[key] : undefined;
}

export function asList<T>(value: T | readonly T[] | undefined): readonly T[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value as T];
}
