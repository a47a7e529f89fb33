import type { WordFunctionOptions, WordFunctionResult } from '@formstage/word-fill-parser';
import { surround } from '../blocks/value-blocks.js';
import { showResult } from '../content/show-result.js';
import { textRun } from '../content/text.js';
import { showHtml } from '../html/show-html.js';
import type { Rendering } from '../rendering.js';
import { runProperties } from '../xml/properties.js';
import { Binding } from './binding.js';
import type { Filler } from './filler.js';
import { formatDate } from './formats/date-picture.js';
import { formatNumber, readFormatted } from './formats/number-picture.js';
import { readMergeInstruction } from './merge-instruction.js';
import { instructionOf, type WordField } from './scan.js';
import { numberIn, warnOfUnread } from './typed-values.js';

export function mergeField(field: WordField, options: WordFunctionOptions): Filler {
  const { subject, before, after, formatsLikeCode, numberPicture, datePicture, letterCase } =
    readMergeInstruction(instructionOf(field));
  const candidates = [['instruction', subject]] as const;
  const binding = new Binding(
    { kind: 'merge', name: subject, location: field.location, candidates, required: true },
    options,
  );
  const code = field.code.find((piece) => piece.type === 'text' && piece.text.trim() !== '');
  const codeRun = code?.type === 'text' ? code.run : undefined;
  const properties = runProperties(
    formatsLikeCode ? (codeRun ?? field.resultRun) : (field.resultRun ?? codeRun),
  );
  const style = { properties, format: letterCase, binding };

  const pictured = (value: string, rendering: Rendering): string => {
    let text: string | undefined;
    if (numberPicture) {
      const number = numberIn(value, [binding], rendering);
      if (number !== undefined) text = formatNumber(number, numberPicture);
    } else if (datePicture) text = formatDate(value, datePicture, rendering.options.locale);
    if (text === undefined)
      warnOfUnread(numberPicture ? 'number' : 'date', value, binding.label, rendering);
    return text ?? value;
  };

  const resolve = (rendering: Rendering): WordFunctionResult | undefined => {
    const result = binding.resolve(rendering);
    if (!(numberPicture || datePicture) || result?.type !== 'text') return result;
    const values = result.values.map((value) => pictured(value, rendering));
    return { type: 'text', values, text: values.join(',') };
  };

  return {
    bindings: [binding],
    readNumber: numberPicture ? (text) => readFormatted(text, numberPicture) : undefined,
    text(rendering) {
      const text = resolve(rendering)?.text;
      return text && before + (letterCase?.(text) ?? text) + after;
    },
    render(rendering) {
      const result = resolve(rendering);
      if (!result) return undefined;
      const mayBeHtml = result.type === 'text' && rendering.options.html !== false;
      const content =
        (mayBeHtml ? showHtml(result.text, style, rendering) : undefined) ??
        showResult(result, style, rendering);
      if (content === '' || (before === '' && after === '')) return content;
      return surround(textRun(before, properties), content, textRun(after, properties));
    },
  };
}
