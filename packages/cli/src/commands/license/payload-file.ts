import { isUtf8 } from 'node:buffer';
import { serializePayload } from '@formstage/license-auth';
import { CommandError } from '../../errors.js';
import { textOf } from './inputs.js';

const MAX_BYTES = 1024 * 1024;

export const JSON_STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/;

/**
 * A JSON file in the protocol's compact form. It is rewritten token by token, because a round trip
 * through objects would round long numbers and move keys that look like numbers.
 */
export async function compactJson(bytes: Uint8Array, fileName: string): Promise<string> {
  const refuse = (reason: string): CommandError =>
    new CommandError(2, `Cannot read ${fileName}: ${reason}.`);
  if (bytes.length > MAX_BYTES) throw refuse('it is larger than 1 MiB');
  const strayLine = lineOfStrayByte(bytes);
  if (strayLine)
    throw refuse(
      `line ${strayLine} mixes another encoding into UTF-8. Retype it, and save as UTF-8`,
    );
  const text = await textOf(bytes);
  if (text.trim() === '') throw refuse('it is empty');
  try {
    JSON.parse(text);
  } catch (error) {
    throw refuse(`it is not JSON${placeOf(error as Error, text)}`);
  }

  const keysByDepth: Set<string>[] = [];
  const tokens = new RegExp(`(${JSON_STRING.source})(\\s*:)?|[{}]|\\s+`, 'g');
  return text.replace(tokens, (token, string?: string, colon?: string) => {
    if (token === '{') keysByDepth.push(new Set());
    if (token === '}') keysByDepth.pop();
    if (string === undefined) return token.trim();
    const written = jsonString(JSON.parse(string));
    if (!colon) return written;
    // Which of the two counts would be up to the server.
    if (keysByDepth.at(-1)?.has(written)) throw refuse(`the key ${written} appears twice`);
    keysByDepth.at(-1)?.add(written);
    return `${written}:`;
  });
}

/** Read as Windows-1252, a UTF-8 file with one bad byte would have all its names garbled. */
function lineOfStrayByte(bytes: Uint8Array): number | undefined {
  if (isUtf8(bytes) || bytes.includes(0)) return undefined;
  const text = new TextDecoder().decode(bytes);
  const hasUtf8 = /[\u0080-\ufffc]/.test(text);
  return hasUtf8 ? text.slice(0, text.indexOf('\ufffd')).split('\n').length : undefined;
}

/** Text in quotes, escaped as the protocol does it. */
export function jsonString(value: string): string {
  return serializePayload({ value }).slice('{"value":'.length, -1);
}

/** The parser's message quotes the file, which may hold a password, so only its place is used. */
function placeOf({ message }: Error, text: string): string {
  const position = / at position (\d+)/.exec(message)?.[1];
  const offset = position ? Number(position) : validPrefixLength(text);
  const lines = text.slice(0, offset).split('\n');
  return ` at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}

/** V8 gives no position for an unexpected token, so this finds the first prefix that has one. */
function validPrefixLength(text: string): number {
  let [good, bad] = [0, text.length + 1];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    try {
      JSON.parse(text.slice(0, middle));
      good = middle;
    } catch (error) {
      if ((error as Error).message.endsWith('is not valid JSON')) bad = middle;
      else good = middle;
    }
  }
  return good;
}
