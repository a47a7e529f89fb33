import { expect, test } from 'vitest';
import { always, log, logOf, never, runSteps } from './helpers.js';

const branch = (condition) => [
  { type: 'if', test: condition, then: [log('yes')], else: [log('no')] },
];
async function holds(condition, options?) {
  const [answer] = await logOf(branch(condition), options);
  return answer === 'yes';
}
const compare = (left, op, right, file = {}) =>
  holds({ left: '[%left%]', op, right }, { values: { left }, ...file });

test.each([
  ['', 'empty', undefined, true],
  [' \n', 'empty', undefined, true],
  [['', ''], 'empty', undefined, true],
  [undefined, 'empty', undefined, true],
  [0, 'empty', undefined, false],
  ['007', 'equal', '7', false],
  [7, 'equal', '7', true],
  ['a', 'equal', 'A', false],
  ['abc', 'contains', 'b', true],
  ['abc', 'starts-with', 'b', false],
  ['abc', 'starts-with', 'ab', true],
  ['abc', 'ends-with', 'bc', true],
  ['a12', 'matches', '\\d+', true],
  ['a12', 'matches', '^\\d+$', false],
])('%j %s %j is %s, and the opposite with not-', async (left, op, right, expected) => {
  expect(await compare(left, op, right)).toBe(expected);
  expect(await compare(left, `not-${op}`, right)).toBe(!expected);
});

test.each([
  ['en', '9', '18', -1],
  ['en', ' 18 ', '18.0', 0],
  ['en', '1,000.5', '999', 1],
  ['en', '-3', '-2', -1],
  ['de', '1.000,5', '999', 1],
  ['de', '17,5', '18', -1],
  ['de', '17.5', '18', -1],
  ['de', 1.125, '2', -1],
  ['fr', '1\u202f000,5', '1000', 1],
  ['en', '2030-01-02', '2030-01-10', -1],
  ['en', '01/02/2030', '2030-01-02', 0],
  ['en-GB', '01/02/2030', '2030-02-01', 0],
  ['de', '1.2.2030 14:30', '2030-02-01T15:30+01:00', 0],
])('in %s, %j against %j', async (locale, left, right, sign) => {
  const operators = ['less', 'less-or-equal', 'greater-or-equal', 'greater'];
  const answers = await Promise.all(operators.map((op) => compare(left, op, right, { locale })));
  expect(answers).toEqual([sign < 0, sign <= 0, sign >= 0, sign > 0]);
});

test('an ordering with an empty side is false', async () => {
  for (const op of ['less', 'less-or-equal', 'greater', 'greater-or-equal']) {
    expect(await compare('', op, '1')).toBe(false);
    expect(await compare('1', op, '[%missing%]')).toBe(false);
  }
});

test.each(['eighteen', '1,5', '31.02.2030', '0x10', 'Infinity', '2030-01-01'])(
  'ordering %j against a number fails the node, and shows the value',
  async (left) => {
    const run = await runSteps(branch({ left: '[%left%]', op: 'less', right: '18' }), {
      values: { left },
    });
    expect(run.error).toEqual({
      code: 'NOT_COMPARABLE',
      message: expect.stringContaining(`"${left}"`),
    });
  },
);

test('all, any and not nest, and stop at the first answer', async () => {
  const broken = { left: 'x', op: 'less', right: '1' };
  expect(await holds({ all: [always, { not: never }, { any: [never, always, broken] }] })).toBe(
    true,
  );
  expect(await holds({ all: [never, broken] })).toBe(false);
  expect(await holds({ all: [] })).toBe(true);
  expect(await holds({ any: [] })).toBe(false);
});

test('a pattern that makes a backtracking matcher hang ends', async () => {
  expect(await compare(`${'a'.repeat(5000)}!`, 'matches', '^(a+)+$')).toBe(false);
});

test('a value in a pattern stands for itself', async () => {
  const condition = { left: 'abc', op: 'matches', right: '^[%typed%]$' };
  expect(await holds(condition, { values: { typed: '.*' } })).toBe(false);
  expect(await holds(condition, { values: { typed: 'abc' } })).toBe(true);
});

test('a broken pattern fails the node', async () => {
  expect((await runSteps(branch({ left: 'a', op: 'matches', right: '(' }))).error.code).toBe(
    'INVALID_PATTERN',
  );
});
