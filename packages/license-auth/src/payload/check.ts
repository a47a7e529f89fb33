import { isJsonObject, isTextOrBytes, parseJson } from '../bytes.js';
import type { LicensePayloadProblem } from '../errors.js';

let rules: typeof import('./rules.js') | undefined;

/** Every licence rule that a payload breaks: none if it is valid. Text and bytes are read as JSON. */
export async function checkLicensePayload(payload: unknown): Promise<LicensePayloadProblem[]> {
  const value = isTextOrBytes(payload) ? parseJson(payload) : payload;
  if (!isJsonObject(value)) return [{ path: '', message: 'must be a JSON object' }];
  rules ??= await import('./rules.js');
  return rules.findFaults(value);
}
