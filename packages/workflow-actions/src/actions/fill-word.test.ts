import { describeWithPrograms } from '@formstage/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { docx, field, merge, p } from '../../../word-fill/test/support/build.js';
import { png } from '../../../word-fill/test/support/pictures.js';
import { open, pdfText } from '../../../word-fill/test/support/read.js';
import { attempt, check, httpServer } from '../../test/helpers.js';

const resources = {
  'letter.docx': docx(p(field('plan.lsttxt()'), ' for ', merge('name'))),
  'photo.docx': docx(p(field('photo.image()'))),
  'broken.docx': docx(p(field('plan.lsttext()'), field('nmae'))),
  'text.docx': 'text',
};
const options = {
  resources,
  fields: { name: {}, photo: {}, plan: { options: [{ value: '1', text: 'Basic' }] } },
  values: { name: '<b>Ada</b>', plan: '1' },
};
const step = (config = {}) => ({ type: 'fill-word', template: 'letter.docx', ...config });

afterEach(() => vi.unstubAllEnvs());

test.each([
  [{}, 'letter.docx', 'Basic for Ada'],
  [{ html: false, fileName: 'plan [%plan%].docx' }, 'plan 1.docx', 'Basic for <b>Ada</b>'],
])('with %j it writes %s', async (config, name, text) => {
  const { files } = await attempt(step(config), options);
  expect(files.map((file) => file.name)).toEqual([name]);
  expect(open(await files[0].bytes()).paragraphs()).toEqual([text]);
});

test.each([
  [{ template: 'text.docx' }, { code: 'INVALID_TEMPLATE' }],
  [
    { template: 'photo.docx', strict: true },
    { code: 'FILL_FAILED', data: { reason: 'MISSING_VALUE' } },
  ],
  [{ format: 'pdf' }, { code: 'PDF_FAILED', data: { reason: 'OFFICE_NOT_FOUND' } }],
])('%j fails with %j', async (config, failure) => {
  vi.stubEnv('FORMSTAGE_SOFFICE', '/nowhere');
  expect((await attempt(step(config), options)).failure).toMatchObject(failure);
});

test('the check reads the template', async () => {
  expect(
    await check([step({ template: 'broken.docx' })], { resources, fields: options.fields }),
  ).toEqual(expect.arrayContaining(['BROKEN_EXPRESSION', 'UNKNOWN_FIELD']));
});

test.each([
  ['plan.lst("prize")', ['COLUMN_NOT_FOUND']],
  ['name.lsttxt()', ['OPTION_NOT_FOUND']],
  ['plan.lst("Price")', []],
])('the check of %s against the fields finds %j', async (expression, codes) => {
  const fields = { name: {}, plan: { options: [{ value: '1', columns: { price: '5' } }] } };
  const resources = { 'letter.docx': docx(p(field(expression))) };
  expect(await check([step()], { resources, fields })).toEqual(codes);
});

test('an image comes from loopback only if that is allowed', async () => {
  const { url, requests } = await httpServer((_, response) => response.end(png(2, 2)));
  const values = { photo: url };
  const refused = await attempt(step({ template: 'photo.docx' }), { ...options, values });
  expect(refused.log[0].message).toContain('private or local');
  expect(requests).toEqual([]);

  vi.stubEnv('FORMSTAGE_ALLOW_ADDRESSES', '127.0.0.1');
  const { files } = await attempt(step({ template: 'photo.docx' }), {
    ...options,
    values,
    settings: { env: process.env },
  });
  expect(open(await files[0].bytes()).xml()).toContain('<a:blip');
});

describeWithPrograms(['soffice', 'pdftotext'], 'with LibreOffice', () => {
  test.each([{ format: 'pdf', fileName: 'a.docx' }, { fileName: 'a.pdf' }])(
    '%j gives a PDF',
    async (config) => {
      const { files } = await attempt(step(config), options);
      expect(files).toMatchObject([{ name: 'a.pdf', contentType: 'application/pdf' }]);
      expect(pdfText(await files[0].bytes())).toContain('Basic for Ada');
    },
  );
});
