import { syntaxError } from './errors.js';

// Word swaps straight quotes for those of the text's language, and editing leaves mixed pairs.
const FAMILIES = ['"“”„‟', "'‘’‚‛", '«»', '‹›'];
const QUOTES = FAMILIES.join('');
const ESCAPES = new Map(Object.entries({ n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' }));
const VALUE_END = /\s*(?:[|#)]|$)/y;
const SPACES = /\s*/y;

function skipSpaces(source: string, offset: number): number {
  SPACES.lastIndex = offset;
  SPACES.test(source);
  return SPACES.lastIndex;
}

function endsValue(source: string, offset: number): boolean {
  VALUE_END.lastIndex = offset;
  return VALUE_END.test(source);
}

/** Reads the quoted value at `offset` with the spaces around it, or nothing if none starts there. */
export function readQuotedValue(
  source: string,
  offset: number,
): { value: string; end: number } | undefined {
  const open = skipSpaces(source, offset);
  const quote = source[open];
  const family = quote && FAMILIES.find((members) => members.includes(quote));
  if (!family) return undefined;

  const close = closingQuote(source, open, family);
  if (close === undefined) {
    throw syntaxError(source, source.length, `a closing quote for the one at column ${open + 1}`);
  }
  // French Word pads the inside of guillemets with no-break spaces.
  const padded = (at: number): boolean =>
    '«»‹›'.includes(family) && /[\u00a0\u202f]/.test(source.charAt(at));
  const start = padded(open + 1) ? open + 2 : open + 1;
  const end = padded(close - 1) ? close - 1 : close;
  return { value: resolveEscapes(source, start, end), end: skipSpaces(source, close + 1) };
}

function closingQuote(source: string, open: number, family: string): number | undefined {
  const quote = source.charAt(open);
  if (quote === '"' || quote === "'") {
    // Between two straight quotes, curly ones are ordinary text.
    const straight = findUnescaped(source, open + 1, (at) => source[at] === quote);
    if (straight !== undefined && endsValue(source, straight + 1)) return straight;
  }
  const isApostrophe = (at: number): boolean => /^\p{L}’\p{L}$/u.test(source.slice(at - 1, at + 2));
  return findUnescaped(
    source,
    open + 1,
    (at) => family.includes(source.charAt(at)) && !isApostrophe(at),
  );
}

function findUnescaped(
  source: string,
  start: number,
  matches: (at: number) => boolean,
): number | undefined {
  for (let at = start; at < source.length; at++) {
    if (source[at] === '\\') at++;
    else if (matches(at)) return at;
  }
  return undefined;
}

function resolveEscapes(source: string, start: number, end: number): string {
  return source
    .slice(start, end)
    .replace(/\\(u[\da-fA-F]{4}|.?)/gs, (_, code: string, at: number) => {
      if (code.length === 5) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
      if (code !== '' && `\\/${QUOTES}`.includes(code)) return code;
      const character = ESCAPES.get(code);
      if (character !== undefined) return character;
      const expected = 'an escape (\\\\, \\", \\\', \\n, \\r, \\t, or \\u and four hex digits)';
      throw syntaxError(source, start + at + 1, expected);
    });
}
