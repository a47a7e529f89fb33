import { invalid, quote } from '../errors.js';
import { textDecoder } from './body.js';

type Field = [name: string, value: string];

/** Unlike URLSearchParams, this stops at a limit, and refuses bytes that are not text. */
export function* urlencodedFields(body: Buffer, charset?: string | null): Generator<Field> {
  const decode = textDecoder(charset);
  const unescapeText = (text: string, what: () => string) => {
    if (!/[%+\x80-\xff]/.test(text)) return text;
    const bytes = text
      .replaceAll('+', ' ')
      .replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
    return decode(Buffer.from(bytes, 'latin1'), what);
  };
  for (const [pair] of body.toString('latin1').matchAll(/[^&]+/g)) {
    const equals = pair.includes('=') ? pair.indexOf('=') : pair.length;
    const name = unescapeText(pair.slice(0, equals), () => 'The name of a field');
    yield [name, unescapeText(pair.slice(equals + 1), () => `The field ${quote(name)}`)];
  }
}

function jsonText(body: Buffer, charset?: string | null): string {
  const marked = { fffe: 'utf-16le', feff: 'utf-16be' }[body.toString('hex', 0, 2)];
  const text = textDecoder(marked ?? charset)(body, () => 'The body').replace(/^\uFEFF/, '');
  try {
    JSON.parse(text);
  } catch (cause) {
    throw invalid(`The body is not JSON: ${(cause as Error).message}`, cause);
  }
  if (!/^\s*\{/.test(text)) throw invalid('The JSON body must be an object of fields.');
  return text;
}

/**
 * The fields of a flat JSON object. They are read from the checked text, because the parsed object
 * would move names like "2" to the front, drop repeated names, and round long numbers.
 */
export function* jsonFields(body: Buffer, charset?: string | null): Generator<Field> {
  const text = jsonText(body, charset);
  const tokens = text
    .slice(text.indexOf('{') + 1)
    .matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{]|[\w.+-]+/g);
  let name: string | undefined;
  let isInList = false;
  for (const [token] of tokens) {
    if (name === undefined) {
      name = JSON.parse(token) as string;
      continue;
    }
    if (token === '{' || (token === '[' && isInList)) {
      throw invalid(
        `The field ${quote(name)} must be text, a number, true, false, null, or a list of those.`,
      );
    }
    if (token === '[' || token === ']') isInList = token === '[';
    else if (token.startsWith('"')) yield [name, JSON.parse(token)];
    else yield [name, token === 'null' ? '' : token];
    if (!isInList) name = undefined;
  }
}
