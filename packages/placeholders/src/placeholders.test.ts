import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createPlaceholders, findPlaceholders } from './index.js';

const sources = {
  form: {
    tfName: 'Ada',
    'xf-action': 'send',
    tfChild: ['Kim', 'Lou'],
    tfChild_1: 'its own field',
    matrix: [['A1'], ['A1', 'A2']],
    'items[]': 'bracketed',
    größe: 0,
    trick: '[%$SECRET%]',
  },
  system: {
    SECRET: 's3cret',
    USER: { firstName: 'Grace' },
    'my query': { RESULT: { rows: [{ 'a.b': 1, id: 7 }, { id: 8 }] } },
  },
  session: { CART: 3, USER: { firstName: 'hidden' } },
  templates: { greeting: '<b>[%$I18N.hello%] [%tfName%]</b>', outer: '([%$$greeting%])' },
  i18n: {
    locale: 'de_CH',
    messages: {
      'de-CH': { hello: 'Grüezi' },
      de: { hello: 'Hallo', mail: { subject: 'Betreff' } },
      default: { 'only.here': 'fallback' },
    },
  },
};
const placeholders = createPlaceholders(sources);

test.each([
  ['[%tfName%] [% xf-action %]', 'Ada send'],
  ['[%tfChild%]', 'Kim,Lou'],
  ['[%tfChild_0%] [%tfName_0%]|[%tfChild_2%]', 'Kim Ada|'],
  ['[%tfChild_1%]', 'its own field'],
  ['[%matrix%]', 'A1;A1,A2'],
  ['[%items[]%] [%größe%]', 'bracketed 0'],
  ['[%$USER.firstName%] [%$CART%]', 'Grace 3'],
  ["[%$my query.RESULT.rows[0]['a.b']%]", '1'],
  ['[%$my query.RESULT.rows[*].id%] [%$my query.RESULT.rows[-1]["id"]%]', '7,8 8'],
  ['[%$my query.RESULT.rows.length%] [%$my query.RESULT.rows[1]%]', '2 {"id":8}'],
  ['[%$I18N.hello%] [%$I18N.mail.subject%] [%$I18N.only.here%]', 'Grüezi Betreff fallback'],
  ['[%$$outer%]', '(<b>Grüezi Ada</b>)'],
  ['[[%tfName%] # [%$CART%]]', '[Ada # 3]'],
  ['[%trick%]', '[%$SECRET%]'],
  ['5 [% of [%tfName%]', '5 [% of Ada'],
  ['Rate [%], tax [%] and [all in %]', 'Rate [%], tax [%] and [all in %]'],
  ['[%one\ntwo%] [% %]', '[%one\ntwo%] [% %]'],
  ['[%%]tfName%]', '[%tfName%]'],
  ['[%constructor%][%$USER.__proto__%][%$USER.toString%][%$$valueOf%][%$I18N.constructor%]', ''],
])('%j gives %j', (text, expected) => {
  expect(placeholders.replaceAll(text)).toBe(expected);
});

describe('one kind at a time', () => {
  const parts = [
    '[%tfName%]',
    '[%$SECRET%]',
    '[%$CART%]',
    '[%$$greeting%]',
    '[%$I18N.hello%]',
    '[%$CONTEXT.a.b%]',
  ];
  test.each([
    ['replaceForm', 0, 'Ada'],
    ['replaceSystem', 1, 's3cret'],
    ['replaceSession', 2, '3'],
    ['replaceTemplate', 3, sources.templates.greeting],
    ['replaceI18n', 4, 'Grüezi'],
    ['replaceContext', 5, 'deep'],
  ] as const)('%s', (method, index, expected) => {
    const text = placeholders[method](parts.join(' '), 'plain', { context: { a: { b: 'deep' } } });
    expect(text).toBe(parts.with(index, expected).join(' '));
  });
});

describe('unknown placeholders', () => {
  test('can be kept and reported', () => {
    const names = [];
    const options = { unknown: 'keep', onUnknown: ({ name }) => names.push(name) } as const;
    expect(placeholders.replaceAll('[%a%] [%$B.c%] [%tfName%]', 'url', options)).toBe(
      '[%a%] [%$B.c%] Ada',
    );
    expect(names).toEqual(['a', 'B']);
  });

  test('can be an error, which null is not', () => {
    const strict = createPlaceholders({
      form: { blank: null },
      system: { A: {} },
      unknown: 'error',
    });
    expect(strict.replaceAll('[%blank%]')).toBe('');
    expect(() => strict.replaceAll('[%typo%]')).toThrow(
      expect.objectContaining({ code: 'UNKNOWN_PLACEHOLDER', placeholder: '[%typo%]' }),
    );
    expect(() => strict.replaceAll('[%$A[x%]')).toThrow('malformed path');
  });
});

describe('templates', () => {
  test('keep their own markup, while their values are escaped', () => {
    const text = createPlaceholders({ ...sources, form: { tfName: '<i>' } }).replaceAll(
      '[%$$greeting%]',
      'html',
    );
    expect(text).toBe('<b>Grüezi &lt;i&gt;</b>');
  });

  test('a cycle is named', () => {
    const templates = { start: '[%$$a%]', a: '[%$$b%]', b: '[%$$a%]' };
    expect(() => createPlaceholders({ templates }).replaceAll('[%$$start%]')).toThrow(
      'cycle: a → b → a.',
    );
  });

  test.each([
    ['doubling', (name) => (name.length > 40 ? '' : `[%$$${name}x%]`.repeat(2))],
    ['endless', (name) => `[%$$${name}x%]`],
  ])('%s templates are refused', (_, templates) => {
    expect(() => createPlaceholders({ templates }).replaceAll('[%$$x%]')).toThrow(
      expect.objectContaining({ code: 'TEMPLATE_LIMIT' }),
    );
  });
});

test('evaluate gives a lone placeholder’s own value', () => {
  expect(placeholders.evaluate('[%tfChild%]')).toEqual(['Kim', 'Lou']);
  expect(placeholders.evaluate('[%tfChild%]!')).toBe('Kim,Lou!');
});

test('findPlaceholders gives names, paths and spans', () => {
  expect(findPlaceholders('a [%b%] [%$CURRENT_ERROR(1).rows[*][0]%]')).toEqual([
    { kind: 'form', name: 'b', path: [], text: '[%b%]', start: 2, end: 7 },
    expect.objectContaining({
      kind: 'system',
      name: 'CURRENT_ERROR',
      index: 1,
      path: ['rows', { wildcard: true }, 0],
    }),
  ]);
});

test('a million lone openers stay text', () => {
  const text = `${'[% '.repeat(1_000_000)}\n%]`;
  expect(placeholders.replaceAll(text) === text).toBe(true);
});

const bracketSoup = fc.string({
  unit: fc.constantFrom('[', '%', ']', '[%', '%]', '$', 'SECRET', 'v'),
});

test('no value is scanned', () => {
  fc.assert(
    fc.property(bracketSoup, bracketSoup, (v, w) => {
      const replacer = createPlaceholders({
        ...sources,
        form: { v, w },
        templates: { t: '[%w%]' },
      });
      expect(replacer.replaceAll('[%v%][%$$t%]')).toBe(v + w);
    }),
  );
});

test('any text can be written literally', () => {
  fc.assert(
    fc.property(bracketSoup, (text) => {
      expect(placeholders.replaceAll(text.replaceAll('[%', '[%%]'))).toBe(text);
    }),
    { numRuns: 2000 },
  );
});
