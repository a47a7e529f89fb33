import { extname } from 'node:path';
import { parseValues } from '@formstage/workflow';
import { openCsv } from './csv-rows.js';
import { type DataFile, firstOf, linesOf, openDataFile } from './data-file.js';
import { belowComments, jsonLines, jsonList } from './json-rows.js';

export type Values = Readonly<Record<string, unknown>>;

/** `place` is what the user's editor or spreadsheet calls it, such as `row 7`. */
export type Row = { place: string } & ({ values: Values } | { problem: string });

/** The values of one document, or the rows for many. */
export type Data = { values: Values } | { rows(): AsyncIterable<Row> };

const YAML_START = /^(?:#|---|\/[/*]|["']?[\p{L}\p{N}_-]+["']?:(?:\s|$))/u;

/** `names` are the fields that are asked for; they tell a table's header from a title above it. */
export async function readData(path: string, names: readonly string[]): Promise<Data> {
  const file = await openDataFile(path);
  switch (await formatOf(file)) {
    case 'csv':
      return { rows: await openCsv(file, names) };
    case 'list':
      return { rows: () => jsonList(belowComments(file)) };
    case 'lines':
      return { rows: () => jsonLines(belowComments(file)) };
    default: {
      const text = (await firstOf(file.chunks(), Infinity)).join('');
      return { values: parseValues(text, { fileName: path }) };
    }
  }
}

async function formatOf(file: DataFile): Promise<'csv' | 'list' | 'lines' | 'one'> {
  const extension = extname(file.path).toLowerCase();
  if (extension === '.csv' || extension === '.tsv') return 'csv';

  if (extension === '.yaml' || extension === '.yml') return 'one';

  const [first = '', second = ''] = await topLines(belowComments(file));
  if (first.startsWith('[')) return 'list';
  if (extension === '.jsonl' || extension === '.ndjson') return 'lines';
  if (first.startsWith('{')) return first.endsWith('}') && second.startsWith('{') ? 'lines' : 'one';
  const [top = ''] = await topLines(file);
  return extension === '.json' || YAML_START.test(top) ? 'one' : 'csv';
}

async function topLines(file: DataFile): Promise<string[]> {
  return (await firstOf(linesOf(file), 50)).map((line) => line.trim()).filter(Boolean);
}
