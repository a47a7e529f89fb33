import { parseValues, SourceError } from '@formstage/workflow';
import { reasonOf } from '../../errors.js';
import { type DataFile, linesOf } from './data-file.js';
import type { Row } from './read-data.js';

const STRING = '"[^"\\\\\\n]*(?:\\\\.[^"\\\\\\n]*)*"';
const STRING_OR_NUMBER = new RegExp(`${STRING}|-?\\d[\\d.eE+-]*`, 'g');
const STRUCTURE = new RegExp(`${STRING}|[[\\]{},\\n]`, 'g');

const LEADING_COMMENTS = /^(?:\s*(?:(?:\/\/|#).*|\/\*[\s\S]*?\*\/))+/;

/** The file without the comments at its top. Lines keep their numbers. */
export function belowComments(file: DataFile): DataFile {
  async function* chunks(): AsyncGenerator<string> {
    let isTop = true;
    for await (const chunk of file.chunks()) {
      const rest: string = isTop
        ? chunk.replace(LEADING_COMMENTS, (text) => text.replace(/.+/g, ''))
        : chunk;
      isTop &&= rest.trim() === '';
      yield rest;
    }
  }
  return { path: file.path, chunks };
}

function readRow(text: string, place: string): Row {
  try {
    // A number that would print otherwise stays as it was typed: 1.50, or a very long id. Not so 1.500,
    // which as text would be over a thousand in German.
    const staysAsItIs = (token: string): boolean =>
      /^"|^-?[1-9]\d{0,2}\.\d{3}$/.test(token) || String(Number(token)) === token;
    const values = JSON.parse(
      text.replace(STRING_OR_NUMBER, (token) => (staysAsItIs(token) ? token : `"${token}"`)),
    );
    if (typeof values === 'object' && values !== null && !Array.isArray(values))
      return { place, values };
  } catch {
    // The slower reader forgives more, and words its errors better.
  }
  try {
    return { place, values: parseValues(text) };
  } catch (error) {
    const problem = error instanceof SourceError ? error.problems[0]?.message : undefined;
    return { place, problem: (problem ?? reasonOf(error)).replace(/^The file/, 'It') };
  }
}

export async function* jsonLines(file: DataFile): AsyncGenerator<Row> {
  let number = 0;
  for await (const line of linesOf(file)) {
    number++;
    if (line.trim() !== '') yield readRow(line, `line ${number}`);
  }
}

/** Finds the items of a list without holding it. Chunks end at line ends, so none splits a string. */
export async function* jsonList(file: DataFile): AsyncGenerator<Row> {
  let depth = 0;
  let item = '';
  let count = 0;
  let line = 1;
  const place = (): string => {
    const lines = item.trimStart().split('\n').length;
    return `item ${++count} (line ${line - lines + 1})`;
  };
  for await (const chunk of file.chunks()) {
    let from = 0;
    for (const { 0: token, index } of chunk.matchAll(STRUCTURE)) {
      if (token === '\n') line++;
      const change = token === '[' || token === '{' ? 1 : token === ']' || token === '}' ? -1 : 0;
      const isBoundary = depth === 0 ? change !== 0 : depth === 1 && (token === ',' || change < 0);
      depth = Math.max(0, depth + change);
      if (!isBoundary) continue;
      item += chunk.slice(from, index);
      from = index + 1;
      if (item.trim() !== '') yield readRow(item.trim(), place());
      item = '';
    }
    item += chunk.slice(from);
  }
  if (depth > 0) {
    yield {
      place: place(),
      problem: 'The file ends inside the list: a bracket or quote is missing from here on.',
    };
  } else if (item.trim() !== '') {
    yield { place: place(), problem: 'This stands after the end of the list.' };
  }
}
