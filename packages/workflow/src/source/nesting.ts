import { SourceError } from '../errors.js';
import type { Source } from './read-source.js';

const maxLevels = 600;

/** Refuses data that would overflow the stack of whatever walks it, a circular object included. */
export function assertNesting({ data, fileName }: Source): void {
  const isContainer = (value: unknown): value is object =>
    typeof value === 'object' && value !== null;
  let level = [data].filter(isContainer);
  for (let depth = 0; level.length > 0; depth++) {
    if (depth === maxLevels) {
      const message = `Lists and sets of keys are nested more than ${maxLevels} deep.`;
      throw new SourceError('SOURCE_TOO_LARGE', [{ message, path: '' }], fileName);
    }
    level = [...new Set(level.flatMap((holder) => Object.values(holder).filter(isContainer)))];
  }
}
