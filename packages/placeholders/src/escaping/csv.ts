import type { Piece } from '../expand.js';
import { placeholderText } from '../value-text.js';

interface Cell {
  /** What the author typed, used as it is when the cell holds no value. */
  written: string;
  content: string;
  quoted: boolean;
  hasValue: boolean;
}

const newCell = (): Cell => ({
  written: '',
  content: '',
  quoted: false,
  hasValue: false,
});

/**
 * Quotes belong around a whole cell, not around a value, so this follows the cells of the author's
 * text: `Dear [%name%]` and `"[%name%]"` each stay one cell.
 */
export function joinCsv(pieces: readonly Piece[]): string {
  const delimiter = findDelimiter(pieces);
  let csv = '';
  let cell = newCell();
  let inQuotes = false;

  for (const piece of pieces) {
    if (typeof piece !== 'string') {
      cell.content += placeholderText(piece.value);
      cell.hasValue = true;
      continue;
    }
    for (let index = 0; index < piece.length; index++) {
      const character = piece.charAt(index);
      if (!inQuotes && (character === delimiter || character === '\n' || character === '\r')) {
        csv += write(cell) + character;
        cell = newCell();
        continue;
      }
      const opensCell = cell.written === '' && !cell.hasValue;
      cell.written += character;
      if (character !== '"' || !(inQuotes || opensCell)) {
        cell.content += character;
      } else if (inQuotes && piece[index + 1] === '"') {
        cell.written += piece.charAt(++index);
        cell.content += '"';
      } else {
        inQuotes = !inQuotes;
        cell.quoted = true;
      }
    }
  }
  return csv + write(cell);
}

function write({ written, content, quoted, hasValue }: Cell): string {
  if (!hasValue) return written;
  const text = startsFormula(content) ? `'${content}` : content;
  return quoted || /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A plain number such as `-5` is no formula, and should stay a number in the sheet. */
function startsFormula(content: string): boolean {
  return /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/.test(content) && !/^-\d+(?:[.,]\d+)?$/.test(content);
}

function findDelimiter(pieces: readonly Piece[]): string {
  const written = pieces.filter((piece) => typeof piece === 'string').join('');
  const unquoted = written.replace(/"[^"]*"/g, '');
  const count = (delimiter: string): number => unquoted.split(delimiter).length;
  // Commas also occur in prose, so they lose a tie.
  return ['\t', ';', ','].reduce((best, other) => (count(other) > count(best) ? other : best));
}
