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
  ['a \\# "#.##0,00 €"', '1234,5', '1.234,50 €'],
  ['a \\# #,##0', 1234567.8, '1,234,568'],
  ['a \\# "0.0;(0.0);none"', [1, -2, 0], '1.0,(2.0),none'],
  ['a \\# 0.00', 'n/a', 'n/a'],
  ['a \\@ "dddd, d MMMM yyyy"', '2026-03-01', 'Sunday, 1 March 2026'],
  ['a \\@ "dd.MM.yy \'at\' h:mm am/pm"', '2026-03-01T13:05:00+02:00', '01.03.26 at 1:05 pm'],
  ['a \\@ yyyy-MM-dd', '1.3.2026', '2026-03-01'],
  ['a \\@ yyyy-MM-dd', '31.2.2026', '31.2.2026'],
])('MERGEFIELD %s of %j is %j in both forms', async (instruction, a, text) => {
  const split = complex([...` MERGEFIELD ${instruction} `].map((character) => code(character)));
  const body = p(merge(instruction)) + p(simpleMerge(instruction)) + p(split);
  const result = await fill(body, { a, 'First name': 'F' }, { strict: true });
  expect(result.paragraphs()).toEqual([text, text, text]);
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
