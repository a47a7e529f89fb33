import { createPlaceholders } from '@formstage/placeholders';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileTemplate } from '../src/index.js';
import {
  bookmarkEnd,
  bookmarkStart,
  code,
  docx,
  field,
  formData,
  mark,
  merge,
  p,
  row,
  run,
  table,
  textBox,
} from './support/build.js';
import { fill, open } from './support/read.js';

describe('choosing the expression', () => {
  const values = { help: 'H', default: 'D', own: 'O' };
  test.each([
    ['default', 'help', 'H', 'help-text'],
    ['default', 'help.rep(H#h)', 'h', 'help-text'],
    ['default', 'Dear [%help%]', 'Dear H', 'help-text'],
    ['default', 'Type your name here', 'D', 'default-text'],
    ['default.rep(„D“#“d”)', '', 'd', 'default-text'],
    ['[%default%] and [%help%]', '', 'D and H', 'default-text'],
    ['Your name here', 'See above.', 'O', 'name'],
    ['', '', 'O', 'name'],
  ])('default %j, help %j', async (text, help, expected, source) => {
    const result = await fill(p(field(text, { name: 'own', help })), values);
    expect(result.paragraphs()).toEqual([expected]);
    expect(result.template.fields[0].source).toBe(source);
    expect(result.warnings).toEqual([]);
  });

  test.each(['Your name here', 'e.g. London', 'www.example.org', '12.50', '100%'])(
    'a field with %j and no value of its name stays as it is',
    async (text) => {
      const original = field(text, { name: 'own' });
      const result = await fill(p(original), {}, { strict: true });
      expect(result.xml()).toContain(original);
    },
  );

  test.each([
    ['a.lsttext()', 'Did you mean lsttxt()?'],
    ['a.rep("x"', 'Column 10'],
    ['a.rmp', 'expected "("'],
    ['a.rep(x)', 'as many values'],
    ['Dear [%a', 'is written [%name%]'],
  ])('%j stays, with a warning', async (text, hint) => {
    const result = await fill(p(field(text)), { a: 'x' });
    expect(result.paragraphs()).toEqual([text]);
    expect(result.warnings).toEqual([
      { code: 'BROKEN_EXPRESSION', message: expect.stringContaining(hint) },
    ]);
    expect(result.template.fields[0]).toMatchObject({
      expression: text,
      problems: result.warnings,
    });
  });
});

test('fills and lists fields wherever they stand', async () => {
  const note = (kind, name) => `<w:${kind} w:id="1">${p(field(name))}</w:${kind}>`;
  const result = await fill(
    p('A ', textBox(p(field('box'))), field('after')) +
      table(row('x', field('cell.cnt()'))) +
      p(merge('"[%m%] [%$S%]"')),
    { box: 'B', after: 'A', cell: [1, 2], m: 'M', head: 'H', foot: 'F', fn: 'N', en: 'E' },
    {
      parts: {
        header: p(field('head')),
        footer: p(field('foot')),
        footnotes: note('footnote', 'fn'),
        endnotes: note('endnote', 'en'),
      },
    },
  );
  expect(result.paragraphs()).toEqual(['A A', 'B', 'B', 'x', '2', 'M ']);
  expect(result.stories.slice(1).flatMap((part) => result.paragraphs(part))).toEqual([...'HFNE']);
  expect(result.template.fields.map(({ formFields, where }) => `${formFields}: ${where}`)).toEqual([
    'box: body, text box in paragraph 1',
    'after: body, paragraph 1',
    'cell: body, table 1, row 1, column 2',
    'm: body, paragraph 4',
    'head: header, paragraph 1',
    'foot: footer, paragraph 1',
    'fn: footnotes, paragraph 1',
    'en: endnotes, paragraph 1',
  ]);
  expect(result.template.fields[3]).toMatchObject({
    kind: 'merge',
    placeholderText: '[%m%] [%$S%]',
  });
});

describe('values', () => {
  test('take the formatting of their field', async () => {
    const result = await fill(p(field('a', { format: '<w:b/>' })), { a: 'Ada' });
    expect(result.xml()).toContain(p(run('Ada', '<w:b/>')));
  });

  test.each([
    [['Anton', 'Sabine', 'Odo'], 'Anton,Sabine,Odo'],
    ['a\r\nb\nc\rd\ve\tf', 'a\nb\nc\nd\ne\tf'],
    ['  </w:t><b>&amp; "$&" [%b%] 😀', '  </w:t><b>&amp; "$&" [%b%] 😀'],
    [0, '0'],
    [[], ''],
  ])('%j shows as %j', async (a, text) => {
    const result = await fill(p(field('a')), { a, b: 'secret' }, { strict: true });
    expect(result.paragraphs()).toEqual([text]);
  });

  test('lose the characters that XML forbids, with a warning', async () => {
    const result = await fill(p(field('a')), { a: 'a\0b\x1b\ud800c\uffff' });
    expect(result.paragraphs()).toEqual(['abc']);
    expect(result.codes).toEqual(['CHARACTERS_DROPPED']);
  });

  test('of any printable text come back as they went in', async () => {
    const template = await compileTemplate(docx(p(field('a'))));
    await fc.assert(
      fc.asyncProperty(fc.oneof(fc.string(), fc.string({ unit: 'grapheme' })), async (a) => {
        expect(open((await template.fill({ a })).bytes).paragraphs()).toEqual([a]);
      }),
    );
  });

  test('come from the given placeholders, select options and functions', async () => {
    const result = await fill(
      p(field('[%$USER%] '), field('s.lsttxt().shout()')),
      { s: '1' },
      {
        placeholders: createPlaceholders({ system: { USER: 'Ada' } }),
        fields: { s: { options: [{ value: '1', text: 'Basic' }] } },
        functions: { shout: (values) => values.map((value) => `${value}!`) },
      },
    );
    expect(result.paragraphs()).toEqual(['Ada Basic!']);
  });
});

describe('a missing value', () => {
  const body = p(field('constructor'), '|', field('constructor'), '|', field('x [%b%]'));

  test('gives empty text and one warning for each name', async () => {
    const result = await fill(body, {});
    expect(result.paragraphs()).toEqual(['||x ']);
    expect(result.warnings).toEqual([
      { code: 'MISSING_VALUE', message: 'There is no value for "constructor".' },
      { code: 'MISSING_VALUE', message: 'There is no value for "[%b%]".' },
    ]);
  });

  test('can keep its field', async () => {
    const result = await fill(body, {}, { missing: 'keep' });
    expect(result.xml()).toContain(field('constructor'));
    expect(result.paragraphs()[0]).toContain('x [%b%]');
  });

  test('is an error under strict', async () => {
    await expect(fill(body, {}, { strict: true })).rejects.toMatchObject({
      name: 'WordFillError',
      code: 'MISSING_VALUE',
      warnings: { length: 2 },
    });
  });

  test('is no warning where a function has an answer for it', async () => {
    const fields = ['a.cb()', 'a.cnt()', 'a.empty()', 'a.con(1)'].map((text) => field(text));
    expect((await fill(p(...fields), {}, { strict: true })).paragraphs()).toEqual(['☐010']);
  });
});

describe('shapes of a field', () => {
  const data = formData('', '<w:textInput><w:default w:val="a"/></w:textInput>');
  const begin = mark('begin', data) + code(' FORMTEXT ');
  const inner = (xml) => xml.replaceAll(/<\/?w:r>/g, '');
  test.each([
    ['no separate mark', begin + mark('end')],
    ['a split instruction', mark('begin', data) + code(' FORM') + code('TEXT') + mark('end')],
    ['all in one run', `<w:r>${inner(field('a'))}</w:r>`],
    ['a bookmark that starts inside', begin + bookmarkStart(1) + mark('end') + bookmarkEnd(1)],
    [
      'a result of three paragraphs',
      field('a', { result: `${run('1')}</w:p>${p('2')}<w:p>${run('3')}` }),
    ],
    [
      'a tracked insertion around one end',
      `<w:ins w:id="1" w:author="A">${begin}</w:ins>${mark('end')}`,
    ],
    ['a link around it', `<w:hyperlink w:anchor="top">${field('a')}</w:hyperlink>`],
  ])('%s', async (_, xml) => {
    const result = await fill(p('(', xml, field('b'), ')'), { a: 'A', b: 'B' }, { strict: true });
    expect(result.paragraphs()).toEqual(['(AB)']);
    expect(result.xml()).not.toContain('fldChar');
  });

  test('one that crosses table cells is reported and left', async () => {
    const result = await fill(table(row(begin, mark('end'))) + p(), { a: 'A' });
    expect(result.codes).toEqual(['MISPLACED_FIELD']);
  });
});

test('fills of one template share nothing, and the same values give the same bytes', async () => {
  const bytes = docx(p(field('a')));
  const template = await compileTemplate(bytes);
  bytes.fill(0);
  const [one, two, again] = await Promise.all([...'121'].map((a) => template.fill({ a })));
  expect(open(two.bytes).paragraphs()).toEqual(['2']);
  expect(again.bytes).toEqual(one.bytes);
  await expect(template.fill({}, { signal: AbortSignal.abort() })).rejects.toThrow(/abort/);
});
