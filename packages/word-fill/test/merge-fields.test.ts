import { describe, expect, test } from 'vitest';
import { code, complex, merge, p, run, simpleMerge } from './support/build.js';
import { fill } from './support/read.js';

test.each([
  ['a \\* MERGEFORMAT', 'x', 'x'],
  ['"a"', 'x', 'x'],
  ['"First name" \\m', 'x', 'F'],
  ['a.rep("x y"#"1\\t2") \\* MERGEFORMAT', 'x y', '1\t2'],
  ['"a.rep(\\"x\\"#\\"y\\")"', 'x', 'y'],
  ['[%a%]', '<b>x</b>', 'x'],
  ['a \\* Upper', '<b>é</b>&amp;', 'É&'],
  ['a \\* Lower \\* MERGEFORMAT', 'AB', 'ab'],
  ['a \\* Caps', "ada o'hara", "Ada O'hara"],
  ['a \\* FirstCap', 'ada king', 'Ada king'],
  ['a \\b "Dr " \\f ,', 'King', 'Dr King,'],
  ['a \\b "Dr " \\f ,', '', ''],
  ['a \\# "$#,##0.00"', '-1234.5', '-$1,234.50'],
  ['a \\# "#.##0,00 €"', '1234.5', '1.234,50 €'],
  ['a \\# #,##0', 1234567.8, '1,234,568'],
  ['a \\# "0.0;(0.0);none"', [1, -2, 0], '1.0,(2.0),none'],
  ['a \\# 0.00', '', ''],
  ['a \\@ "dddd, d MMMM yyyy"', '2026-03-01', 'Sunday, 1 March 2026'],
  ['a \\@ "dd.MM.yy \'at\' h:mm am/pm"', '2026-03-01T13:05:00+02:00', '01.03.26 at 1:05 pm'],
  ['a \\@ yyyy-MM-dd', '1.3.2026', '2026-03-01'],
])('MERGEFIELD %s of %j is %j in both forms', async (instruction, a, text) => {
  const split = complex([...` MERGEFIELD ${instruction} `].map((character) => code(character)));
  const body = p(merge(instruction)) + p(simpleMerge(instruction)) + p(split);
  const result = await fill(body, { a, 'First name': 'F' }, { strict: true });
  expect(result.paragraphs()).toEqual([text, text, text]);
});

describe('by the locale', () => {
  const amount = (name) => merge(`${name} \\# "#,##0.00"`);
  const atLeast = (left, right) => complex(['IF ', left, ` >= ${right} big small`]);

  test.each([
    ['en', '1,500', '1,500.00 big'],
    ['en', '12,000', '12,000.00 big'],
    ['en', '1,234.5', '1,234.50 big'],
    ['en', '1.500', '1.50 small'],
    ['en-IN', '1,00,000', '100,000.00 big'],
    ['de', '1.500', '1,500.00 big'],
    ['de_DE', '1.234,50', '1,234.50 big'],
    ['de', '1,500', '1.50 small'],
    ['de', '1234.5', '1,234.50 big'],
    ['de', '0.125', '0.13 small'],
    ['de', 1.125, '1.13 small'],
    ['de', [1.125], '1.13 small'],
    ['de-CH', '1’234.50', '1,234.50 big'],
    ['fr', '−1\u202f234,5', '-1,234.50 small'],
  ])('%s reads %j as %s', async (locale, a, text) => {
    const body = ['a', '[%a%]'].map((name) => p(amount(name), ' ', atLeast(merge(name), 1000)));
    const result = await fill(body.join(''), { a }, { locale, strict: true });
    expect(result.paragraphs()).toEqual([text, text]);
  });

  test("a number in an option's column has no locale", async () => {
    const fields = { a: { options: [{ value: 'x', columns: { rate: 1.125 } }] } };
    const result = await fill(p(amount('a.lst(rate)')), { a: 'x' }, { locale: 'de', fields });
    expect(result.paragraphs()).toEqual(['1.13']);
  });

  test("IF reads a formatted number by its picture's marks", async () => {
    const body = p(atLeast(merge('a \\# #,##0'), '1.000')) + p(atLeast(merge('b \\# 0.000'), 2));
    const result = await fill(body, { a: 1500, b: '1,5' }, { locale: 'de', strict: true });
    expect(result.paragraphs()).toEqual(['big', 'small']);
  });

  test.each([
    ['en', '1/2/2026', '2026-01-02 00:00'],
    ['en', '1/2/2026, 12:05 AM', '2026-01-02 00:05'],
    ['en', '1.2.2026', '2026-02-01 00:00'],
    ['en', '2026/2/1 1:05 pm', '2026-02-01 13:05'],
    ['en-GB', '1/2/2026', '2026-02-01 00:00'],
    ['nl', '1-2-2026 9:30', '2026-02-01 09:30'],
    ['de', new Date('2026-02-01T09:30Z'), '2026-02-01 09:30'],
  ])('%s reads %j as %s', async (locale, a, text) => {
    const body = p(merge('a \\@ "yyyy-MM-dd HH:mm"'));
    expect((await fill(body, { a }, { locale, strict: true })).paragraphs()).toEqual([text]);
  });

  test.each([
    ['\\# 0.00', 'n/a', 'NOT_A_NUMBER'],
    ['\\# 0.00', '1234,5', 'NOT_A_NUMBER'],
    ['\\# 0.00', '1e999', 'NOT_A_NUMBER'],
    ['\\@ yyyy', '31.2.2026', 'NOT_A_DATE'],
    ['\\@ yyyy', '13/2/2026', 'NOT_A_DATE'],
    ['\\@ yyyy', '1/2/26', 'NOT_A_DATE'],
    ['\\@ yyyy', '2026-02-01 25:00', 'NOT_A_DATE'],
  ])('%s leaves %j as it is, with a warning', async (picture, a, warning) => {
    const result = await fill(p(merge(`a ${picture}`)), { a });
    expect([result.paragraphs(), result.codes]).toEqual([[a], [warning]]);
  });

  test.each([
    ['2,5', ['NOT_A_NUMBER']],
    ['', []],
  ])('ordering %j against a number warns %j', async (a, codes) => {
    expect((await fill(p(atLeast(merge('a'), 1000)), { a })).codes).toEqual(codes);
  });
});

test('month names follow the locale', async () => {
  const result = await fill(p(merge('a \\@ "d. MMMM"')), { a: '2026-03-01' }, { locale: 'de' });
  expect(result.paragraphs()).toEqual(['1. März']);
});

test('CHARFORMAT takes the formatting of the instruction', async () => {
  const result = await fill(p(complex(code('MERGEFIELD a \\* CHARFORMAT', '<w:i/>'))), { a: 'x' });
  expect(result.xml()).toContain(run('x', '<w:i/>'));
});

test('the result no longer asks for a data source', async () => {
  const settings = '<w:mailMerge><w:mainDocumentType w:val="formLetters"/></w:mailMerge>';
  const result = await fill(p(merge('a')), { a: 'x' }, { parts: { settings } });
  expect(result.xml('word/settings.xml')).not.toContain('mailMerge');
});

describe('IF', () => {
  const a = merge('a');
  test.each([
    ['= "x"', 'x', 'yes'],
    ['= x', 'X', 'no'],
    ['<>""', '', 'no'],
    ['> 9', '10', 'yes'],
    ['<= 9', '9.0', 'yes'],
    ['< b', 'a', 'yes'],
    ['= "A?c*"', 'Abcde', 'yes'],
    ['= “a b”', 'a b', 'yes'],
    ['= "x"', 'x" = "x" "', 'no'],
  ])('a %s, with %j, is %s', async (comparison, value, text) => {
    const result = await fill(
      p(complex([' IF ', a, ` ${comparison} "yes" "no" \\* MERGEFORMAT`])),
      { a: value },
    );
    expect(result.paragraphs()).toEqual([text]);
    expect(result.xml()).not.toContain('fldChar');
  });

  test('a value has no wildcards', async () => {
    const result = await fill(p(complex(['IF x = ', a, ' yes no'])), { a: '*' });
    expect(result.paragraphs()).toEqual(['no']);
  });

  test('branches keep formatting, paragraphs, HTML, other fields and further IFs', async () => {
    const inner = complex(['IF ', a, ' = 2 "two" "many: ', simpleMerge('b'), '"']);
    const page = complex('PAGE', code('4'));
    const body = p(
      '(',
      complex([
        'IF ',
        a,
        ' = 1 "',
        code('one', '<w:b/>'),
        '</w:p><w:p>',
        'page ',
        page,
        '" ',
        inner,
      ]),
      ')',
    );
    const one = await fill(body, { a: 1 }, { strict: true });
    expect(one.paragraphs()).toEqual(['(one', 'page 4)']);
    expect(one.xml()).toContain(run('one', '<w:b/>'));
    expect(one.template.fields.map(({ expression }) => expression)).toEqual([...'aab']);
    expect((await fill(body, { a: 2 })).paragraphs()).toEqual(['(two)']);
    expect((await fill(body, { a: 3, b: '<p>x<p>y' })).paragraphs()).toEqual(['(many: x', 'y)']);
  });

  test('one without our fields is left to Word', async () => {
    const original = complex('IF 1 = 1 "a" "b"');
    expect((await fill(p(original, a), { a: 'x' })).xml()).toContain(original);
  });

  test.each([[['INCLUDETEXT "', a, '"']], [['IF ', complex('PAGE'), ' = ', a, ' x y']]])(
    'a value never becomes part of an instruction (%#)',
    async (instruction) => {
      const result = await fill(p(complex(instruction)), { a: 'secret' });
      expect(result.xml()).not.toContain('secret');
      expect(result.codes).toEqual(['MISPLACED_FIELD']);
    },
  );
});
