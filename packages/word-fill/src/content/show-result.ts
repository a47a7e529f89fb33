import type { WordFunctionResult } from '@formstage/word-fill-parser';
import type { Binding } from '../fields/binding.js';
import type { Rendering } from '../rendering.js';
import { changeProperties } from '../xml/properties.js';
import { imageRun } from './drawing.js';
import { LINK_LOOK, openLink } from './link.js';
import { checkboxRun, fontRuns } from './symbols.js';
import { hasForbiddenCharacters, textRun } from './text.js';

/** How a field shows its values. */
export interface FieldStyle {
  /** The whole `w:rPr`, or the empty text. */
  readonly properties: string;
  readonly format?: ((text: string) => string) | undefined;
  readonly binding: Binding;
}

export function warnOfDropped(text: string, binding: Binding, rendering: Rendering): void {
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
  const { properties, format, binding } = style;
  if (result.type === 'removal') return '';
  if (result.type === 'checkbox') return checkboxRun(result.checked, properties);
  if (result.type === 'image') {
    const runs = result.values.map((value) => imageRun(value, result, binding.label, rendering));
    return runs.filter(Boolean).join(textRun(' ', properties));
  }

  warnOfDropped(result.text, binding, rendering);
  if (result.type === 'font') return fontRuns(result.values, result.font, properties);
  if (result.type === 'link') {
    return result.values
      .map((value) => link(value, style, rendering))
      .join(textRun(',', properties));
  }
  return textRun(format ? format(result.text) : result.text, properties);
}

function link(address: string, { properties, binding }: FieldStyle, rendering: Rendering): string {
  const startTag = address.trim() && openLink(address, binding.label, rendering);
  if (!startTag) return textRun(address, properties);
  const run = textRun(address.trim(), changeProperties('rPr', properties, LINK_LOOK));
  return `${startTag}${run}</w:hyperlink>`;
}
