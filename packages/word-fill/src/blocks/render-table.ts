import { REMOVE, type Rendering } from '../rendering.js';
import { leftoversOf } from './leftovers.js';
import type { Block, Cell, Row, Table } from './plan.js';
import { asCopy, rowValues } from './repeated-rows.js';

type RenderBlocks = (blocks: readonly Block[], rendering: Rendering) => string;

const V_MERGE = /<w:vMerge\b[^>]*?(?:\/>|>\s*<\/w:vMerge>)/;
const OF_TABLE = REMOVE.table | REMOVE.followingParagraph;

/** A table that loses its last row reports itself as removed. */
export function renderTable(
  table: Table,
  rendering: Rendering,
  renderBlocks: RenderBlocks,
): { xml: string; removals: number } {
  const { removals: outer } = rendering;
  rendering.removals = 0;
  const writer = new RowWriter(rendering, renderBlocks);
  let xml = '';
  for (const part of table.parts) xml += typeof part === 'string' ? part : writer.write(part);
  const removals = (rendering.removals & OF_TABLE) | (writer.count === 0 ? REMOVE.table : 0);
  rendering.removals = outer;
  return { xml, removals };
}

class RowWriter {
  count = 0;
  readonly #rendering: Rendering;
  readonly #renderBlocks: RenderBlocks;
  /** By grid column: the top cells of vertical merges whose row is gone. They move down. */
  #displaced = new Map<number, Cell>();

  constructor(rendering: Rendering, renderBlocks: RenderBlocks) {
    this.#rendering = rendering;
    this.#renderBlocks = renderBlocks;
  }

  write(row: Row): string {
    const rendering = this.#rendering;
    const { values } = rendering;
    const rounds = row.repeats.length === 0 ? [values] : rowValues(values, row.repeats);
    let xml = '';
    let removed: string | undefined;
    let copies = 0;
    for (const round of rounds.length === 0 ? [values] : rounds) {
      const mark = rendering.effects.length;
      rendering.values = round;
      const rendered = this.#cells(row, copies > 0);
      const goes = rounds.length === 0 || (rendering.removals & REMOVE.row) !== 0;
      rendering.removals &= ~REMOVE.row;
      if (goes) {
        rendering.effects.length = mark;
        removed ??= rendered;
      } else {
        xml += copies++ === 0 ? rendered : asCopy(rendered, rendering);
        if (this.#displaced.size > 0) this.#displaced = new Map();
      }
    }
    rendering.values = values;
    this.count += copies;
    return copies > 0 ? xml : this.#remove(row, removed ?? '');
  }

  #cells(row: Row, isCopy: boolean): string {
    const rendering = this.#rendering;
    let xml = '';
    for (const part of row.parts) {
      if (typeof part === 'string') {
        xml += part;
        continue;
      }
      const top = part.merge === 'continue' ? this.#displaced.get(part.gridColumn) : undefined;
      if (top) {
        const { removals } = rendering;
        xml += top.head + this.#renderBlocks(top.blocks, rendering);
        rendering.removals = removals;
      } else if (isCopy && part.merge === 'restart' && part.blocks.every(isFixed)) {
        // A label beside a repeated row spans all its copies.
        xml += `${part.head.replace(V_MERGE, '<w:vMerge/>')}<w:p/>`;
      } else {
        xml += part.head + this.#renderBlocks(part.blocks, rendering);
      }
      xml += '</w:tc>';
    }
    return xml;
  }

  #remove(row: Row, rendered: string): string {
    const { marks, fieldRuns } = leftoversOf(rendered);
    if (fieldRuns !== '') {
      const message = 'A table row was not removed: a Word field starts or ends in another row.';
      this.#rendering.warn('MISPLACED_FIELD', message);
      this.count++;
      return this.#cells(row, false);
    }
    const displaced = new Map<number, Cell>();
    for (const cell of row.parts) {
      if (typeof cell === 'string' || !cell.merge) continue;
      const top = cell.merge === 'restart' ? cell : this.#displaced.get(cell.gridColumn);
      if (top) displaced.set(cell.gridColumn, top);
    }
    this.#displaced = displaced;
    return marks;
  }
}

function isFixed(block: Block): boolean {
  return block.type === 'fixed';
}
