import { setMaxListeners } from 'node:events';
import { type FilledDocument, WordFillError } from '@formstage/word-fill';
import { CommandError } from '../../errors.js';
import { writeOutput } from '../../files.js';
import { counted, print } from '../../terminal.js';
import { Progress } from './progress.js';
import type { Row, Values } from './read-data.js';
import type { Targets } from './targets.js';

/** Enough to keep the disk busy, and to give a LibreOffice that works in batches a batch. */
const ROWS_AT_ONCE = 20;
const MOST_WARNINGS = 100;

export type MakeDocument = (values: Values, signal?: AbortSignal) => Promise<FilledDocument>;

interface Outcome {
  place: string;
  warnings: string[];
  problem?: string;
  /** Something that no later row would escape, such as a full disk. */
  fatal?: unknown;
}

/** One document a row. A bad row is reported, and the rest go on. */
export async function fillRows(
  rows: () => AsyncIterable<Row>,
  make: MakeDocument,
  targets: Targets,
): Promise<void> {
  const progress = new Progress(Progress.isShown ? await count(rows()) : undefined);
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const interrupt = (): void => stop.abort(new CommandError(1, 'Interrupted.'));
  process.once('SIGINT', interrupt);

  async function fillRow(row: Row, number: number): Promise<Outcome> {
    const outcome: Outcome = { place: row.place, warnings: [] };
    if ('problem' in row) return { ...outcome, problem: row.problem };
    try {
      const path = targets.forRow(row.values, number, (message) => outcome.warnings.push(message));
      const { bytes, warnings } = await make(row.values, stop.signal);
      outcome.warnings.push(...warnings.map(({ message }) => message));
      await writeOutput(path, bytes);
      return outcome;
    } catch (error) {
      const isOfRow = error instanceof WordFillError && error.code !== 'OFFICE_NOT_FOUND';
      return isOfRow ? { ...outcome, problem: error.message } : { ...outcome, fatal: error };
    }
  }

  const shown = new Set<string>();
  const tally = { written: 0, failed: 0, unshown: 0 };
  function report({ place, warnings, problem, fatal }: Outcome): void {
    for (const message of warnings) {
      if (shown.has(message) || shown.size === MOST_WARNINGS) tally.unshown++;
      else if (shown.add(message)) progress.say(`${place}: warning: ${message}`);
    }
    if (problem !== undefined) progress.say(`${place}: error: ${problem}`);
    if (fatal === undefined) tally[problem === undefined ? 'written' : 'failed']++;
    else stop.abort(fatal);
    progress.step();
  }

  const running: Promise<Outcome>[] = [];
  let number = 0;
  try {
    for await (const row of rows()) {
      if (stop.signal.aborted) break;
      running.push(fillRow(row, ++number));
      const oldest = running.length === ROWS_AT_ONCE ? running.shift() : undefined;
      if (oldest) report(await oldest);
    }
  } finally {
    for (const outcome of running) report(await outcome);
    process.off('SIGINT', interrupt);
    if (tally.unshown > 0) progress.say(`…and ${counted(tally.unshown, 'more warning')}.`);
    progress.clear();
  }

  if (number === 0) throw new CommandError(2, 'The data has no rows.');
  print(`Wrote ${counted(tally.written, 'document')} to ${targets.folder}`);
  stop.signal.throwIfAborted();
  if (tally.failed > 0)
    throw new CommandError(1, `${tally.failed} of ${counted(number, 'row')} failed.`);
}

async function count(rows: AsyncIterable<Row>): Promise<number> {
  let total = 0;
  for await (const _ of rows) total++;
  return total;
}
