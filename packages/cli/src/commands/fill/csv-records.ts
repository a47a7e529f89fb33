import { CsvError, parse } from 'csv-parse/sync';

const MOST_LINES_IN_A_ROW = 1000;

/** The cells of each row, or nothing for a row whose quotes do not pair up. */
export type CsvRecord = string[] | undefined;

/** Reads row by row, so that a stray quote costs its own row and does not swallow the rest. */
export async function* csvRecords(
  source: AsyncIterable<string> | Iterable<string>,
  delimiter: string,
): AsyncGenerator<CsvRecord> {
  const waiting: string[] = [];
  /** How many of the waiting lines are known not to finish the first row. */
  let tried = 0;

  function* finished(isEnd: boolean): Generator<CsvRecord> {
    while (tried < waiting.length || (isEnd && tried > 0)) {
      const line = waiting[tried++];
      let outcome: CsvRecord | 'open';
      if (line === undefined || tried > MOST_LINES_IN_A_ROW) outcome = undefined;
      else if (tried > 1 && !line.includes('"')) outcome = 'open';
      else outcome = readRecord(waiting.slice(0, tried).join('\n'), delimiter);
      if (outcome === 'open') continue;
      waiting.splice(0, outcome ? tried : 1);
      tried = 0;
      yield outcome;
    }
  }
  for await (const line of source) {
    waiting.push(line);
    yield* finished(false);
  }
  yield* finished(true);
}

function readRecord(text: string, delimiter: string, relaxQuotes = false): CsvRecord | 'open' {
  if (!text.includes('"')) return text.split(delimiter);
  try {
    const options = {
      delimiter,
      record_delimiter: '\n',
      trim: delimiter !== '\t',
      relax_quotes: relaxQuotes,
    };
    const records: string[][] = parse(text, options);
    return records.length > 1 ? undefined : (records[0] ?? []);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code === 'CSV_QUOTE_NOT_CLOSED') return 'open';
    // As in 5" disk, typed by hand.
    const isInsideCell = error.code === 'INVALID_OPENING_QUOTE' && !relaxQuotes;
    return isInsideCell ? readRecord(text, delimiter, true) : undefined;
  }
}
