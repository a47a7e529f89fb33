import { posix, win32 } from 'node:path';
import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { createPlaceholders } from '../index.js';

const fill = (text, escaper, v, w = '') =>
  createPlaceholders({ form: { v, w } }).replaceAll(text, escaper);
const awkward = fc.constantFrom(
  ...'<>&"\'\\/.,;=+-@*()% \t\n\r{}[]:$',
  '..',
  '\u2028',
  '😀',
  'ü',
  'a',
  '1',
);
const printable = fc.string({ unit: awkward });
const anyText = fc.string({
  unit: fc.oneof(awkward, fc.constantFrom('\0', '\x1b', '\ud800', '\uffff')),
});
const always = (arbitrary, check) =>
  fc.assert(fc.property(arbitrary, arbitrary, check), { numRuns: 500 });

test('html: a parser reads the value back, in text and in attributes', () => {
  always(printable, (raw) => {
    const v = raw.replaceAll('\r', '');
    const [p, ...rest] = parseFragment(
      fill(`<p a="[%v%]" b='[%v%]'>x[%v%]</p>`, 'html', v),
    ).childNodes;
    expect([rest, p.attrs.map(({ value }) => value)]).toEqual([[], [v, v]]);
    expect(p.childNodes.map(({ value }) => value)).toEqual([`x${v}`]);
  });
});

test('xml: always well formed, and loses only what XML forbids', () => {
  always(anyText, (v) => {
    let text = '';
    const parser = new SaxesParser();
    parser.on('text', (part) => {
      text += part;
    });
    parser.write(fill(`<a b='[%v%]'>[%v%]</a>`, 'xml', v)).close();
    expect(text).toBe(
      [...v].filter((c) => !['\0', '\x1b', '\ud800', '\uffff'].includes(c)).join(''),
    );
  });
});

describe('json', () => {
  test('a value is one member, inside quotes or not', () => {
    always(anyText, (v, w) => {
      const json = fill('{"a": "\\"[%v%]", "b": [[%w%]], "c": "\\[%v%]"}', 'json', v, `x${w}`);
      expect(JSON.parse(json)).toEqual({ a: `"${v}`, b: [`x${w}`], c: `\\${v}` });
    });
  });

  test.each([
    ['18', 18],
    ['007', '007'],
    [
      ['a', 'b'],
      ['a', 'b'],
    ],
    [undefined, null],
  ])('bare %j is %j', (value, expected) => {
    expect(JSON.parse(fill('{"a": [%v%]}', 'json', value))).toEqual({ a: expected });
  });

  test('alone, a value is the content of a string', () => {
    expect(fill('[%v%]', 'json', 'a"\n')).toBe('a\\"\\n');
  });
});

test('url: a value is one query parameter', () => {
  always(anyText, (v) => {
    const url = new URL(fill('https://example.org/?q=[%v%]&z=1', 'url', v));
    expect([...url.searchParams]).toEqual([
      ['q', v.toWellFormed()],
      ['z', '1'],
    ]);
  });
});

describe('csv', () => {
  test.each([',', ';', '\t'])('cells stay whole and start no formula, with %j', (delimiter) => {
    always(printable, (v, w) => {
      const row = ['[%v%]', 'Dear [%v%]', '"""[%v%]"""', '[%v%][%w%]', '"a,b"'].join(delimiter);
      const rows = parseCsv(fill(`${row}\r\n`, 'csv', v, w), { delimiter });
      const guarded = (text) => expect.toBeOneOf([text, `'${text}`]);
      expect(rows).toEqual([[guarded(v), `Dear ${v}`, `"${v}"`, guarded(v + w), 'a,b']]);
      for (const cell of rows[0]) expect(cell).not.toMatch(/^\s*(?:[=+@]|-(?!\d+(?:[.,]\d+)?$))/);
    });
  });

  test.each([
    ['=1+1', "'=1+1"],
    ['-5', '-5'],
    ['-5+A1', "'-5+A1"],
    ['a;b', '"a;b"'],
  ])('%j is written %j', (value, expected) => {
    expect(fill('[%v%]', 'csv', value)).toBe(expected);
  });
});

test('header: one line, and ordinary text is unchanged', () => {
  always(anyText, (v) => {
    expect(fill('[%v%]', 'header', v)).not.toMatch(/[\r\n\0\u2028]/);
  });
  expect(fill('[%v%]', 'header', 'Grüße\r\nBcc: x')).toBe('Grüße Bcc: x');
});

test('file-name: values stay in their folder', () => {
  always(anyText, (v, w) => {
    const name = fill('[%v%][%w%]', 'file-name', v, w) || 'empty';
    expect(posix.dirname(posix.join('/out', name))).toBe('/out');
    expect(win32.dirname(win32.join('C:\\out', name))).toBe('C:\\out');
  });
  expect(fill('[%v%].docx', 'file-name', 'Zoë 李 v1.2')).toBe('Zoë 李 v1.2.docx');
});

test('ldap-filter: no syntax is left, and the value can be read back', () => {
  always(anyText, (v) => {
    const escaped = fill('[%v%]', 'ldap-filter', v);
    expect(escaped).not.toMatch(/[*()\0]/);
    expect(
      escaped.replace(/\\(..)/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16))),
    ).toBe(v);
  });
});

test('a misspelt escaper is refused, even for a text with no placeholder', () => {
  expect(() => fill('text', 'HTML', '')).toThrow(
    expect.objectContaining({ code: 'UNKNOWN_ESCAPER' }),
  );
});

describe('toSql', () => {
  test('the statement never depends on a value', () => {
    always(anyText, (v, w) => {
      const sql = `select 'it''s', "a'b" /* ' [%w%] */ from t where a = [%v%] and b like '%[%w%]''s' -- '`;
      expect(createPlaceholders({ form: { v, w } }).toSql(sql)).toEqual({
        text: `select 'it''s', "a'b" /* '  */ from t where a = $1 and b like $2 -- '`,
        values: [v, `%${w}'s`],
      });
    });
  });

  test('keeps numbers and null, and takes another marker', () => {
    const statement = createPlaceholders({ form: { n: 5, none: null } }).toSql(
      "values ([%n%], [%none%], '[%n%]')",
      { marker: () => '?' },
    );
    expect(statement).toEqual({ text: 'values (?, ?, ?)', values: [5, null, '5'] });
  });

  test.each([
    'select "[%v%]"',
    'do $x$ [%v%] $x$',
    'do $$ [%v%] $$',
    "select E'\\'[%v%]'",
    "select '[%v%]",
  ])('refuses %s', (sql) => {
    expect(() => createPlaceholders({ form: { v: 1 } }).toSql(sql)).toThrow(
      expect.objectContaining({ code: 'SQL_POSITION', placeholder: '[%v%]' }),
    );
  });
});
