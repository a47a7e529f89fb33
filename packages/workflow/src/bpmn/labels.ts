import { findPlaceholders } from '@formstage/placeholders';
import type { Comparison, Condition, ConditionOperator } from '../conditions/condition.js';

const maxLength = 140;

const operators: Record<ConditionOperator, string> = {
  empty: 'is empty',
  'not-empty': 'is not empty',
  equal: '=',
  'not-equal': '≠',
  contains: 'contains',
  'not-contains': 'does not contain',
  'starts-with': 'starts with',
  'not-starts-with': 'does not start with',
  'ends-with': 'ends with',
  'not-ends-with': 'does not end with',
  matches: 'matches',
  'not-matches': 'does not match',
  greater: '>',
  'greater-or-equal': '≥',
  less: '<',
  'less-or-equal': '≤',
};

/** A long message would fill the page. */
function shorten(text: string): string {
  const characters = [
    ...text
      .slice(0, 20 * maxLength)
      .replace(/\s+/g, ' ')
      .trim(),
  ];
  return characters.length > maxLength
    ? `${characters.slice(0, maxLength - 1).join('')}…`
    : characters.join('');
}

/** `isName` says that the setting is one placeholder, and nothing else. */
function spell(setting: string): { text: string; isName: boolean } {
  let text = '';
  let position = 0;
  for (const { start, end } of findPlaceholders(setting)) {
    const name = setting.slice(start + 2, end - 2).replace(/^\s*\$*/, '');
    if (end - start === setting.length) return { text: name, isName: true };
    text += `${setting.slice(position, start)}{${name}}`;
    position = end;
  }
  return { text: text + setting.slice(position), isName: false };
}

export function textLabel(setting: string): string {
  return shorten(spell(setting).text);
}

/** Quotes set a fixed text off from the name of a field. */
function operand(setting: string): string {
  const { text, isName } = spell(setting);
  return isName || /^-?\d[\d.,:/-]*$/.test(text) ? text : `“${text}”`;
}

function comparison({ left, op, right = '' }: Comparison, defaultLeft: string): string {
  const start = `${operand(left ?? defaultLeft)} ${operators[op]}`;
  return op.endsWith('empty') ? start : `${start} ${operand(right)}`;
}

function phrase(condition: Condition, left: string, nested: boolean): string {
  if ('op' in condition) return comparison(condition, left);
  if ('not' in condition) return `not (${phrase(condition.not, left, false)})`;
  const [parts, word, ifNone] =
    'all' in condition ? [condition.all, 'and', 'true'] : [condition.any, 'or', 'false'];
  const isList = parts.length > 1;
  const text = parts.map((part) => phrase(part, left, nested || isList)).join(` ${word} `);
  return nested && isList ? `(${text})` : text || ifNone;
}

export function testLabel(condition: Condition, left = ''): string {
  return shorten(phrase(condition, left, false));
}

/** `fill-word` gives `Fill word`. */
export function typeLabel(type: string): string {
  return type.replace(/[-_]+/g, ' ').replace(/^./, (first) => first.toUpperCase());
}
