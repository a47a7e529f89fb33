import { syntaxError } from './errors.js';
import { NAME_PATTERN, type WordFunction, type WordFunctionCall } from './syntax.js';

/**
 * Writes a word function as text that parses back to the same tree. Values are always quoted.
 *
 * @throws {WordFunctionError} `WORD_FUNCTION_SYNTAX` for a tree that no text parses to.
 */
export function printWordFunction({ field, calls }: WordFunction): string {
  return [printName(field), ...calls.map(printCall)].join('.');
}

function printCall({ name, args, mapsTo }: WordFunctionCall): string {
  const lists = mapsTo ? [args, mapsTo] : [args];
  if (mapsTo && lists.some((list) => list.length === 0)) {
    throw syntaxError(`${name}(#)`, name.length + 1, 'a value on each side of "#"');
  }
  // Every escape that JSON writes is one of this grammar's.
  const quoted = lists.map((list) => list.map((value) => JSON.stringify(value)).join('|'));
  return `${printName(name)}(${quoted.join('#')})`;
}

function printName(name: string): string {
  const valid = new RegExp(`^${NAME_PATTERN}`, 'u').exec(name)?.[0].length ?? 0;
  if (valid > 0 && valid === name.length) return name;
  throw syntaxError(name, valid, 'a name of letters, digits, "_" and "-"');
}
