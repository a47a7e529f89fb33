import { execFileSync } from 'node:child_process';
import { PDFDocument } from '@cantoo/pdf-lib';
import { describeWithPrograms } from '@formstage/testing';
import { expect, test } from 'vitest';
import { attempt, check } from './helpers.js';

async function makeForm() {
  const document = await PDFDocument.create();
  const [page, form] = [document.addPage([300, 300]), document.getForm()];
  let y = 290;
  const place = (width, height = 22) => {
    y -= height + 8;
    return { x: 20, y, width, height };
  };
  const add = (field, ...size) => {
    field.addToPage(page, place(...size));
    field.setFontSize?.(11);
    return field;
  };
  add(form.createTextField('tfName'), 250);
  add(form.createTextField('Notes'), 250, 40).enableMultiline();
  add(form.createTextField('tfCode'), 80).setMaxLength(4);
  add(form.createTextField('Office'), 250).setText('Kept');
  add(form.createDropdown('selTown'), 150).addOptions(['Bern', 'Genève']);
  add(form.createCheckBox('cbNews'), 22);
  const plan = form.createRadioGroup('selPlan');
  for (const option of ['junior', 'adult']) plan.addOptionToPage(option, page, place(16, 16));
  return document.save();
}

const resources = { 'form.pdf': await makeForm() };
const values = {
  tfName: 'Zoë Łukasiewicz Ωμέγα Жук',
  ta: 'one\r\ntwo',
  tfCode: '007',
  selTown: 'Genève',
  cbNews: 'on',
  selPlan: 'adult',
};
const step = { type: 'fill-pdf', template: 'form.pdf', values: { Notes: '[%ta%]' } };
const fill = (more = {}, changed = {}) =>
  attempt({ ...step, ...more }, { resources, values: { ...values, ...changed } });

test('fills each kind of field by name', async () => {
  const {
    files: [file],
  } = await fill();
  const form = (await PDFDocument.load(await file.bytes())).getForm();
  expect(['tfName', 'Notes', 'Office'].map((name) => form.getTextField(name).getText())).toEqual([
    values.tfName,
    'one\ntwo',
    'Kept',
  ]);
  expect([
    form.getCheckBox('cbNews').isChecked(),
    form.getRadioGroup('selPlan').getSelected(),
    form.getDropdown('selTown').getSelected(),
  ]).toEqual([true, 'adult', ['Genève']]);
});

describeWithPrograms(['pdftotext'], 'flattened', () => {
  test('the values are the text of the page', async () => {
    const bytes = await (await fill({ flatten: true })).files[0].bytes();
    expect((await PDFDocument.load(bytes)).getForm().getFields()).toEqual([]);
    const text = execFileSync('pdftotext', ['-', '-'], { input: bytes, encoding: 'utf8' });
    for (const part of [values.tfName, 'two', '007', 'Kept', 'Genève'])
      expect(text).toContain(part);
  });
});

test.each([
  ['MISSING_GLYPH', {}, { tfName: '照' }],
  ['VALUE_TOO_LONG', {}, { tfCode: '12345' }],
  ['INVALID_FONT', { font: 'form.pdf' }, {}],
  ['RESOURCE_NOT_FOUND', { template: 'lost.pdf' }, {}],
])('%s', async (code, more, changed) => {
  expect((await fill(more, changed)).failure.code).toBe(code);
});

test('an option that the form lacks is a warning', async () => {
  expect((await fill({}, { selTown: 'Oslo', selPlan: 'x' })).log.map(({ level }) => level)).toEqual(
    ['warning', 'warning'],
  );
});

test('the check reads the form', async () => {
  expect(await check([{ ...step, values: { Note: '' } }], { resources })).toEqual([
    'UNKNOWN_FIELD',
  ]);
  expect(await check([step], { resources: { 'form.pdf': 'text' } })).toEqual(['INVALID_TEMPLATE']);
});
