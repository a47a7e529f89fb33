import type { Piece } from '../expand.js';
import { placeholderText, toJson } from '../value-text.js';

const jsonLiteral = /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?)$/;

/**
 * A value is the content of a string, except where it stands bare in an object or a list: there
 * it is one whole JSON value, so it cannot add a member.
 */
export function joinJson(pieces: readonly Piece[]): string {
  let json = '';
  let depth = 0;
  let inString = false;
  let afterBackslash = false;
  for (const piece of pieces) {
    if (typeof piece !== 'string') {
      // The author's backslash must not swallow the one that escapes a value's quote.
      if (afterBackslash) json += '\\';
      afterBackslash = false;
      json += depth > 0 && !inString ? wholeValue(piece.value) : stringContent(piece.value);
      continue;
    }
    json += piece;
    for (const character of piece) {
      if (afterBackslash) afterBackslash = false;
      else if (character === '"') inString = !inString;
      else if (inString) afterBackslash = character === '\\';
      else if (character === '{' || character === '[') depth++;
      else if (character === '}' || character === ']') depth--;
    }
  }
  return json;
}

function stringContent(value: unknown): string {
  return JSON.stringify(placeholderText(value)).slice(1, -1);
}

function wholeValue(value: unknown): string {
  return typeof value === 'string' && jsonLiteral.test(value) ? value : toJson(value);
}
