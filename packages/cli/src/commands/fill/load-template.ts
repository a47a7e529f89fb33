import { compileTemplate, WordFillError, type WordTemplate } from '@formstage/word-fill';
import type { Office } from '@formstage/word-fill/office';
import { CommandError, reasonOf } from '../../errors.js';
import { readInput } from '../../files.js';

export async function loadTemplate(path: string, office: Office): Promise<WordTemplate> {
  return compileTemplate(await readInput(path), { office }).catch((cause: unknown) => {
    if (!(cause instanceof WordFillError)) throw cause;
    const exitCode = cause.code.startsWith('OFFICE_') ? 1 : 2;
    throw new CommandError(exitCode, `${path}: ${reasonOf(cause)}.`, { cause });
  });
}
