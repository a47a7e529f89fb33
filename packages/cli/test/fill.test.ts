import { readFileSync } from 'node:fs';
import { describeWithPrograms, officeText } from '@formstage/testing';
import { expect, test } from 'vitest';
import { example, project } from './command.js';

describeWithPrograms(['soffice', 'pdftotext'], 'fill', () => {
  test('writes a document with the values', async () => {
    const { formstage, path } = project();
    const { code } = await formstage([
      'fill',
      example('letter.docx'),
      '--data',
      example('submission.json'),
      '--out',
      'a/b.docx',
    ]);
    expect(code).toBe(0);
    expect(await officeText([readFileSync(path('a/b.docx'))])).toEqual([
      expect.stringContaining('Dear Zoë Lindqvist,'),
    ]);
  });
});

test('a template that is no Word file is unreadable input', async () => {
  const { formstage } = project({ 'a.docx': 'text', 'd.json': '{}' });
  expect(await formstage('fill a.docx --data d.json --out b.docx')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('not a Word document'),
  });
});
