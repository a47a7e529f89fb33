import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseWordFunction, printWordFunction, WordFunctionError } from '../src/index.js';

function tree(source) {
  const { field, calls } = parseWordFunction(source);
  return { field, calls: calls.map(({ span, ...call }) => call) };
}

describe('chains', () => {
  test.each([
    ['sel1', []],
    ['sel1.function1()', [['function1']]],
    ['sel1.function1(argument)', [['function1', 'argument']]],
    ['sel1.function1().funktion2()', [['function1'], ['funktion2']]],
    [
      'sel1.function1(argument).function2().function3()',
      [['function1', 'argument'], ['function2'], ['function3']],
    ],
    [' \u00a0sel1 . LstTxt () \n', [['lsttxt']]],
  ])('%j', (source, calls) => {
    expect(tree(source)).toEqual({
      field: 'sel1',
      calls: calls.map(([name, ...args]) => ({ name, args })),
    });
  });

  test.each(['tf_1', 'xf-action', 'Größe', 'имя', '名前', 'नाम', 'SEL1'])('field %s', (field) => {
    expect(tree(field).field).toBe(field);
    expect(tree(`${field}.cnt()`).field).toBe(field);
  });

  test('nodes carry their spans', () => {
    expect(parseWordFunction(' a.rep(b#c).cf() ')).toMatchObject({
      span: { start: 1, end: 16 },
      calls: [{ span: { start: 3, end: 11 } }, { span: { start: 12, end: 16 } }],
    });
  });
});

describe('arguments', () => {
  test.each([
    ['value1', ['value1']],
    ['value1|value2', ['value1', 'value2']],
    ['value1|value2|value3', ['value1', 'value2', 'value3']],
    ['key1#value1', ['key1'], ['value1']],
    ['key1|key2#value1|value2', ['key1', 'key2'], ['value1', 'value2']],
    [
      'key1|key2|key3#value1|value2|value3',
      ['key1', 'key2', 'key3'],
      ['value1', 'value2', 'value3'],
    ],
    ['Ein Wert', ['Ein Wert']],
    ['Noch ein Wert', ['Noch ein Wert']],
    ['Wert1|Wert2', ['Wert1', 'Wert2']],
    ["'Value (with) parentheses'", ['Value (with) parentheses']],
    ['"Value with a dot and a hash tag #."', ['Value with a dot and a hash tag #.']],
    ["'Value#1'|'Value#2'", ['Value#1', 'Value#2']],
    [String.raw`"John said: \"It rains\""`, ['John said: "It rains"']],
    [
      String.raw`"The backslash \\ starts an escape sequence"`,
      ['The backslash \\ starts an escape sequence'],
    ],
    [String.raw`"Line break: \r\n"`, ['Line break: \r\n']],
    [String.raw`"Tab: \t"`, ['Tab: \t']],
    ['"Unicode character: \\u578b"', ['Unicode character: 型']],
    ['Test', ['Test']],
    [' Test', [' Test']],
    ['"Test"', ['Test']],
    [' "Test"', ['Test']],
    ['|"410"', ['', '410']],
    ['""', ['']],
    ['|', ['', '']],
    ['#', [''], ['']],
    [String.raw`it's 1.5 C:\n`, [String.raw`it's 1.5 C:\n`]],
    [String.raw`'it\'s'`, ["it's"]],
    ['“on”|„off“#‘x’|‚o‘', ['on', 'off'], ['x', 'o']],
    ['“off"\u00a0#\u00a0”x” | "o”', ['off'], ['x', 'o']],
    ['"on”|"off”', ['on', 'off']],
    ['«\u00a0oui\u00a0»|»ja«', ['oui', 'ja']],
    ['‘it’s’', ['it’s']],
    ['"a (“quote”)"', ['a (“quote”)']],
  ])('(%s)', (argument, args, mapsTo) => {
    expect(tree(`sel1.function(${argument})`).calls).toEqual([{ name: 'function', args, mapsTo }]);
  });
});

describe('mistakes', () => {
  test.each([
    ['', 1, 'a field name'],
    ['.cnt()', 1, 'a field name'],
    ['first name', 7, '"." and a function'],
    ['a.', 3, 'a function name'],
    ['a.cnt', 6, '"("'],
    ['a.cnt())', 8, '"." and a function'],
    ['a.con(5', 8, '"|", "#" or ")"'],
    ['a.con("5"x)', 10, '"|", "#" or ")"'],
    ['a.con(f(x))', 8, 'needs quotes'],
    ['a.rep(a#b#c)', 10, '"|" or ")"'],
    ['a.con("5)', 10, 'closing quote for the one at column 7'],
    ['a.con("\\q")', 9, 'an escape'],
    ['a.con("\\u12")', 9, 'four hex digits'],
  ])('%j fails at column %i', (source, column, expected) => {
    expect(() => parseWordFunction(source)).toThrow(
      expect.objectContaining({
        code: 'WORD_FUNCTION_SYNTAX',
        column,
        expected: expect.stringContaining(expected),
      }),
    );
  });

  test('a name without parentheses is matched to the nearest function', () => {
    expect(() => parseWordFunction('sel1.lsttext')).toThrow(
      'Column 13: expected "(", but the text ends. Did you mean lsttxt()?',
    );
  });
});

describe('printing', () => {
  const awkward = fc.constantFrom(...'ab .()|#\\"\'“”„’«»\u00a0\n\0\ud800');
  const value = fc.oneof(fc.string({ unit: awkward }), fc.string({ unit: 'binary' }));
  const name = fc.string({ unit: fc.constantFrom(...'aä名_-1'), minLength: 1 });
  const list = fc.array(value, { minLength: 1, maxLength: 3 });
  const call = fc.oneof(
    fc.record({ name, args: fc.array(value, { maxLength: 3 }) }),
    fc.record({ name, args: list, mapsTo: list }),
  );

  test('parsing undoes printing', () => {
    const expressions = fc.record({ field: name, calls: fc.array(call, { maxLength: 3 }) });
    fc.assert(
      fc.property(expressions, (expression) => {
        expect(tree(printWordFunction(expression))).toEqual(expression);
      }),
      { numRuns: 500 },
    );
  });

  test('any text is refused at a column inside it, or prints to the same tree', () => {
    fc.assert(
      fc.property(fc.string({ unit: awkward }), (argument) => {
        const source = `a.f(${argument})`;
        let parsed: unknown;
        try {
          parsed = tree(source);
        } catch (error) {
          expect(error).toBeInstanceOf(WordFunctionError);
          expect(error.column).toBeLessThanOrEqual(source.length + 1);
          return;
        }
        expect(tree(printWordFunction(parsed))).toEqual(parsed);
      }),
      { numRuns: 1000 },
    );
  });

  test('quotes every value', () => {
    expect(printWordFunction(parseWordFunction('SEL1.REP(on|„off“#x|o).cf()'))).toBe(
      'SEL1.rep("on"|"off"#"x"|"o").cf()',
    );
  });

  test.each([
    { field: 'a.rmp()', calls: [] },
    { field: '', calls: [] },
    { field: 'a', calls: [{ name: 'rep', args: [], mapsTo: ['x'] }] },
  ])('refuses a tree that no text parses to: %j', (expression) => {
    expect(() => printWordFunction(expression)).toThrow(WordFunctionError);
  });
});
