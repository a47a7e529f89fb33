import { createPlaceholders, type Placeholders, placeholderText } from '@formstage/placeholders';
import { NodeError } from '../errors.js';
import { type Comparison, type Condition, comparisonsOf } from './condition.js';
import { type Calendar, parseDate } from './dates.js';
import { parseNumber } from './numbers.js';
import { compilePattern } from './patterns.js';

type Answer = boolean | Promise<boolean>;

function after(answer: Answer, next: (holds: boolean) => Answer): Answer {
  return typeof answer === 'boolean' ? next(answer) : answer.then(next);
}

/** Answers at once, unless it has to load the pattern matcher. */
export function evaluate(
  condition: Condition,
  placeholders: Placeholders,
  calendar: Calendar,
  defaultLeft?: unknown,
): Answer {
  const evaluatePart = (part: Condition): Answer =>
    evaluate(part, placeholders, calendar, defaultLeft);
  if ('not' in condition) return after(evaluatePart(condition.not), (holds) => !holds);
  if ('op' in condition) {
    const left = condition.left === undefined ? defaultLeft : placeholders.evaluate(condition.left);
    return after(
      compare(condition, left, placeholders, calendar),
      (holds) => holds !== condition.op.startsWith('not-'),
    );
  }
  const decisive = 'any' in condition;
  return ('any' in condition ? condition.any : condition.all).reduce<Answer>(
    (soFar, part) => after(soFar, (holds) => (holds === decisive ? holds : evaluatePart(part))),
    !decisive,
  );
}

/** The answer of a test that holds no placeholder and no pattern; else undefined. */
export function constantAnswer(condition: Condition): boolean | undefined {
  const isConstant = comparisonsOf(condition, []).every(
    ([{ left, op, right }]) => !op.endsWith('matches') && !`${left} ${right}`.includes('[%'),
  );
  try {
    return isConstant
      ? evaluate(condition, createPlaceholders(), { locale: 'en', timeZone: 'UTC' }) === true
      : undefined;
  } catch {
    return undefined;
  }
}

/** Ignores the `not-` of an operator. */
function compare(
  { op, right = '' }: Comparison,
  left: unknown,
  placeholders: Placeholders,
  calendar: Calendar,
): Answer {
  const text = placeholderText(left);
  switch (op) {
    case 'empty':
    case 'not-empty':
      return isEmpty(left);
    case 'equal':
    case 'not-equal':
      return text === placeholders.replaceAll(right);
    case 'contains':
    case 'not-contains':
      return text.includes(placeholders.replaceAll(right));
    case 'starts-with':
    case 'not-starts-with':
      return text.startsWith(placeholders.replaceAll(right));
    case 'ends-with':
    case 'not-ends-with':
      return text.endsWith(placeholders.replaceAll(right));
    case 'matches':
    case 'not-matches':
      return compilePattern(right, placeholders).then((pattern) => pattern.matcher(text).find());
    default: {
      const other = placeholders.evaluate(right);
      if (isEmpty(left) || isEmpty(other)) return false;
      const [a, b] = ordered(left, other, calendar);
      return a === b ? op.endsWith('equal') : a > b === op.startsWith('greater');
    }
  }
}

function isEmpty(value: unknown): boolean {
  return Array.isArray(value) ? value.every(isEmpty) : placeholderText(value).trim() === '';
}

function ordered(left: unknown, right: unknown, calendar: Calendar): [number, number] {
  const [a, b] = [toQuantity(left, calendar), toQuantity(right, calendar)];
  if (a.kind === b.kind) return [a.amount, b.amount];
  throw new NodeError(
    'NOT_COMPARABLE',
    `Cannot compare the ${a.kind} ${show(left)} with the ${b.kind} ${show(right)}.`,
  );
}

export function toQuantity(
  value: unknown,
  calendar: Calendar,
): { kind: 'number' | 'date'; amount: number } {
  // A real number must not be read by the locale's rules: in German, 1.125 is over a thousand.
  if (typeof value === 'number') return { kind: 'number', amount: value };
  if (Array.isArray(value) && value.length === 1) return toQuantity(value[0], calendar);
  if (!Array.isArray(value)) {
    const text = placeholderText(value);
    const number = parseNumber(text, calendar.locale);
    if (number !== undefined) return { kind: 'number', amount: number };
    const date = parseDate(text, calendar);
    if (date !== undefined) return { kind: 'date', amount: date };
  }
  throw new NodeError(
    'NOT_COMPARABLE',
    `${show(value)} is neither a number nor a date in the locale "${calendar.locale}", so it cannot be compared.`,
  );
}

function show(value: unknown): string {
  const text = placeholderText(value);
  return JSON.stringify(text.length > 100 ? `${text.slice(0, 100)}…` : text);
}
