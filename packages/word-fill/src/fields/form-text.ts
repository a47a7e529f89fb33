import type { WordFunctionOptions } from '@formstage/word-fill-parser';
import { showResult } from '../content/show-result.js';
import type { XmlElement } from '../xml/element.js';
import { runProperties } from '../xml/properties.js';
import { Binding } from './binding.js';
import type { Filler } from './filler.js';
import { caseFormat } from './formats/letter-case.js';
import type { WordField } from './scan.js';

/** Unless it names an AutoText entry. */
export function helpTextOf(data: XmlElement | undefined): string | undefined {
  const help = data?.child('w:helpText');
  return help?.attribute('w:type') === 'autoText' ? undefined : help?.attribute('w:val');
}

/** The value replaces the field, as Word resets a live one to its default text on printing. */
export function formText(field: WordField, options: WordFunctionOptions): Filler {
  const { data, location } = field;
  const input = data?.child('w:textInput');
  const candidates = [
    ['help-text', helpTextOf(data)],
    ['default-text', input?.setting('w:default')],
  ] as const;
  const name = data?.setting('w:name') ?? '';
  const binding = new Binding({ kind: 'text', name, location, candidates }, options);
  const style = {
    properties: runProperties(field.resultRun) || runProperties(field.first),
    format: caseFormat(input?.setting('w:format')),
    binding,
  };
  return {
    bindings: [binding],
    text: (rendering) => binding.resolve(rendering)?.text,
    render(rendering) {
      const result = binding.resolve(rendering);
      return result && showResult(result, style, rendering);
    },
  };
}
