import { describe, expect, test } from 'vitest';
import { compileWordFunction, evaluateWordFunction } from '../src/index.js';

const options = [
  { value: '1', text: 'Germany', title: 'DE', columns: { CountryName: 'Deutschland', code: 49 } },
  { value: 5, text: 'France', columns: ['Frankreich', '33'] },
];

function evaluate(source, value, more = {}) {
  const [field] = source.split('.');
  const fields = { [field]: { options } };
  return evaluateWordFunction(source, { values: { [field]: value }, fields, ...more });
}

test.each([
  ['tfFirstName', 'Ada', 'Ada'],
  ['tfName', ['Anton', 'Sabine', 'Odo'], 'Anton,Sabine,Odo'],
  ['tf1', [0, false, null, ['a', 'b']], '0,false,,a,b'],
  ['tf1', new Date(0), '1970-01-01T00:00:00.000Z'],
  ['tf1', { a: 1 }, '{"a":1}'],
  ['tf1', undefined, ''],
  ['sel1.empty()', undefined, '1'],
  ['sel1.empty()', ['a', ''], '1'],
  ['sel1.empty()', 'a', '0'],
  ['selQuestion.lsttxt()', '1', 'Germany'],
  ['sel1.lsttxt()', ['5', 1], 'France,Germany'],
  ['sel1.lsttitle()', ['1', '5'], 'DE,'],
  ['sel1.lst("CountryName")', '1', 'Deutschland'],
  ['sel1.lst(countryname)', '1', 'Deutschland'],
  ['sel1.lst(col1)', ['1', '5'], '49,33'],
  ['sel1.con("5")', ['1', '5'], '1'],
  ['sel1.con("5")', ['1', '55'], '0'],
  ['sel1.cnt()', ['a', '', 'c'], '3'],
  ['sel1.cnt()', undefined, '0'],
  ['EL1.rep("on"|"off"#"x"|"o")', ['on', 'off', 'only'], 'x,o,only'],
  ['EL.rep("W1"|"W2"#"R1"|"R2")', 'W2', 'R2'],
  ['EL.rep("W1"#"R1")', 'W1', 'R1'],
  ['EL.rep(a|b#b|c)', 'a', 'b'],
  ['sel1.con(5).rep(1|0#yes|no)', undefined, 'no'],
  ['tf1.rmp()', ['', 'kept'], ',kept'],
  ['tf1.rmr("x")', 'xy', 'xy'],
  ['tf1.rmt("y")', undefined, ''],
  ['sel1.rmtp("y").lsttxt()', '1', 'Germany'],
])('%s of %j is the text %j', (source, value, text) => {
  expect(evaluate(source, value)).toMatchObject({ type: 'text', text });
});

test.each([
  ['tf1.rmp()', '', { type: 'removal', target: 'paragraph' }],
  ['tf1.rmp().url()', undefined, { type: 'removal', target: 'paragraph' }],
  ['tf1.url().rmp()', '', { type: 'removal', target: 'paragraph' }],
  ['tf1.rmr("x")', 'x', { type: 'removal', target: 'row' }],
  ['tf1.rmr(""|x)', undefined, { type: 'removal', target: 'row' }],
  ['tf1.rmt("y")', ['x', 'y'], { type: 'removal', target: 'table' }],
  ['tf1.rmtp("y")', 'y', { type: 'removal', target: 'table-and-paragraph' }],
  ['SEL1.rep(on|off#x|o).cf()', 'off', { type: 'font', font: 'Wingdings', text: 'o' }],
  ['tf1.url().rmp()', 'https://a.example', { type: 'link', values: ['https://a.example'] }],
  ['SEL1.cb("1")', ['2', '1'], { type: 'checkbox', checked: true }],
  ['SEL1.cb("1")', '11', { type: 'checkbox', checked: false }],
  ['SEL1.cb()', 'on', { type: 'checkbox', checked: true }],
  ['SEL1.cb()', false, { type: 'checkbox', checked: false }],
  ['SEL1.cb()', undefined, { type: 'checkbox', checked: false }],
])('%s of %j gives %j', (source, value, result) => {
  expect(evaluate(source, value)).toMatchObject(result);
});

describe.each([
  ['image', 'url'],
  ['b64img', 'base64'],
])('%s', (name, source) => {
  test.each([
    ['', undefined, undefined],
    ['"100"|"100"', 100, 100],
    ['"100"', 100, undefined],
    ['|"100"', undefined, 100],
    ['"579"|"410"', 579, 410],
    ['"579"', 579, undefined],
    ['|"410"', undefined, 410],
    [' 579px | 410 ', 579, 410],
  ])('(%s)', (argument, widthPx, heightPx) => {
    expect(evaluate(`tf1.${name}(${argument})`, 'data')).toEqual({
      type: 'image',
      source,
      widthPx,
      heightPx,
      values: ['data'],
      text: 'data',
    });
  });
});

test.each([
  ['sel1.lsttxt()', '9', {}, '9', 'OPTION_NOT_FOUND'],
  ['sel1.lsttxt()', '1', { fields: undefined }, '1', 'OPTION_NOT_FOUND'],
  ['sel1.lst(price)', '1', {}, '', 'COLUMN_NOT_FOUND'],
])('%s of %j warns', (source, value, more, text, code) => {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  expect(evaluate(source, value, { ...more, onWarning }).text).toBe(text);
  expect(warnings).toMatchObject([{ code, field: 'sel1' }]);
});

test('inherited properties are not values', () => {
  expect(evaluateWordFunction('constructor', { values: {} }).values).toEqual([]);
});

test.each([
  ['a.lsttext()', 'lsttxt'],
  ['a.img()', 'image'],
  ['a.ulr()', 'url'],
  ['a.uper()', 'upper'],
  ['a.constructor()', undefined],
])('%s is unknown, nearest to %s', (source, suggestion) => {
  expect(() => compileWordFunction(source, { functions: { Upper: (values) => values } })).toThrow(
    expect.objectContaining({ code: 'WORD_FUNCTION_UNKNOWN', column: 3, suggestion }),
  );
});

test.each([
  'a.cnt(1)',
  'a.con()',
  'a.lst()',
  'a.rep(a)',
  'a.rep(a|b#c)',
  'a.rmp(a#b)',
  'a.image(width|height)',
  'a.b64img("width"|"height")',
  'a.image(0)',
  'a.image(1|2|3)',
])('%s has arguments that do not fit', (source) => {
  expect(() => compileWordFunction(source)).toThrow(
    expect.objectContaining({ code: 'WORD_FUNCTION_ARGUMENTS', column: 3 }),
  );
});

test('registered functions chain with built-in ones, and can replace them', () => {
  const functions = {
    joinWith: (values, { args }) => [values.join(args[0])],
    cf: () => ({ type: 'font', font: 'Symbol' }),
  };
  expect(evaluate('sel1.lsttxt().JOINWITH(" and ").cf()', ['1', '5'], { functions })).toMatchObject(
    { type: 'font', font: 'Symbol', text: 'Germany and France' },
  );
});

test.each([
  [false, 'Nein| FALSCH |N|f|Non|FAUX|Não|FALSO|ONWAAR|nej|EPÄTOSI|FAŁSZ|HAYIR|yanlış|ΌΧΙ|ЛОЖЬ| '],
  [true, 'Ja|WAHR|Y|J|oui|VRAI|sí|1|x|Norway|да'],
])('cb() is checked: %j, for %s', (checked, words) => {
  for (const word of words.split('|'))
    expect(evaluate('SEL1.cb()', word), word).toMatchObject({ checked });
});
