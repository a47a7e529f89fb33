import type { XmlElement } from '../xml/element.js';
import { parseFragment } from '../xml/parse.js';

const FLAT = '<w:spacing w:before="0" w:after="0" w:line="20" w:lineRule="exact"/>';
const RANGE_MARK = /^w:(bookmark|commentRange|perm|moveFromRange|moveToRange)(Start|End)$/;
const MAY_LEAVE = /<w:(?:bookmark|commentRange|perm|move\w+Range|fldChar|sectPr)/;

/** A paragraph one point high. Word joins two tables that have nothing between them. */
export const SPACER = `<w:p><w:pPr>${FLAT}</w:pPr></w:p>`;

/** What must outlive removed XML for the rest of the document to stay whole. */
export interface Leftovers {
  /** Ends of bookmarks and other ranges whose other end is elsewhere. They may stand anywhere. */
  readonly marks: string;
  /** Runs with the marks and code of fields that start or end elsewhere. */
  readonly fieldRuns: string;
  readonly section: string;
}

export function isRangeMark(element: XmlElement): boolean {
  return RANGE_MARK.test(element.name);
}

export function leftoversOf(xml: string): Leftovers {
  if (!MAY_LEAVE.test(xml)) return { marks: '', fieldRuns: '', section: '' };
  const marks = new Map<string, string>();
  const fieldParts: string[] = [];
  const begun: number[] = [];
  let section = '';

  const visit = (element: XmlElement): void => {
    const range = RANGE_MARK.exec(element.name);
    if (range) {
      const key = `${range[1]} ${element.attribute('w:id')}`;
      if (!marks.delete(key)) marks.set(key, element.xml);
    } else if (element.name === 'w:fldChar' || element.name === 'w:instrText') {
      const type = element.attribute('w:fldCharType');
      if (type === 'begin') begun.push(fieldParts.length);
      fieldParts.push(`<w:r>${element.xml}</w:r>`);
      if (type === 'end') fieldParts.length = begun.pop() ?? fieldParts.length;
    } else if (element.name === 'w:sectPr') {
      section = element.xml;
    } else if (element.name !== 'w:txbxContent') {
      element.children().forEach(visit);
    }
  };
  visit(parseFragment(`<removed>${xml}</removed>`));
  return { marks: [...marks.values()].join(''), fieldRuns: fieldParts.join(''), section };
}

/** A flat paragraph for the leftovers that need one, or the empty text. */
export function leftoverParagraph({ fieldRuns, section }: Leftovers): string {
  return fieldRuns || section ? `<w:p><w:pPr>${FLAT}${section}</w:pPr>${fieldRuns}</w:p>` : '';
}
