import { type Placeholders, placeholderText } from '@formstage/placeholders';
import { z } from 'zod';
import { isJson, isPlainObject, type JsonValue } from '../json.js';

/** The schema of a setting that holds any JSON. */
export function jsonSetting(): z.ZodType<JsonValue, JsonValue> {
  return z
    .unknown()
    .refine(
      (value) => isJson(value),
      'This must be text, numbers, lists or sets of keys and values.',
    ) as z.ZodType<JsonValue, JsonValue>;
}

/** A copy with the placeholders in every text filled. In a list, a placeholder for a list gives its entries. */
export function fillJson<Value extends JsonValue | undefined>(
  value: Value,
  placeholders: Placeholders,
): Value {
  const entriesFor = (item: unknown): unknown[] => {
    const found = typeof item === 'string' ? placeholders.evaluate(item) : undefined;
    return Array.isArray(found) ? found.map(placeholderText) : [fill(item)];
  };
  const fill = (part: unknown): unknown => {
    if (typeof part === 'string') return placeholders.replaceAll(part);
    if (Array.isArray(part)) return part.flatMap(entriesFor);
    return isPlainObject(part)
      ? Object.fromEntries(Object.entries(part).map(([key, item]) => [key, fill(item)]))
      : part;
  };
  return fill(value) as Value;
}
