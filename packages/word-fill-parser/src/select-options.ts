import type { WordFunctionImplementation, WordSelectOption } from './evaluation.js';
import { own, wordFunctionValues } from './values.js';

type Context = Parameters<WordFunctionImplementation>[2];

/** Replaces each value by something of its option. A value with no option stays, with a warning. */
export function mapOptions(
  values: readonly string[],
  { field, fields, onWarning }: Context,
  read: (option: WordSelectOption) => string,
): string[] {
  const options = own(fields, field)?.options;
  const byValue = new Map(options?.toReversed().map((option) => [String(option.value), option]));
  return values.map((value) => {
    const option = byValue.get(value);
    if (option !== undefined) return read(option);
    if (value !== '') {
      const message = options
        ? `"${field}" has no option with the value ${JSON.stringify(value.slice(0, 80))}.`
        : `The options of "${field}" are not known. List them under "fields".`;
      onWarning?.({ code: 'OPTION_NOT_FOUND', message, field });
    }
    return value;
  });
}

export function readColumn(option: WordSelectOption, column: string, context: Context): string {
  const columns = Object.entries(option.columns ?? {});
  const position = /^col(\d+)$/i.exec(column)?.[1];
  const found =
    columns.find(([name]) => name === column) ??
    columns.find(([name]) => name.toLowerCase() === column.toLowerCase()) ??
    (position === undefined ? undefined : columns[Number(position)]);
  if (found === undefined) {
    const { field, onWarning } = context;
    const message = `The option "${option.value}" of "${field}" has no column "${column}".`;
    onWarning?.({ code: 'COLUMN_NOT_FOUND', message, field });
  }
  return wordFunctionValues(found?.[1]).join(',');
}
