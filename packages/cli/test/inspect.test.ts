import { expect, test } from 'vitest';
import { checkbox, docx, field, merge, p, row, table } from '../../word-fill/test/support/build.js';
import { project } from './command.js';

test('lists each expression, where it stands and what is wrong with it', async () => {
  const body =
    p(field('x', { help: 'name' }), checkbox('agreed')) + table(row(field('plan.lsttext()'))) + p();
  const { formstage } = project({ 't.docx': docx(body, { footer: p(merge('id')) }) });
  const { code, stdout } = await formstage('inspect t.docx');
  expect(code).toBe(1);
  expect(stdout.split('\n')).toEqual([
    'body, paragraph 1               text      name  (help text)',
    'body, paragraph 1               checkbox  agreed  (by name, if there is a value)',
    'body, table 1, row 1, column 1  text      plan.lsttext()',
    expect.stringMatching(/^ {2}error: .*Did you mean lsttxt\(\)\? \[BROKEN_EXPRESSION\]$/),
    'footer, paragraph 1             merge     id',
    '4 fields, 1 problem.',
    '',
  ]);
});

test('--json gives the fields of a sound template, and exit code 0', async () => {
  const { formstage } = project({ 't.docx': docx(p(field('a.cnt()'))) });
  const { code, stdout } = await formstage('inspect t.docx --json');
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject([
    { expression: 'a.cnt()', formFields: ['a'], problems: [] },
  ]);
});
