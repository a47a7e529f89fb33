import { readNumber } from './formats/number-picture.js';

/** A stretch of an operand. `?` and `*` are wildcards only where the template's author wrote them. */
export interface OperandPart {
  readonly text: string;
  readonly isValue: boolean;
}

const ANY_ONE = Symbol('?');
const ANY_MANY = Symbol('*');

const textOf = (parts: readonly OperandPart[]): string => parts.map(({ text }) => text).join('');

/** As an IF field compares: two numbers as numbers, anything else as text. */
export function compare(
  leftParts: readonly OperandPart[],
  operator: string,
  rightParts: readonly OperandPart[],
): boolean {
  const [left, right] = [textOf(leftParts), textOf(rightParts)];
  const [a, b] = [readNumber(left), readNumber(right)];
  let order: number;
  if (a !== undefined && b !== undefined) order = a - b;
  else if (operator === '=' || operator === '<>') order = matches(left, rightParts) ? 0 : 1;
  else order = left === right ? 0 : left < right ? -1 : 1;
  return operator.includes(order === 0 ? '=' : order < 0 ? '<' : '>');
}

function matches(text: string, parts: readonly OperandPart[]): boolean {
  const characters = Array.from(text);
  const pattern = parts.flatMap(({ text: part, isValue }) =>
    Array.from(part, (character) => {
      if (isValue) return character;
      return character === '?' ? ANY_ONE : character === '*' ? ANY_MANY : character;
    }),
  );
  // Only the latest star is ever retried, so there is no exponential case.
  let star: { next: number; at: number } | undefined;
  let next = 0;
  for (let at = 0; at < characters.length; ) {
    if (pattern[next] === ANY_MANY) {
      star = { next: ++next, at };
    } else if (pattern[next] === ANY_ONE || pattern[next] === characters[at]) {
      next++;
      at++;
    } else if (star) {
      next = star.next;
      at = ++star.at;
    } else {
      return false;
    }
  }
  return pattern.slice(next).every((rest) => rest === ANY_MANY);
}
