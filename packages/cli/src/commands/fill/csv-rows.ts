import { CommandError } from '../../errors.js';
import { csvRecords } from './csv-records.js';
import { type DataFile, firstOf, linesOf } from './data-file.js';
import type { Row } from './read-data.js';

/** The header is looked for in this many rows. */
const HEAD_ROWS = 50;
const DELIMITERS = [',', ';', '\t', '|'];
/** For a single column, whose cells a spreadsheet may leave unquoted whatever they hold. */
const NO_DELIMITER = '\0';
/** Excel's hint. It does not show as a row. */
const SEPARATOR_HINT = /^"?sep=(.)"?\s*$/i;

interface Header {
  delimiter: string;
  /** Counted from 0. */
  index: number;
  cells: string[];
  matches: number;
}

const keyOf = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_\u200b-]+/g, '');

/** Spreadsheets are given `="007"` to keep the zeros. */
const cellText = (cell: string): string => cell.trim().replace(/^="([^"]*)"$/, '$1');

/** Finds the delimiter and header row that name the most of these fields. Every cell stays text. */
export async function openCsv(
  file: DataFile,
  names: readonly string[],
): Promise<() => AsyncIterable<Row>> {
  const head = await firstOf(linesOf(file), HEAD_ROWS);
  const hint = SEPARATOR_HINT.exec(head[0] ?? '')?.[1];
  if (hint) head.shift();
  const header = await findHeader(head, hint ? [hint] : DELIMITERS, new Set(names.map(keyOf)));
  if (!header) {
    const wanted =
      names.length > 0 ? `, such as ${names.slice(0, 5).join(', ')}` : ', which has none';
    throw new CommandError(
      2,
      `${file.path} has no header row that names a field of the template${wanted}.`,
    );
  }
  const columns = columnsByName(header.cells, names);
  const delimiter = header.cells.length === 1 && !hint ? NO_DELIMITER : header.delimiter;

  async function* lines(): AsyncGenerator<string> {
    const all = linesOf(file);
    if (hint) await all.next();
    yield* all;
  }
  return async function* rows() {
    let number = 0;
    for await (const record of csvRecords(lines(), delimiter)) {
      if (number++ <= header.index) continue;
      const place = `row ${number}`;
      const cells = record?.map(cellText);
      const problem = problemOf(cells, header);
      if (problem) yield { place, problem };
      else if (cells?.some(Boolean) && !repeatsHeader(cells, header)) {
        yield {
          place,
          values: Object.fromEntries(columns.map(([name, at]) => [name, valueAt(cells, at)])),
        };
      }
    }
  };
}

function problemOf(cells: readonly string[] | undefined, header: Header): string | undefined {
  if (!cells) return 'A quote is not closed, or text follows a closing quote.';
  const { length } = header.cells;
  if (cells.slice(length).some(Boolean)) {
    return `It has ${cells.length} cells, but the header has ${length}. A cell with ${JSON.stringify(header.delimiter)} in it needs quotes.`;
  }
  // Empty cells at the end may be left out, but a lone text is a note below the table.
  const isLone = cells.length === 1 && cells[0] !== '' && length > 2;
  return isLone ? `It has one cell, but the header has ${length}.` : undefined;
}

/** As in exports that were joined into one file. */
function repeatsHeader(cells: readonly string[], header: Header): boolean {
  return cells.length > 1 && header.cells.every((cell, at) => cell === cells[at]);
}

async function findHeader(
  lines: readonly string[],
  delimiters: readonly string[],
  keys: ReadonlySet<string>,
): Promise<Header | undefined> {
  let best: Header | undefined;
  for (const delimiter of delimiters) {
    const records = await firstOf(csvRecords(lines, delimiter), HEAD_ROWS);
    records.forEach((record = [], index) => {
      const cells = record.map(cellText);
      const matches = new Set(cells.map(keyOf).filter((key) => keys.has(key))).size;
      // A title may be a field's name too, but it stands alone in its row.
      const outgrowsTitle =
        matches === best?.matches && best.cells.length === 1 && cells.length > 1;
      if (matches > (best?.matches ?? 0) || outgrowsTitle)
        best = { delimiter, index, cells, matches };
    });
  }
  return best;
}

/** An exact header wins over one in another case or with spaces. */
function columnsByName(header: readonly string[], names: readonly string[]): [string, number[]][] {
  const where = (fits: (cell: string) => boolean): number[] =>
    header.flatMap((cell, at) => (fits(cell) ? at : []));
  return names.flatMap((name): [string, number[]][] => {
    const exact = where((cell) => cell === name);
    const columns = exact.length > 0 ? exact : where((cell) => keyOf(cell) === keyOf(name));
    return columns.length > 0 ? [[name, columns]] : [];
  });
}

/** Columns with the same header are a repeated field. */
function valueAt(cells: readonly string[], columns: readonly number[]): string | string[] {
  const texts = columns.map((at) => cells[at] ?? '');
  return texts.length === 1 ? (texts[0] ?? '') : texts.slice(0, texts.findLastIndex(Boolean) + 1);
}
