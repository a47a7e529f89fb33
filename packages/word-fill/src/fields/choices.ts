import { evaluateWordFunction, type WordFunctionResult } from '@formstage/word-fill-parser';
import type { Rendering } from '../rendering.js';
import type { Binding } from './binding.js';

export interface Choice {
  readonly value: string;
  readonly text: string;
}

/** By the rule of `cb()`, unless the expression has made a checkbox itself. */
export function isTicked(result: WordFunctionResult): boolean {
  if (result.type === 'checkbox') return result.checked;
  const cb = { field: 'value', calls: [{ name: 'cb', args: [] }] };
  return isTicked(evaluateWordFunction(cb, { values: { value: result.values } }));
}

/** A list's entry for a value or for the text of its select option; else a new entry. */
export function findChoice(
  value: string,
  choices: readonly Choice[],
  binding: Binding,
  rendering: Rendering,
): Choice {
  const options = rendering.options.fields?.[binding.field.formFields[0] ?? '']?.options;
  const text = options?.find((option) => String(option.value) === value)?.text ?? value;
  return (
    choices.find((choice) => choice.value === value) ??
    choices.find((choice) => choice.text === text) ?? { value, text }
  );
}
