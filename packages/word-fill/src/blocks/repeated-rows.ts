import type { Rendering, Values } from '../rendering.js';
import { applyEdits, cut, type Edit } from '../xml/edits.js';
import type { XmlElement } from '../xml/element.js';
import { parseFragment } from '../xml/parse.js';
import { isRangeMark } from './leftovers.js';

const ONLY_ONCE = ['w:id', 'w:commentReference', 'w:footnoteReference', 'w:endnoteReference'];
const MAY_HAVE_ID = /\bw:id\b|docPr|paraId|anchorId/;
const LABELS = /\s+\w+:(?:paraId|textId|anchorId|editId)="[^"]*"/g;

/** The values as each copy of a row sees them: of a list its own item, of anything else the whole. */
export function rowValues(values: Values, repeats: readonly string[]): Values[] {
  const lengths = repeats.map((name) => {
    const value = Object.hasOwn(values, name) ? values[name] : undefined;
    if (Array.isArray(value)) return value.length;
    return (value ?? '') === '' ? 0 : 1;
  });
  return Array.from({ length: Math.max(...lengths) }, (_, index) => narrowed(values, index));
}

// A view, as copying every field for every row would cost their product.
function narrowed(values: Values, index: number): Values {
  const get = (name: string | symbol): unknown => {
    const value: unknown = Reflect.get(values, name);
    return Array.isArray(value) ? (value[index] ?? '') : value;
  };
  return new Proxy(
    {},
    {
      get: (_, name) => get(name),
      has: (_, name) => name in values,
      ownKeys: () => Reflect.ownKeys(values),
      getOwnPropertyDescriptor: (_, name) =>
        Object.hasOwn(values, name)
          ? { value: get(name), enumerable: true, configurable: true }
          : undefined,
    },
  );
}

/** A row's XML without what a document may hold only once, and with new ids for the rest. */
export function asCopy(xml: string, rendering: Rendering): string {
  if (!MAY_HAVE_ID.test(xml)) return xml;
  const edits: Edit[] = [];
  const visit = (element: XmlElement): void => {
    if (isRangeMark(element) || ONLY_ONCE.includes(element.name)) {
      edits.push(cut(element));
      return;
    }
    const { start, contentStart: end } = element;
    const tag = xml.slice(start, end);
    if (MAY_HAVE_ID.test(tag)) {
      const text = tag
        .replace(LABELS, '')
        .replace(/(\s(?:w:)?id=")\d+/, (_, name: string) => name + rendering.newId());
      edits.push({ start, end, text });
    }
    for (let child = element.first; child; child = child.next) visit(child);
  };
  visit(parseFragment(xml));
  return applyEdits(xml, edits);
}
