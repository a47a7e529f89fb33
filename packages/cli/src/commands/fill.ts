import { compileTemplate } from '@formstage/word-fill';
import { parseValues } from '@formstage/workflow';
import { CommandError, reasonOf } from '../errors.js';
import { readInput, writeOutput } from '../files.js';
import { print, printError } from '../terminal.js';

export async function fill(path: string, options: { data: string; out: string }): Promise<void> {
  const template = await compileTemplate(await readInput(path)).catch((cause: unknown) => {
    throw new CommandError(2, `${path}: ${reasonOf(cause)}.`, { cause });
  });
  const { bytes, warnings } = await template.fill(
    parseValues(await readInput(options.data), { fileName: options.data }),
  );
  for (const { message } of warnings) printError(`warning: ${message}`);
  await writeOutput(options.out, bytes);
  print(`Wrote ${options.out}`);
}
