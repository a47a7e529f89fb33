import { BpmnLayoutError, shown } from '../errors.js';

export function refuseField(path: string, expected: string, value: unknown): never {
  const problem = `must be ${expected}, but is ${shown(value)}`;
  throw new BpmnLayoutError('BPMN_INVALID_BLOCK', path, problem);
}

/** Checks an object, and refuses other keys: steps under a misspelt one would silently vanish. */
export function checkKeys(path: string, value: unknown, keys: readonly string[]): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    refuseField(path, 'an object', value);
  for (const key of Object.keys(value)) {
    if (keys.includes(key)) continue;
    const problem = `has the unknown key ${shown(key)}; it takes ${keys.join(', ')}`;
    throw new BpmnLayoutError('BPMN_INVALID_BLOCK', path, problem);
  }
}

export function checkText(path: string, key: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'string')
    refuseField(`${path}.${key}`, 'text', value);
}

export function checkChoice(
  path: string,
  key: string,
  value: unknown,
  choices: readonly unknown[],
): void {
  if (value !== undefined && !choices.includes(value))
    refuseField(`${path}.${key}`, `one of ${choices.join(', ')}`, value);
}

export function checkList<Entry>(path: string, value: readonly Entry[]): readonly Entry[] {
  return Array.isArray(value) ? value : refuseField(path, 'a list', value);
}
