import { changeProperties, type Properties } from '../xml/properties.js';
import { SPACER } from './leftovers.js';
import type { Content, Paragraph, ValueBlock } from './plan.js';

const LINE_BREAK = '<w:r><w:br/></w:r>';
const VISIBLE =
  /<w:t(?: [^>]*)?>\s*[^\s<]|<w:(?:drawing|pict|object|sym|br|sectPr|fldChar|\w+Reference)\b/;

/** Adds content to a list of blocks whose last item is the paragraph being written. */
export function appendContent(blocks: ValueBlock[], content: Content): void {
  const added: readonly ValueBlock[] =
    typeof content === 'string' ? [{ type: 'paragraph', runs: content }] : content;
  added.forEach((block, index) => {
    const last = blocks.at(-1);
    if (index > 0 || last?.type !== 'paragraph') {
      blocks.push(block);
    } else if (block.type === 'table') {
      if (!last.properties && !VISIBLE.test(last.runs)) {
        blocks[blocks.length - 1] = { ...block, xml: rangeMarks(last.runs) + block.xml };
      } else {
        blocks.push(block);
      }
    } else {
      const isBlank = (side: typeof block): boolean => !side.properties && !VISIBLE.test(side.runs);
      const joins = (!last.properties && !block.properties) || isBlank(last) || isBlank(block);
      if (!joins) blocks.push(block);
      else {
        const properties = block.properties ?? last.properties;
        blocks[blocks.length - 1] = { ...last, runs: last.runs + block.runs, properties };
      }
    }
  });
}

function rangeMarks(runs: string): string {
  return runs.match(/<w:(?:bookmark|commentRange|perm)(?:Start|End)\b[^>]*\/>/g)?.join('') ?? '';
}

/** The paragraphs and tables that take the place of one paragraph. They end in a paragraph. */
export function writeValueBlocks(
  blocks: readonly ValueBlock[],
  host: Paragraph | undefined,
): string {
  const own = host?.properties ?? '';
  const endsSection = own.includes('<w:sectPr');
  const all = [...blocks];
  if (all.at(-1)?.type !== 'paragraph') all.push({ type: 'paragraph', runs: '' });
  const known = new Map<string, string>();

  return all
    .map((block, index) => {
      if (block.type === 'table')
        return (all[index - 1]?.type === 'table' ? SPACER : '') + block.xml;
      // A page break belongs before the first paragraph only, and a section's end after the last.
      const changes: Properties = {
        ...(index > 0 && block.base === undefined && { pageBreakBefore: '' }),
        ...((index < all.length - 1 || !endsSection) && { sectPr: '' }),
        ...block.properties,
      };
      const base = endsSection ? own : (block.base ?? own);
      const key = base + JSON.stringify(changes);
      const properties = known.get(key) ?? changeProperties('pPr', base, changes);
      known.set(key, properties);
      return `${(index === 0 && host?.startTag) || '<w:p>'}${properties}${block.runs}</w:p>`;
    })
    .join('');
}

/** For places that cannot hold paragraphs: one line each. */
export function joinValueBlocks(content: Content): string {
  if (typeof content === 'string') return content;
  return content
    .flatMap((block) =>
      block.type === 'paragraph'
        ? block.runs
        : Array.from(
            block.xml.matchAll(/<w:p>(?:<w:pPr>.*?<\/w:pPr>)?(.*?)<\/w:p>/gs),
            (match) => match[1],
          ),
    )
    .join(LINE_BREAK);
}

export function surround(before: string, content: Content, after: string): Content {
  if (typeof content === 'string') return before + content + after;
  const blocks: ValueBlock[] = [];
  for (const piece of [before, content, after]) if (piece !== '') appendContent(blocks, piece);
  return blocks;
}

/** Plain runs where that is all there is, which spares their paragraph the rewriting. */
export function simplified(blocks: readonly ValueBlock[]): Content {
  const [first] = blocks;
  if (!first) return '';
  return blocks.length === 1 && first.type === 'paragraph' && !first.properties
    ? first.runs
    : blocks;
}
