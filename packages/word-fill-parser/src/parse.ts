import { BUILT_INS } from './built-ins.js';
import { syntaxError, type WordFunctionError } from './errors.js';
import { createGrammar, type ParseFailure } from './grammar.js';
import { nearestName } from './nearest-name.js';
import type { WordFunction } from './syntax.js';

// Most expressions are a bare ASCII name, and a template may hold thousands.
const PLAIN_NAME = /^[\w-]+$/;

let grammar: ReturnType<typeof createGrammar> | undefined;

/**
 * Reads a word function. This checks the grammar only: `compileWordFunction` also checks that the
 * functions exist and that their arguments fit.
 *
 * @throws {WordFunctionError} `WORD_FUNCTION_SYNTAX`, with the column and what was expected there.
 */
export function parseWordFunction(source: string): WordFunction {
  if (PLAIN_NAME.test(source)) {
    return { field: source, calls: [], span: { start: 0, end: source.length } };
  }
  grammar ??= createGrammar();
  const result = grammar(source);
  if ('before' in result) throw explain(source, result);
  return result;
}

function explain(source: string, { token, before }: ParseFailure): WordFunctionError {
  const offset = token?.startOffset ?? source.length;
  const previous = before.at(-1);
  if (previous === undefined) return syntaxError(source, offset, 'a field name');

  const kind = previous.tokenType.name;
  if (kind === 'Dot') return syntaxError(source, offset, 'a function name');
  if (kind === 'Close' || before.length === 1) {
    return syntaxError(source, offset, '"." and a function, or the end');
  }
  if (kind === 'Name') {
    const suggestion = nearestName(previous.image.toLowerCase(), BUILT_INS.keys());
    return syntaxError(source, offset, '"("', suggestion);
  }
  const opening = before.findLast(({ image }) => image === '(' || image === '#');
  const expected = opening?.image === '#' ? '"|" or ")"' : '"|", "#" or ")"';
  const needsQuotes = token?.image === '(' || token?.image === '#';
  const advice = needsQuotes ? ` (a value with ${token.image} in it needs quotes)` : '';
  return syntaxError(source, offset, expected + advice);
}
