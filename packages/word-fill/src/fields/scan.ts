import { pastLimit, type TemplateLimits } from '../limits.js';
import type { TemplateFieldLocation } from '../types.js';
import { type Edit, replace } from '../xml/edits.js';
import type { XmlElement } from '../xml/element.js';
import { runProperties } from '../xml/properties.js';

export interface Place {
  readonly location: TemplateFieldLocation;
  /** In the second copy of a text box, which Word stores for older readers. */
  readonly isFallback: boolean;
}

/** What stands in a field's instruction. */
export type CodePiece =
  | { readonly type: 'text'; readonly text: string; readonly run: XmlElement | undefined }
  | { readonly type: 'field'; readonly field: WordField }
  /** A tab, break or picture, or the start of another paragraph or of a table. */
  | { readonly type: 'element'; readonly element: XmlElement };

/** A field in either form: from the run with its begin mark to that with its end, or `w:fldSimple`. */
export interface WordField extends Place {
  readonly first: XmlElement;
  last: XmlElement | undefined;
  /** A form field's `w:ffData`. */
  readonly data: XmlElement | undefined;
  readonly code: CodePiece[];
  inResult: boolean;
  /** The first run of the result, which has the field's formatting. */
  resultRun: XmlElement | undefined;
  readonly resultFields: WordField[];
}

export interface ContentControl extends Place {
  readonly element: XmlElement;
}

export interface Scan {
  /** The outermost fields. */
  readonly fields: WordField[];
  /** Inner ones first. */
  readonly controls: ContentControl[];
  /** Changes that give each field mark a run of its own. If there are any, apply them and scan again. */
  readonly repairs: Edit[];
}

const isContent = ({ name }: XmlElement): boolean =>
  name !== 'w:rPr' && name !== 'w:lastRenderedPageBreak';

export function scanPart(
  root: XmlElement,
  { part, story }: Pick<TemplateFieldLocation, 'part' | 'story'>,
  limits: TemplateLimits,
): Scan {
  const scan: Scan = { fields: [], controls: [], repairs: [] };
  let open: WordField[] = [];
  let paragraph = 0;
  let tables = 0;
  let cell: TemplateFieldLocation['cell'];
  let inTextBox = false;
  let isFallback = false;

  const begin = (first: XmlElement, data?: XmlElement): WordField => {
    const field: WordField = {
      location: { part, story, paragraph, cell, inTextBox },
      isFallback,
      first,
      last: undefined,
      data,
      code: [],
      inResult: false,
      resultRun: undefined,
      resultFields: [],
    };
    const outer = open.at(-1);
    if (!outer) scan.fields.push(field);
    else if (outer.inResult) outer.resultFields.push(field);
    else outer.code.push({ type: 'field', field });
    if (open.push(field) > limits.maxDepth) throw pastLimit(limits, 'maxDepth');
    return field;
  };

  const noteInCode = (element: XmlElement): void => {
    const field = open.at(-1);
    if (field && !field.inResult) field.code.push({ type: 'element', element });
  };

  const visitRun = (run: XmlElement): void => {
    let marks = 0;
    let contents = 0;
    for (let child = run.first; child; child = child.next) {
      if (!isContent(child)) continue;
      contents++;
      const field = open.at(-1);
      if (child.name === 'w:fldChar') {
        marks++;
        const type = child.attribute('w:fldCharType');
        if (type === 'begin') begin(run, child.child('w:ffData'));
        else if (field && type === 'separate') field.inResult = true;
        else if (field && type === 'end') {
          field.last = run;
          open.pop();
        }
      } else if (field?.inResult) {
        field.resultRun ??= run;
      } else if (field && (child.name === 'w:instrText' || child.name === 'w:t')) {
        field.code.push({ type: 'text', text: child.text, run });
      } else {
        noteInCode(child);
      }
      if (child.first && child.name !== 'w:fldChar') visit(child);
    }
    if (marks > 0 && contents > 1) scan.repairs.push(splitRun(run));
  };

  const visitChildren = (parent: XmlElement): void => {
    for (let child = parent.first; child; child = child.next) visit(child);
  };

  const visit = (element: XmlElement): void => {
    switch (element.name) {
      case 'w:r':
        visitRun(element);
        break;
      case 'w:p':
        if (!inTextBox) paragraph++;
        noteInCode(element);
        visitChildren(element);
        break;
      case 'w:pPr':
      case 'w:tcPr':
      case 'w:del':
      case 'w:moveFrom':
        break;
      case 'w:fldSimple': {
        const depth = open.length;
        const field = begin(element);
        field.code.push({ type: 'text', text: element.attribute('w:instr') ?? '', run: undefined });
        field.inResult = true;
        visitChildren(element);
        field.last = element;
        open = open.slice(0, depth);
        break;
      }
      case 'w:tbl': {
        const outer = cell;
        noteInCode(element);
        cell = { table: isFallback ? tables : ++tables, row: 0, column: 0 };
        visitChildren(element);
        cell = outer;
        break;
      }
      case 'w:tr':
        cell &&= { table: cell.table, row: cell.row + 1, column: 0 };
        visitChildren(element);
        break;
      case 'w:tc':
        cell &&= { table: cell.table, row: cell.row, column: cell.column + 1 };
        visitChildren(element);
        break;
      case 'w:sdt': {
        const before = paragraph;
        const outerCell = cell;
        visitChildren(element);
        const wrapsCell = cell !== outerCell;
        const location = {
          part,
          story,
          paragraph: paragraph > before ? before + 1 : before,
          cell: wrapsCell ? cell : outerCell,
          inTextBox,
        };
        scan.controls.push({ element, location, isFallback });
        break;
      }
      case 'w:txbxContent': {
        const outer = { open, cell, inTextBox };
        [open, cell, inTextBox] = [[], undefined, true];
        visitChildren(element);
        ({ open, cell, inTextBox } = outer);
        break;
      }
      case 'mc:Fallback': {
        const outer = isFallback;
        isFallback = true;
        visitChildren(element);
        isFallback = outer;
        break;
      }
      default:
        visitChildren(element);
    }
  };
  visit(root);
  return scan;
}

function splitRun(run: XmlElement): Edit {
  const head = run.startTag + runProperties(run);
  const runs = run.children().filter(isContent);
  return replace(run, runs.map((child) => `${head}${child.xml}</w:r>`).join(''));
}

/** The instruction's own text, without nested fields. */
export function instructionOf({ code }: WordField): string {
  let instruction = '';
  for (const piece of code) if (piece.type === 'text') instruction += piece.text;
  return instruction.trim();
}
