/** A stretch of an operand. `?` and `*` are wildcards only where the template's author wrote them. */
export interface OperandPart {
  readonly text: string;
  readonly isValue: boolean;
}

/** One side of a test. */
export interface Operand {
  readonly parts: readonly OperandPart[];
  readonly text: string;
  readonly number: number | undefined;
}

const ANY_ONE = Symbol('?');
const ANY_MANY = Symbol('*');

/** As an IF field compares: two numbers as numbers, anything else as text. */
export function compare(
  { text: left, number: a }: Operand,
  operator: string,
  { text: right, number: b, parts: rightParts }: Operand,
): boolean {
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
