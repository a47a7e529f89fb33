import { isRangeMark } from '../blocks/leftovers.js';
import type { Edit } from '../xml/edits.js';
import type { XmlElement } from '../xml/element.js';
import type { WordField } from './scan.js';

const LOOSE_WRAPPERS = ['w:ins', 'w:moveTo', 'w:smartTag', 'w:hyperlink'];

/** The stretch of a document that a field takes up. */
export interface Extent {
  readonly original: string;
  /** What stands inside the field and must outlive it, such as one end of its bookmark. */
  readonly before: string;
  readonly after: string;
}

/** Whether the field can be cut out: it lies in one element, or in neighbouring paragraphs. */
export function isDetachable({ first, last }: WordField): boolean {
  const [from, to] = [first.parent, last?.parent];
  return from === to || (from?.name === 'w:p' && to?.name === 'w:p' && from.parent === to.parent);
}

/** Removes the tags of tracked insertions and the like that hold only one end of a field. */
export function unwrapEnds({ first, last }: WordField): Edit[] {
  return [first, last].flatMap((run) => {
    const edits: Edit[] = [];
    for (let up = run?.parent; up && LOOSE_WRAPPERS.includes(up.name); up = up.parent) {
      edits.push({ start: up.start, end: up.contentStart, text: '' });
      edits.push({ start: up.contentEnd, end: up.end, text: '' });
    }
    return edits;
  });
}

/** Unlinks all of a field but its first element, joining the paragraphs that it spans. */
export function detach({ first, last = first }: WordField): Extent {
  let before = '';
  let after = '';
  const keep = (element: XmlElement): void => {
    if (element.name === 'w:r') return;
    if (element.name === 'w:pPr') {
      if (element.child('w:sectPr')) after += `</w:p><w:p>${element.xml}`;
    } else if (isRangeMark(element)) {
      if (element.name.endsWith('Start')) before += element.xml;
      else after += element.xml;
    } else {
      keepUntil(element.first);
    }
  };
  const keepUntil = (from: XmlElement | undefined, stop?: XmlElement): void => {
    for (let element = from; element && element !== stop; element = element.next) keep(element);
  };

  const [from, to] = [first.parent, last.parent];
  if (first === last) {
    keep(first);
  } else if (!from || !to || from === to) {
    keepUntil(first.next, last);
  } else {
    keepUntil(first.next);
    keepUntil(from.next, to);
    keepUntil(to.first, last);
    from.next = to.next;
    for (let moved = last.next; moved; moved = moved.next) moved.parent = from;
  }
  first.next = last.next;
  return { original: first.source.slice(first.start, last.end), before, after };
}
