import { randomBytes } from 'node:crypto';
import { createEngine } from '@formstage/workflow';
import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { attempt, check, nasty, runSteps, textOf, upload, workflowOf } from './helpers.js';

describe('create-text-file', () => {
  const make = async (step, options = {}) =>
    textOf(
      (await attempt({ type: 'create-text-file', ...step }, { values: { v: nasty }, ...options }))
        .files[0],
    );

  test('escapes by the extension, or the format', async () => {
    expect(await make({ fileName: 'a.txt', content: '[%v%]' })).toBe(nasty);
    expect(JSON.parse(await make({ fileName: 'a.JSON', content: '{"a":"[%v%]"}' }))).toEqual({
      a: nasty,
    });
    expect(JSON.parse(await make({ fileName: 'a', json: { a: ['[%v%]'] } }))).toEqual({
      a: [nasty],
    });
    expect(await make({ fileName: 'a.xml', content: '<a>[%v%]</a>' })).toContain(
      '&lt;script&gt;&amp;',
    );
    expect(await make({ fileName: 'a', format: 'html', content: '[%v%]' })).toContain(
      '&lt;script&gt;',
    );
    expect(parse(await make({ fileName: 'a.csv', content: '1,[%v%]' }))).toEqual([['1', nasty]]);
  });

  test('a table has a line for each repetition, and no formula', async () => {
    const columns = { Parent: '[%v%]', Child: '[%child%]', 'Age;': '[%age%]' };
    const csv = await make(
      { fileName: 'a.csv', columns, delimiter: ';', byteOrderMark: true },
      { values: { v: nasty, child: ['=1+1', 'Lou'], age: [-5] } },
    );
    expect(csv[0]).toBe('\ufeff');
    expect(parse(csv, { bom: true, delimiter: ';' })).toEqual([
      ['Parent', 'Child', 'Age;'],
      [nasty, "'=1+1", '-5'],
      [nasty, 'Lou', ''],
    ]);
  });

  test('a template may be saved as UTF-16', async () => {
    expect(
      await make(
        { fileName: 'a', template: 't' },
        { resources: { t: Buffer.from('\ufeffé [%none%]!', 'utf16le') } },
      ),
    ).toBe('é !');
  });

  test('JSON that the author broke is refused', async () => {
    expect(
      (await attempt({ type: 'create-text-file', fileName: 'a.json', content: '{' })).failure.code,
    ).toBe('INVALID_JSON');
  });
});

describe('zip', () => {
  test('keeps every file, inside the archive', async () => {
    const large = randomBytes(600_000);
    const files = [
      upload('照片.txt', '1'),
      upload('照片.txt', ''),
      upload('../../up', large),
      upload('__proto__.txt'),
    ];
    const {
      files: [zip],
    } = await attempt({ type: 'zip', files: 'upload', fileName: 'Zoë' }, { files });
    const entries = unzipSync(await zip.bytes());
    expect([zip.name, Object.keys(entries)]).toEqual([
      'Zoë.zip',
      ['照片.txt', '照片 (2).txt', '_.._up', '__proto__.txt'],
    ]);
    expect(large.equals(entries['_.._up'])).toBe(true);
  });

  test('stops at its time limit', async () => {
    const { failure } = await attempt(
      { type: 'zip', files: 'upload', timeoutMs: 1 },
      { files: [upload('a', randomBytes(2 ** 24))] },
    );
    expect(failure.code).toBe('TIMEOUT');
  });
});

describe('base64', () => {
  test('a file and a text go there and back', async () => {
    const data = randomBytes(100);
    const back = { type: 'decode-base64', data: '[%$e.RESULT.base64%]' };
    const {
      files: [file],
    } = await attempt(
      [
        { id: 'e', type: 'encode-base64', file: 'upload' },
        { ...back, fileName: '[%$e.RESULT.name%]' },
      ],
      { files: [upload('é.png', data)] },
    );
    expect([file.name, file.contentType, data.equals(await file.bytes())]).toEqual([
      'é.png',
      'image/png',
      true,
    ]);
    expect(
      (
        await attempt([{ id: 'e', type: 'encode-base64', text: '[%v%]' }, back], {
          values: { v: nasty },
        })
      ).result,
    ).toEqual({ text: nasty });
  });

  test.each([
    ['data:text/plain;base64,w6k=', 'é'],
    ['w6\r\nk', 'é'],
    ['Pz8_', '???'],
    ['not base64!', undefined],
    ['abcde', undefined],
  ])('%j', async (v, text) => {
    const { result, failure } = await attempt(
      { type: 'decode-base64', data: '[%v%]' },
      { values: { v } },
    );
    expect([result?.text, failure?.code]).toEqual([text, text ? undefined : 'INVALID_BASE64']);
  });
});

test('provide-resource gives a file, and a value cannot lead out of its folder', async () => {
  const options = (language) => ({
    values: { language },
    resources: { 'terms/de.pdf': 'AGB', 'terms/../secret.pdf': 'no' },
  });
  const step = { type: 'provide-resource', resource: 'terms/[%language%].pdf' };
  expect((await attempt(step, options('de'))).files).toMatchObject([
    { name: 'de.pdf', contentType: 'application/pdf' },
  ]);
  expect((await attempt(step, options('../secret'))).failure.code).toBe('RESOURCE_NOT_FOUND');
  expect(await check([{ ...step, resource: 'lost.pdf' }])).toEqual(['RESOURCE_NOT_FOUND']);
});

test('an attached file serves later tasks, until it is deleted with its bytes', async () => {
  const on = (event, ...steps) => ({ trigger: { type: 'manual', event }, steps });
  const steps = [
    { id: 'm', type: 'create-text-file', fileName: 'a.txt', content: 'made' },
    { type: 'attach', files: 'm', field: 'letter' },
  ];
  const tasks = [
    on('get', { type: 'return-file', file: 'letter' }),
    on('name', { type: 'delete-attachment', names: 'b.txt' }),
    on('field', { type: 'delete-attachment', files: 'letter' }),
    on('all', { type: 'delete-attachment', all: true }),
  ];
  const engine = createEngine({ workflow: workflowOf(steps, { tasks }) });
  const run = await engine.submit({ values: {}, files: [upload('b.txt'), upload('c.txt')] });
  const { response } = await engine.fire('get', run);
  expect(Buffer.from(await engine.readFile(response.file)).toString()).toBe('made');
  const left = [];
  for (const event of ['name', 'field', 'all']) {
    await engine.fire(event, run);
    left.push((await engine.getRecord(run)).attachments.map(({ name }) => name).join());
  }
  expect(left).toEqual(['c.txt,a.txt', 'c.txt', '']);
  await expect(engine.readFile(response.file)).rejects.toMatchObject({ code: 'FILE_NOT_FOUND' });
});

describe('XML', () => {
  test('what is exported is imported', async () => {
    const values = {
      [nasty]: nasty,
      rows: ['a', ' b '],
      one: ['x'],
      matrix: [['a'], ['b', 'c']],
      none: '',
    };
    const {
      files: [file],
    } = await attempt({ type: 'export-xml' }, { values });
    const { record } = await attempt(
      { type: 'import-xml', file: 'upload' },
      { files: [upload('a.xml', await file.bytes())] },
    );
    expect(record.values).toEqual(values);
  });

  test('only the named fields are exported', async () => {
    expect(
      await textOf(
        (await attempt({ type: 'export-xml', fields: ['a'] }, { values: { a: 1, b: 2 } })).files[0],
      ),
    ).toMatch(/">\s*<field name="a">1<\/field>\s*<\/form>/);
  });

  test.each(['utf8', 'latin1', 'utf16le'])('any XML, by paths, in %s', async (encoding) => {
    const xml =
      '<?xml version="1.0"?>\n<o:order xmlns:o="x"><who> Zoë </who><item sku="007"/><item sku="8"><![CDATA[<b>]]></item></o:order>';
    const paths = {
      name: 'order/who',
      sku: '/order/item/@sku',
      note: '*/item',
      kept: 'order/none',
    };
    const { record } = await attempt(
      { type: 'import-xml', file: 'upload', paths },
      { values: { kept: 'k' }, files: [upload('a', Buffer.from(xml, encoding))] },
    );
    expect(record.values).toEqual({ name: 'Zoë', sku: ['007', '8'], note: ['', '<b>'], kept: 'k' });
  });

  test.each([
    ['<form><field name="a">1</field>', 'unclosed tag'],
    ['<!DOCTYPE form [<!ENTITY a "b">]><form/>', 'DTD'],
    ['<order/>', 'give "paths"'],
    ['<a>'.repeat(300), 'nested more than'],
    [`<form>${'<field/>'.repeat(1001)}</form>`, 'more than 1000 fields'],
  ])('refuses %#, and changes nothing', async (v, reason) => {
    const { failure, record } = await attempt(
      { type: 'import-xml', xml: '[%v%]' },
      { values: { v } },
    );
    expect([failure.message, record.values]).toEqual([expect.stringContaining(reason), { v }]);
  });
});

describe('responses', () => {
  test.each([
    ['/thanks?n=[%v%]', 'a&b', '/thanks?n=a%26b'],
    ['https://example.org/[%v%]', 'é', 'https://example.org/%C3%A9'],
    ['[%v%]', '/here', '/here'],
    ['[%v%]', '/.//other.example', '/other.example'],
    ['[%v%]', 'https://friend.example/a', 'https://friend.example/a'],
    ['[%v%]', 'https://other.example', 'REDIRECT_REFUSED'],
    ['[%v%]', '/\\other.example', 'REDIRECT_REFUSED'],
    ['/[%none%]/[%v%]', 'other.example', 'REDIRECT_REFUSED'],
    ['https://example.org[%v%]', '.other.example', 'REDIRECT_REFUSED'],
    ['[%v%]', 'javascript:alert(1)', 'INVALID_URL'],
  ])('redirect to %s with %j', async (url, v, expected) => {
    const { response, failure } = await attempt(
      { type: 'redirect', url, allow: ['https://friend.example'] },
      { values: { v } },
    );
    expect(response?.url ?? failure.code).toBe(expected);
  });

  test('a page shows a value as text', async () => {
    const { response } = await runSteps(
      [{ type: 'show-template', template: 't.html', status: 202 }],
      { values: { v: '<b>' }, resources: { 't.html': '<p>[%v%]</p>' } },
    );
    expect(response).toEqual({ type: 'page', html: '<p>&lt;b&gt;</p>', status: 202 });
  });

  test('return-file needs exactly one', async () => {
    const codeWith = async (files) =>
      (await attempt({ type: 'return-file', file: 'upload' }, { files })).failure.code;
    expect([await codeWith([]), await codeWith([upload('a'), upload('b')])]).toEqual([
      'NO_FILE',
      'TOO_MANY_FILES',
    ]);
  });
});
