import type { WordFunctionResult } from '@formstage/word-fill-parser';
import type { Binding } from '../fields/binding.js';
import type { Rendering } from '../rendering.js';
import { checkboxRun, fontRuns } from './symbols.js';
import { hasForbiddenCharacters, textRun } from './text.js';

/** How a field shows its values. */
export interface FieldStyle {
  /** The whole `w:rPr`, or the empty text. */
  readonly properties: string;
  readonly format?: ((text: string) => string) | undefined;
  readonly binding: Binding;
}

export function warnOfDropped(text: string, { binding }: FieldStyle, rendering: Rendering): void {
  if (!hasForbiddenCharacters(text)) return;
  const message = `The value of ${binding.label} has characters that a Word file cannot hold. They were left out.`;
  rendering.warn('CHARACTERS_DROPPED', message);
}

/** The runs for what an expression gave. */
export function showResult(
  result: WordFunctionResult,
  style: FieldStyle,
  rendering: Rendering,
): string {
  const { properties, format } = style;
  switch (result.type) {
    case 'removal':
      return '';
    case 'checkbox':
      return checkboxRun(result.checked, properties);
    case 'font':
      warnOfDropped(result.text, style, rendering);
      return fontRuns(result.values, result.font, properties);
    default:
      warnOfDropped(result.text, style, rendering);
      return textRun(format ? format(result.text) : result.text, properties);
  }
}
