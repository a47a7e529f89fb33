import type { Placeholders } from '@formstage/placeholders';
import { z } from 'zod';
import { isJson, type JsonValue } from '../json.js';

/** The schema of a setting that holds any JSON. */
export function jsonSetting(): z.ZodType<JsonValue, JsonValue> {
  return z
    .unknown()
    .refine(
      (value) => isJson(value),
      'This must be text, numbers, lists or sets of keys and values.',
    ) as z.ZodType<JsonValue, JsonValue>;
}

/** A copy with the placeholders in every text filled. */
export function fillJson<Value extends JsonValue | undefined>(
  value: Value,
  placeholders: Placeholders,
): Value {
  if (typeof value === 'string') return placeholders.replaceAll(value) as Value;
  if (typeof value !== 'object' || value === null) return value;
  const copy = structuredClone(value);
  placeholders.replaceStringFields({ copy }, { copy: true });
  return copy;
}
