import { PlaceholderError } from '../errors.js';
import type { Insertion, Piece } from '../expand.js';
import { placeholderText } from '../value-text.js';

/** A statement and its bound parameters, in the shape that `pg`'s `query` takes. */
export interface SqlStatement {
  text: string;
  values: (string | number | boolean | null)[];
}

// Each value becomes one NUL, which no statement may hold, so the SQL can be read as one string.
const hole = '\0';

const token = new RegExp(
  [
    /(?<comment>--[^\r\n]*|\/\*[\s\S]*?(?:\*\/|$))/,
    /(?<fixed>"[^"]*"?|(?<![\w$])[eE]'(?:[^'\\]+|\\[\s\S]|'')*'?)/,
    /(?<dollarQuoted>(?<![\w$])(?<tag>\$(?:[A-Za-z_]\w*)?\$)[\s\S]*?(?:\k<tag>|$))/,
    /'(?<string>[^']*(?:''[^']*)*)(?<closed>')?/,
    /\0/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** A quoted string that holds values, such as `'%[%name%]%'`, is bound as one parameter. */
export function joinSql(
  pieces: readonly Piece[],
  marker: (position: number) => string,
): SqlStatement {
  const insertions = pieces.filter((piece) => typeof piece !== 'string');
  const sql = pieces
    .map((piece) => (typeof piece === 'string' ? piece.replaceAll(hole, '') : hole))
    .join('');
  const values: SqlStatement['values'] = [];
  let taken = 0;
  const take = (): Insertion => insertions[taken++] as Insertion;
  const bind = (value: SqlStatement['values'][number]): string => marker(values.push(value));

  let text = '';
  let end = 0;
  for (const { 0: written, groups = {}, index } of sql.matchAll(token)) {
    if (!written.includes(hole)) continue;
    text += sql.slice(end, index);
    end = index + written.length;
    if (written === hole) {
      text += bind(toParameter(take().value));
    } else if (groups.comment !== undefined) {
      text += written.replaceAll(hole, () => take() && '');
    } else if (groups.string !== undefined && groups.closed) {
      const content = groups.string.replaceAll("''", "'");
      text += bind(content.replaceAll(hole, () => placeholderText(take().value)));
    } else {
      const { text: placeholder } = take().reference;
      const message = `${placeholder} stands in a quoted name, or in a string that is unclosed, dollar-quoted or an E'' string. SQL cannot bind a value there.`;
      throw new PlaceholderError('SQL_POSITION', message, placeholder);
    }
  }
  return { text: text + sql.slice(end), values };
}

function toParameter(value: unknown): SqlStatement['values'][number] {
  const isBindable = value === null || typeof value === 'number' || typeof value === 'boolean';
  return isBindable ? value : placeholderText(value);
}
