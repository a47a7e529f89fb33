import { REMOVE, type Rendering } from '../rendering.js';
import { leftoverParagraph, leftoversOf, SPACER } from './leftovers.js';
import type { Block, Paragraph, PartPlan, ValueBlock } from './plan.js';
import { renderTable } from './render-table.js';
import { appendContent, writeValueBlocks } from './value-blocks.js';

export function renderPart(plan: PartPlan, rendering: Rendering): string {
  let xml = '';
  for (const piece of plan)
    xml += typeof piece === 'string' ? piece : renderStory(piece, rendering);
  return xml;
}

/** Removals do not reach out of a text box or a note. */
function renderStory(blocks: readonly Block[], rendering: Rendering): string {
  const { removals } = rendering;
  const xml = renderBlocks(blocks, rendering);
  rendering.removals = removals;
  return xml;
}

/** The content of a body, cell, header, note or text box. Whatever is removed, it stays valid. */
function renderBlocks(blocks: readonly Block[], rendering: Rendering): string {
  const writer = new BlockWriter(rendering);
  for (const block of blocks) writer.write(block);
  return writer.finish();
}

class BlockWriter {
  readonly #rendering: Rendering;
  #xml = '';
  #last: 'paragraph' | 'table' | undefined;
  /** Set by `rmtp` until the next paragraph or table. */
  #dropsParagraph = false;
  #hasRemoved = false;

  constructor(rendering: Rendering) {
    this.#rendering = rendering;
  }

  write(block: Block): void {
    const rendering = this.#rendering;
    const mark = rendering.effects.length;
    if (block.type === 'replaceable') {
      const stays = block.stays(rendering);
      for (const inner of stays ? block.original : [block.paragraph]) this.write(inner);
    } else if (block.type === 'fixed') {
      if (block.is === 'other') this.#xml += block.xml;
      else if (block.is === 'paragraph' && this.#dropsParagraph) this.#remove(block.xml, mark);
      else this.#add(block.xml, block.is);
    } else if (block.type === 'paragraph') {
      const outer = rendering.removals & REMOVE.paragraph;
      rendering.removals ^= outer;
      const xml = renderParagraph(block, rendering);
      if (rendering.removals & REMOVE.paragraph || this.#dropsParagraph) this.#remove(xml, mark);
      else this.#add(xml, 'paragraph');
      rendering.removals = (rendering.removals & ~REMOVE.paragraph) | outer;
    } else {
      const { xml, removals } = renderTable(block, rendering, renderBlocks);
      if (removals & REMOVE.table) this.#remove(xml, mark);
      else this.#add(xml, 'table');
      this.#dropsParagraph = (removals & REMOVE.followingParagraph) !== 0;
    }
  }

  finish(): string {
    if (this.#last === 'paragraph') return this.#xml;
    if (this.#last === 'table') return this.#hasRemoved ? this.#xml + SPACER : this.#xml;
    return this.#hasRemoved ? `${this.#xml}<w:p/>` : this.#xml;
  }

  #add(xml: string, kind: 'paragraph' | 'table'): void {
    // A paragraph's value can start with a table, too.
    if (this.#last === 'table' && (kind === 'table' ? this.#hasRemoved : !xml.startsWith('<w:p'))) {
      this.#xml += SPACER;
    }
    this.#xml += xml;
    this.#last = kind;
    this.#dropsParagraph = false;
    this.#hasRemoved = false;
  }

  #remove(xml: string, effectsBefore: number): void {
    this.#rendering.effects.length = effectsBefore;
    const leftovers = leftoversOf(xml);
    const paragraph = leftoverParagraph(leftovers);
    this.#xml += leftovers.marks + paragraph;
    if (paragraph !== '') this.#last = 'paragraph';
    this.#dropsParagraph = false;
    this.#hasRemoved = true;
  }
}

function renderParagraph(paragraph: Paragraph, rendering: Rendering): string {
  let runs = '';
  let blocks: ValueBlock[] | undefined;
  for (const inline of paragraph.inlines) {
    if (typeof inline === 'string') {
      runs += inline;
    } else if (inline.type === 'text-box') {
      runs += renderStory(inline.blocks, rendering);
    } else {
      rendering.widthTwips = paragraph.widthTwips;
      const content = inline.render(rendering);
      if (typeof content === 'string') {
        runs += content;
      } else {
        blocks ??= [];
        appendContent(blocks, runs);
        appendContent(blocks, content);
        runs = '';
      }
    }
  }
  if (!blocks) return `${paragraph.startTag}${paragraph.properties}${runs}</w:p>`;
  appendContent(blocks, runs);
  return writeValueBlocks(blocks, paragraph);
}
