import type { XmlElement } from '../xml/element.js';

/** A4 with margins of one inch. */
const DEFAULT_TEXT_WIDTH = 9026;
const CELL_MARGINS = 216;
const TEXT_BOX_MARGINS = 288;
const NARROWEST = 144;
const TWIPS_PER: Record<string, number> = { pt: 20, in: 1440, cm: 567, mm: 56.7, pc: 240, pi: 240 };

/** Strict files write lengths with a unit. */
function twips(element: XmlElement | undefined, ...names: string[]): number {
  const text = names.map((name) => element?.attribute(name)).find(Boolean) ?? '';
  return Number.parseFloat(text) * (TWIPS_PER[text.slice(-2)] ?? 1) || 0;
}

export function sectionWidth(section: XmlElement | undefined): number {
  const page = twips(section?.child('w:pgSz'), 'w:w');
  if (page === 0) return DEFAULT_TEXT_WIDTH;
  const margins = section?.child('w:pgMar');
  const text =
    page - twips(margins, 'w:left') - twips(margins, 'w:right') - twips(margins, 'w:gutter');
  const columns = section?.child('w:cols');
  const count = Number(columns?.attribute('w:num')) || 1;
  return Math.max(NARROWEST, (text - (count - 1) * twips(columns, 'w:space')) / count);
}

export function gridWidths(table: XmlElement): number[] {
  return (table.child('w:tblGrid')?.children('w:gridCol') ?? []).map((col) => twips(col, 'w:w'));
}

export function cellWidth(columns: readonly number[], outer: number): number {
  const total = columns.reduce((sum, width) => sum + width, 0);
  return Math.max(NARROWEST, (total || outer) - CELL_MARGINS);
}

export function paragraphWidth(properties: XmlElement | undefined, outer: number): number {
  const indent = properties?.child('w:ind');
  if (!indent) return outer;
  const taken = twips(indent, 'w:left', 'w:start') + twips(indent, 'w:right', 'w:end');
  return Math.max(NARROWEST, outer - Math.max(0, taken));
}

export function textBoxWidth(content: XmlElement, outer: number): number {
  for (let shape = content.parent; shape && shape.name !== 'w:r'; shape = shape.parent) {
    const emu = Number(shape.child('wp:extent')?.attribute('cx'));
    const [, length, unit = ''] =
      /\bwidth:([\d.]+)(\w\w)/.exec(shape.attribute('style') ?? '') ?? [];
    const width = emu / 635 || Number(length) * (TWIPS_PER[unit] ?? 0);
    if (width) return Math.max(NARROWEST, width - TEXT_BOX_MARGINS);
  }
  return outer;
}
