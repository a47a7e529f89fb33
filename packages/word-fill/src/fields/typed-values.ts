import { excerpt } from '../errors.js';
import type { Rendering } from '../rendering.js';
import type { Binding } from './binding.js';
import { conventionsOf } from './formats/conventions.js';
import { readNumber } from './formats/read-number.js';

/** The number in a text that these bindings gave. What was a number all along has no locale. */
export function numberIn(
  text: string,
  bindings: readonly Binding[],
  rendering: Rendering,
): number | undefined {
  const read = readNumber(text, conventionsOf(rendering.options.locale).hasDecimalComma);
  const plain = Number(text);
  if (read === undefined || read === plain || String(plain) !== text) return read;
  return bindings.some((binding) => binding.sources(rendering).includes(plain)) ? plain : read;
}

/** Warns that a value is not of the kind that its field needs. An empty one is merely absent. */
export function warnOfUnread(
  kind: 'number' | 'date',
  text: string,
  subject: string,
  rendering: Rendering,
  locale = rendering.options.locale,
): void {
  if (text.trim() === '') return;
  rendering.warn(
    kind === 'number' ? 'NOT_A_NUMBER' : 'NOT_A_DATE',
    `${subject} needs a ${kind}, but ${excerpt(text)} is none in the locale "${conventionsOf(locale).tag}".`,
  );
}
