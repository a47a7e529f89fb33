import type { WordFunctionOptions } from '@formstage/word-fill-parser';
import { leftoversOf } from '../blocks/leftovers.js';
import { warnOfDropped } from '../content/show-result.js';
import { textRun } from '../content/text.js';
import type { XmlElement } from '../xml/element.js';
import { dropForbidden, escapeXml } from '../xml/escape.js';
import { property, runProperties } from '../xml/properties.js';
import { Binding } from './binding.js';
import { findChoice, isTicked } from './choices.js';
import type { Filler } from './filler.js';
import { helpTextOf } from './form-text.js';
import type { WordField } from './scan.js';

/** Word's limits for a drop-down form field. */
const MOST_ENTRIES = 25;
const LONGEST_ENTRY = 255;

function bind(
  kind: 'checkbox' | 'drop-down',
  field: WordField,
  options: WordFunctionOptions,
): Binding {
  const help = helpTextOf(field.data);
  // A single word here is far more often a hint, such as "Tick", than a name.
  const candidates = [['help-text', help && /[(%]/.test(help) ? help : undefined]] as const;
  const name = field.data?.setting('w:name') ?? '';
  return new Binding({ kind, name, location: field.location, candidates }, options);
}

/** The field's XML, with new content in one of its elements. */
function rewriter(
  { first, last = first }: WordField,
  element: XmlElement,
): (content: string) => string {
  const head = first.source.slice(first.start, element.start) + element.startTag;
  const tail = element.endTag + first.source.slice(element.end, last.end);
  return (content) => head + content + tail;
}

export function formCheckbox(field: WordField, options: WordFunctionOptions): Filler | undefined {
  const box = field.data?.child('w:checkBox');
  if (!box) return undefined;
  const binding = bind('checkbox', field, options);
  const rewrite = rewriter(field, box);
  const size = box.child('w:size')?.xml ?? '<w:sizeAuto/>';
  return {
    bindings: [binding],
    staysLive: true,
    text(rendering) {
      const result = binding.resolve(rendering);
      return result && (isTicked(result) ? '1' : '0');
    },
    render(rendering) {
      const result = binding.resolve(rendering);
      if (!result) return undefined;
      // The default too, as updating the fields resets a form to its defaults.
      const state = Number(isTicked(result));
      return rewrite(size + property('default', state) + property('checked', state));
    },
  };
}

export function formDropDown(field: WordField, options: WordFunctionOptions): Filler | undefined {
  const list = field.data?.child('w:ddList');
  if (!list) return undefined;
  const binding = bind('drop-down', field, options);
  const rewrite = rewriter(field, list);
  const entries = list.children('w:listEntry').map((entry) => entry.attribute('w:val') ?? '');
  const properties = runProperties(field.first);
  const choices = entries.map((text) => ({ value: text, text }));
  return {
    bindings: [binding],
    staysLive: true,
    text: (rendering) => binding.resolve(rendering)?.text,
    render(rendering) {
      const result = binding.resolve(rendering);
      if (!result) return undefined;
      const { text } = findChoice(result.text, choices, binding, rendering);
      warnOfDropped(text, binding, rendering);
      // An entry cannot hold so much, and nothing may be lost.
      if (text.length > LONGEST_ENTRY)
        return leftoversOf(rewrite('')).marks + textRun(text, properties);
      const all = entries.includes(text) ? entries : [...entries.slice(0, MOST_ENTRIES - 1), text];
      const index = all.indexOf(text);
      const listed = all.map((entry) =>
        property('listEntry', escapeXml(dropForbidden(entry)) || ' '),
      );
      return rewrite(property('result', index) + property('default', index) + listed.join(''));
    },
  };
}
