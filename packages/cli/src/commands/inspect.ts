import type { TemplateField } from '@formstage/word-fill';
import { createOffice } from '@formstage/word-fill/office';
import { counted, print, printJson } from '../terminal.js';
import { loadTemplate } from './fill/load-template.js';

const WIDEST_COLUMN = 44;

export async function inspect(path: string, options: { json?: boolean }): Promise<void> {
  const office = createOffice();
  const { fields } = await loadTemplate(path, office).finally(() => office.close());
  const problems = fields.flatMap((field) => field.problems);
  if (problems.length > 0) process.exitCode = 1;
  if (options.json) return printJson(fields);
  if (fields.length === 0) {
    return print(`${path} has no form fields, merge fields or tagged content controls.`);
  }

  const widthOf = (key: 'where' | 'kind'): number =>
    Math.min(
      WIDEST_COLUMN,
      fields.reduce((most, field) => Math.max(most, field[key].length), 0),
    );
  const [whereWidth, kindWidth] = [widthOf('where'), widthOf('kind')];
  for (const field of fields) {
    print(`${field.where.padEnd(whereWidth)}  ${field.kind.padEnd(kindWidth)}  ${describe(field)}`);
    for (const { message, code } of field.problems) print(`  error: ${message} [${code}]`);
  }
  print(`${counted(fields.length, 'field')}, ${counted(problems.length, 'problem')}.`);
}

function describe({ expression, source, optional, problems }: TemplateField): string {
  if (expression === '') return '(no name and no expression: never filled)';
  if (source === 'help-text') return `${expression}  (help text)`;
  return optional && problems.length === 0
    ? `${expression}  (by name, if there is a value)`
    : expression;
}
