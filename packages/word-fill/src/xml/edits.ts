import type { XmlElement } from './element.js';

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function replace({ start, end }: XmlElement, text: string): Edit {
  return { start, end, text };
}

export function cut(element: XmlElement): Edit {
  return replace(element, '');
}

/** An edit that lies inside an earlier one is dropped. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = '';
  let at = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    if (start < at) continue;
    result += source.slice(at, start) + text;
    at = end;
  }
  return result + source.slice(at);
}

/** The whole source, with `xml` put into an element: before one of its children, or last. */
export function insertInto(element: XmlElement, xml: string, before?: XmlElement): string {
  const { source, start, end, contentStart, contentEnd, startTag, endTag } = element;
  const at = before?.start ?? contentEnd;
  const content = source.slice(contentStart, at) + xml + source.slice(at, contentEnd);
  return source.slice(0, start) + startTag + content + endTag + source.slice(end);
}
