import {
  evaluateWordFunction,
  type WordFieldDefinitions,
  type WordFunctionOptions,
  type WordSelectOption,
} from '@formstage/word-fill-parser';
import type { WordFillWarning } from '../errors.js';
import type { TemplateField } from '../types.js';

const READ_OPTIONS = ['lsttxt', 'lsttitle', 'lst'];

/** What a field asks of a select in vain, whichever option is chosen. */
export function checkOptions(
  { calls, formFields: [field = ''], expression, where }: TemplateField,
  fields: WordFieldDefinitions | undefined,
  { functions = {} }: WordFunctionOptions,
): WordFillWarning[] {
  const replaced = Object.keys(functions).map((name) => name.toLowerCase());
  const reads = calls.filter(({ name }) => READ_OPTIONS.includes(name) && !replaced.includes(name));
  if (reads.length === 0) return [];
  const label = `${expression} (${where})`;
  const options = fields?.[field]?.options ?? [];
  if (options.length === 0) {
    const message = `${label} needs the options of "${field}". List them under "fields".`;
    return [{ code: 'OPTION_NOT_FOUND', message }];
  }
  const columns = new Set(options.flatMap((option) => Object.keys(option.columns ?? {})));
  const named = [...columns].map((name) => name.replace(/^\d+$/, 'col$&')).join(', ');
  return reads
    .filter((call) => !options.some((option) => answers(option, call)))
    .map(({ args }) => ({
      code: 'COLUMN_NOT_FOUND',
      message: `${label} reads the column "${args[0]}", but the options of "${field}" have ${named ? `only ${named}` : 'none'}.`,
    }));
}

/** Asks the function itself, so that the check cannot disagree with a fill. */
function answers(option: WordSelectOption, call: TemplateField['calls'][number]): boolean {
  let isAnswered = true;
  evaluateWordFunction(
    { field: 'select', calls: [call] },
    {
      values: { select: option.value },
      fields: { select: { options: [option] } },
      onWarning: () => {
        isAnswered = false;
      },
    },
  );
  return isAnswered;
}
