import type { Placeholders } from '@formstage/placeholders';
import type { RE2JS } from 're2js';
import { messageOf, NodeError } from '../errors.js';

const compiled = new Map<string, RE2JS>();
const maxCached = 200;

/** RE2 matches in linear time. Values in the pattern stand for themselves. */
export async function compilePattern(written: string, placeholders: Placeholders): Promise<RE2JS> {
  const { RE2JS } = await import('re2js');
  const source = placeholders.replaceAll(written, (value) => RE2JS.quote(value));
  try {
    const pattern = compiled.get(source) ?? RE2JS.compile(source);
    if (compiled.size >= maxCached) compiled.clear();
    compiled.set(source, pattern);
    return pattern;
  } catch (cause) {
    throw new NodeError(
      'INVALID_PATTERN',
      `"${written}" is not a pattern that "matches" can use: ${messageOf(cause)}.`,
      { cause },
    );
  }
}
