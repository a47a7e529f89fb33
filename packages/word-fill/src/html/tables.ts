import { property } from '../xml/properties.js';
import { cssOf, pixels } from './css.js';
import { backgroundOf, shading } from './formatting.js';
import { attribute, childElements, type HtmlElement, HtmlLimitError } from './parse-html.js';

/** Word's limit. */
const MOST_COLUMNS = 63;
const MOST_CELLS = 100_000;
const CELL_MARGIN = 108;

/** A place in the grid. Below a cell that spans rows there is no element. */
interface GridCell {
  readonly element: HtmlElement | undefined;
  readonly columns: number;
  readonly merge: string;
}

interface GridRow {
  readonly element: HtmlElement;
  readonly isHeader: boolean;
  readonly cells: GridCell[];
  readonly columns: number;
}

export interface TableContext {
  readonly widthTwips: number;
  readonly isStrict: boolean;
  /** Counts the cells of all tables of one value, as spans and short rows add cells to those written. */
  readonly tally: { cells: number };
  cellContent(cell: HtmlElement, row: HtmlElement, widthTwips: number): string;
}

const span = (cell: HtmlElement, name: string): number =>
  Math.max(1, Number.parseInt(attribute(cell, name) ?? '', 10) || 1);

/** The `w:tbl` for a table, or the empty text if it has no cells. */
export function writeTable(table: HtmlElement, context: TableContext): string {
  const rows = ['thead', 'tbody', 'tfoot']
    .flatMap((name) => childElements(table, name))
    .flatMap(layOut);
  const count = rows.reduce((most, row) => Math.max(most, row.columns), 0);
  context.tally.cells += count * rows.length;
  if (context.tally.cells > MOST_CELLS) throw new HtmlLimitError('more than 100,000 table cells');
  if (count === 0) return '';

  const total = Math.round(
    Math.min(context.widthTwips, widthOf(table, context.widthTwips) ?? Infinity),
  );
  const widths = columnWidths(rows, count, total);
  const [left, right] = context.isStrict ? ['start', 'end'] : ['left', 'right'];
  const borders = (
    attribute(table, 'border') === '0' ? [] : ['top', left, 'bottom', right, 'insideH', 'insideV']
  )
    .map((side) => `<w:${side} w:val="single" w:sz="4" w:space="0" w:color="808080"/>`)
    .join('');
  const margins = [left, right]
    .map((side) => `<w:${side} w:w="${CELL_MARGIN}" w:type="dxa"/>`)
    .join('');
  return (
    `<w:tbl><w:tblPr><w:tblW w:w="${total}" w:type="dxa"/><w:tblBorders>${borders}</w:tblBorders>` +
    `<w:tblLayout w:type="fixed"/><w:tblCellMar>${margins}</w:tblCellMar></w:tblPr>` +
    `<w:tblGrid>${widths.map((width) => `<w:gridCol w:w="${width}"/>`).join('')}</w:tblGrid>` +
    `${rows.map((row) => writeRow(row, widths, context)).join('')}</w:tbl>`
  );
}

function layOut(group: HtmlElement): GridRow[] {
  /** By column: the cells from above that reach into the next row. */
  let reaching = new Map<number, { columns: number; rows: number }>();
  return childElements(group, 'tr').map((element) => {
    const waiting = childElements(element, 'td', 'th').reverse();
    const above = reaching;
    reaching = new Map();
    const cells: GridCell[] = [];
    let column = 0;
    while (waiting.length > 0 || above.size > 0) {
      const from = above.get(column);
      const cell = from ? undefined : waiting.pop();
      above.delete(column);
      const room = Math.min(...above.keys(), Math.max(MOST_COLUMNS, column + 1)) - column;
      const columns = from?.columns ?? (cell ? Math.min(span(cell, 'colspan'), room) : 1);
      const rows = from?.rows ?? (cell ? span(cell, 'rowspan') : 1);
      if (rows > 1) reaching.set(column, { columns, rows: rows - 1 });
      const merge = from ? '<w:vMerge/>' : rows > 1 ? property('vMerge', 'restart') : '';
      cells.push({ element: cell, columns, merge });
      column += columns;
      if (column > MOST_COLUMNS)
        throw new HtmlLimitError(`a table of more than ${MOST_COLUMNS} columns`);
    }
    return { element, isHeader: group.tagName === 'thead', cells, columns: column };
  });
}

function widthOf(element: HtmlElement, wholeTwips: number): number | undefined {
  const widthPx = pixels(
    cssOf(element).get('width') ?? attribute(element, 'width'),
    wholeTwips / 15,
  );
  return widthPx && widthPx * 15;
}

/** As the first row asks, with the rest shared evenly. */
function columnWidths(rows: readonly GridRow[], count: number, total: number): number[] {
  const asked = (rows[0]?.cells ?? []).flatMap(({ element, columns }) =>
    Array<number>(columns).fill(((element && widthOf(element, total)) ?? 0) / columns),
  );
  const taken = asked.reduce((sum, width) => sum + width, 0);
  const others = count - asked.filter(Boolean).length;
  const share = Math.max((total - taken) / Math.max(1, others), total / count / 4);
  const scale = total / (taken + share * others);
  return Array.from({ length: count }, (_, column) => Math.floor((asked[column] || share) * scale));
}

function writeRow(row: GridRow, widths: readonly number[], context: TableContext): string {
  const filler = { element: undefined, columns: 1, merge: '' };
  const cells = [...row.cells, ...Array<GridCell>(widths.length - row.columns).fill(filler)];
  const rowFill = backgroundOf(row.element, cssOf(row.element));
  let column = 0;
  const written = cells.map(({ element, columns, merge }) => {
    const width = widths.slice(column, column + columns).reduce((sum, each) => sum + each, 0);
    column += columns;
    const fill = (element && backgroundOf(element, cssOf(element))) ?? rowFill;
    const properties = `<w:tcW w:w="${width}" w:type="dxa"/>${columns > 1 ? property('gridSpan', columns) : ''}${merge}${fill ? shading(fill) : ''}`;
    const room = Math.max(CELL_MARGIN, width - 2 * CELL_MARGIN);
    const content = element ? context.cellContent(element, row.element, room) : '<w:p/>';
    return `<w:tc><w:tcPr>${properties}</w:tcPr>${content}</w:tc>`;
  });
  return `<w:tr>${row.isHeader ? '<w:trPr><w:tblHeader/></w:trPr>' : ''}${written.join('')}</w:tr>`;
}
