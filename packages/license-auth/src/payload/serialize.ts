import { hash } from 'node:crypto';
import { isJsonObject, isTextOrBytes, type TextOrBytes, toBuffer } from '../bytes.js';
import { LicensePayloadError } from '../errors.js';
import type { LicensePayload } from './types.js';

const MAX_DEPTH = 100;

/**
 * The JSON that Python's `json.dumps(payload, separators=(',', ':'))` gives, for text, safe
 * integers and keys that are not numbers. The result is ASCII.
 */
export function serializePayload(payload: LicensePayload): string {
  if (!isJsonObject(payload)) throw unwritable([], 'must be a JSON object');
  requireJson(payload, []);
  return escapeLikePython(JSON.stringify(payload));
}

/** SHA-256 as lowercase hex: of text or bytes as they are, or of an object once serialised. */
export function hashPayload(payload: LicensePayload | TextOrBytes): string {
  if (typeof payload === 'string') return hash('sha256', payload);
  return hash('sha256', isTextOrBytes(payload) ? toBuffer(payload) : serializePayload(payload));
}

/** Without the `u` flag an emoji matches as two surrogates, which is how Python writes it. */
export function escapeLikePython(json: string): string {
  return json.replace(
    /[\u007f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** `JSON.stringify` would quietly write NaN as null and a Map as {}, and leave out a function. */
function requireJson(value: unknown, path: string[]): void {
  if (value == null || typeof value === 'string' || typeof value === 'boolean') return;
  if (typeof value === 'number') {
    if (Number.isFinite(value)) return;
    throw unwritable(path, 'must be a finite number');
  }
  if (typeof value !== 'object') throw unwritable(path, `is a ${typeof value}, which JSON lacks`);
  if ('toJSON' in value && typeof value.toJSON === 'function') return;
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (kind !== 'Object' && kind !== 'Array')
    throw unwritable(path, `is of type ${kind}, which JSON lacks`);
  if (path.length >= MAX_DEPTH)
    throw unwritable(path.slice(0, 1), `contains itself, or is over ${MAX_DEPTH} levels deep`);
  for (const key of Object.keys(value)) {
    path.push(key);
    requireJson((value as Record<string, unknown>)[key], path);
    path.pop();
  }
}

function unwritable(path: string[], message: string): LicensePayloadError {
  return new LicensePayloadError([{ path: path.join('.'), message }]);
}
