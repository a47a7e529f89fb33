import type { XmlElement } from '../xml/element.js';
import type {
  Block,
  Cell,
  Paragraph,
  PartPlan,
  Replaceable,
  Row,
  Slot,
  Table,
  TextBox,
} from './plan.js';
import { joinValueBlocks } from './value-blocks.js';
import { cellWidth, gridWidths, paragraphWidth, sectionWidth, textBoxWidth } from './widths.js';

const STORIES = ['w:body', 'w:hdr', 'w:ftr', 'w:footnote', 'w:endnote'];
const WRAPPERS = ['w:sdt', 'w:sdtContent', 'w:customXml'];

/** A field's place: `slot` stands for an element, or for a content control around paragraphs. */
export interface Hole {
  readonly slot: Slot;
  readonly asBlock?: Pick<Replaceable, 'stays'> & { readonly properties: string };
}

/** Turns a part's tree into fixed text around its holes. Only elements with holes are opened. */
export class PlanBuilder {
  readonly #holes: ReadonlyMap<XmlElement, Hole>;
  readonly #open: ReadonlySet<XmlElement>;
  /** Collects the `row()` fields of the row being built. */
  #repeats: string[] = [];

  constructor(holes: ReadonlyMap<XmlElement, Hole>, aroundHoles: ReadonlySet<XmlElement>) {
    this.#holes = holes;
    this.#open = aroundHoles;
  }

  part(root: XmlElement, widthTwips: number): PartPlan {
    const plan: (string | Block[])[] = [root.source.slice(0, root.start)];
    const visit = (element: XmlElement): void => {
      if (!this.#open.has(element)) {
        plan.push(element.xml);
      } else if (STORIES.includes(element.name)) {
        const section = element.child('w:sectPr');
        const content = element.children().filter((child) => child !== section);
        const blocks = this.#story(content, widthTwips);
        plan.push(element.startTag, blocks, (section?.xml ?? '') + element.endTag);
      } else {
        plan.push(element.startTag);
        element.children().forEach(visit);
        plan.push(element.endTag);
      }
    };
    visit(root);
    return plan;
  }

  /** A section's properties stand at its end. */
  #story(content: XmlElement[], lastWidth: number): Block[] {
    let width = lastWidth;
    const widths = content.toReversed().map((element) => {
      const section = element.child('w:pPr')?.child('w:sectPr');
      if (section) width = sectionWidth(section);
      return width;
    });
    const blocks: Block[] = [];
    for (const element of content) this.#addBlock(blocks, element, widths.pop() ?? lastWidth);
    return blocks;
  }

  #blocks(first: XmlElement | undefined, width: number, blocks: Block[] = []): Block[] {
    for (let child = first; child; child = child.next) this.#addBlock(blocks, child, width);
    return blocks;
  }

  #addBlock(blocks: Block[], element: XmlElement, width: number): void {
    const isOpen = this.#open.has(element);
    if (element.name === 'w:p') {
      blocks.push(isOpen ? this.#paragraph(element, width) : fixed('paragraph', element.xml));
    } else if (element.name === 'w:tbl') {
      blocks.push(isOpen ? this.#table(element, width) : fixed('table', element.xml));
    } else if (isOpen || WRAPPERS.includes(element.name)) {
      const hole = this.#holes.get(element);
      const target = hole?.asBlock ? [] : blocks;
      target.push(fixed('other', element.startTag));
      this.#blocks(element.first, width, target).push(fixed('other', element.endTag));
      if (hole?.asBlock) {
        const { stays, properties } = hole.asBlock;
        const inlines = [this.#note(hole.slot)];
        const paragraph: Paragraph = {
          type: 'paragraph',
          startTag: '<w:p>',
          properties,
          widthTwips: width,
          inlines,
        };
        blocks.push({ type: 'replaceable', original: target, paragraph, stays });
      }
    } else {
      blocks.push(fixed('other', element.xml));
    }
  }

  #paragraph(paragraph: XmlElement, outerWidth: number): Paragraph {
    const properties = paragraph.child('w:pPr');
    const widthTwips = paragraphWidth(properties, outerWidth);
    const inlines: (string | Slot | TextBox)[] = [];
    const visit = (parent: XmlElement): void => {
      for (let element = parent.first; element; element = element.next) {
        if (element === properties) continue;
        if (!this.#open.has(element)) {
          append(inlines, element.xml);
          continue;
        }
        const slot = this.#holes.get(element)?.slot;
        if (slot) {
          inlines.push(this.#note(parent === paragraph ? slot : keptInline(slot)));
          continue;
        }
        append(inlines, element.startTag);
        if (element.name === 'w:txbxContent') inlines.push(this.#textBox(element, widthTwips));
        else visit(element);
        append(inlines, element.endTag);
      }
    };
    visit(paragraph);
    const { startTag } = paragraph;
    return { type: 'paragraph', startTag, properties: properties?.xml ?? '', widthTwips, inlines };
  }

  #note(slot: Slot): Slot {
    for (const name of slot.repeats) this.#repeats.push(name);
    return slot;
  }

  #textBox(content: XmlElement, outerWidth: number): TextBox {
    const outer = this.#repeats;
    this.#repeats = [];
    const blocks = this.#blocks(content.first, textBoxWidth(content, outerWidth));
    this.#repeats = outer;
    return { type: 'text-box', blocks };
  }

  #table(table: XmlElement, width: number): Table {
    const grid = gridWidths(table);
    return { type: 'table', parts: split(table, 'w:tr', (row) => this.#row(row, grid, width)) };
  }

  #row(row: XmlElement, grid: readonly number[], outerWidth: number): Row {
    const outer = this.#repeats;
    const repeats: string[] = [];
    this.#repeats = repeats;
    let column = Number(row.child('w:trPr')?.setting('w:gridBefore')) || 0;
    const parts = split(row, 'w:tc', (cell): Cell => {
      const properties = cell.child('w:tcPr');
      const gridColumn = column;
      column += Number(properties?.setting('w:gridSpan')) || 1;
      const width = cellWidth(grid.slice(gridColumn, column), outerWidth);
      const vMerge = properties?.child('w:vMerge');
      const merge = vMerge && (vMerge.attribute('w:val') === 'restart' ? 'restart' : 'continue');
      const blocks = this.#blocks(properties ? properties.next : cell.first, width);
      return { head: cell.startTag + (properties?.xml ?? ''), blocks, gridColumn, merge };
    });
    this.#repeats = outer;
    return { type: 'row', parts, repeats };
  }
}

function fixed(is: 'paragraph' | 'table' | 'other', xml: string): Block {
  return { type: 'fixed', is, xml };
}

function append<T>(parts: (string | T)[], xml: string): void {
  const last = parts.at(-1);
  if (typeof last === 'string') parts[parts.length - 1] = last + xml;
  else parts.push(xml);
}

/** The rows of a table or the cells of a row, also inside content controls, and the XML between. */
function split<T>(whole: XmlElement, name: string, build: (item: XmlElement) => T): (string | T)[] {
  const parts: (string | T)[] = [];
  const visit = (parent: XmlElement): void => {
    append(parts, parent.startTag);
    for (let child = parent.first; child; child = child.next) {
      if (child.name === name) parts.push(build(child));
      else if (WRAPPERS.includes(child.name)) visit(child);
      else append(parts, child.xml);
    }
    append(parts, parent.endTag);
  };
  visit(whole);
  return parts;
}

/** A link or content control around a field cannot be split into paragraphs. */
function keptInline(slot: Slot): Slot {
  return { ...slot, render: (rendering) => joinValueBlocks(slot.render(rendering)) };
}
