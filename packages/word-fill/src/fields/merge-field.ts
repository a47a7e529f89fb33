import type { WordFunctionOptions, WordFunctionResult } from '@formstage/word-fill-parser';
import { surround } from '../blocks/value-blocks.js';
import { showResult } from '../content/show-result.js';
import { textRun } from '../content/text.js';
import { showHtml } from '../html/show-html.js';
import type { Rendering } from '../rendering.js';
import { runProperties } from '../xml/properties.js';
import { Binding } from './binding.js';
import type { Filler } from './filler.js';
import { readMergeInstruction } from './merge-instruction.js';
import { instructionOf, type WordField } from './scan.js';

export function mergeField(field: WordField, options: WordFunctionOptions): Filler {
  const { subject, before, after, formatsLikeCode, picture, letterCase } = readMergeInstruction(
    instructionOf(field),
  );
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

  const resolve = (rendering: Rendering): WordFunctionResult | undefined => {
    const result = binding.resolve(rendering);
    if (!picture || result?.type !== 'text') return result;
    const values = result.values.map((value) => picture(value, rendering.options.locale));
    return { type: 'text', values, text: values.join(',') };
  };

  return {
    bindings: [binding],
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
