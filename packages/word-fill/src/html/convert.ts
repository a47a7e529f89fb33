import type { Content } from '../blocks/plan.js';
import { simplified, writeValueBlocks } from '../blocks/value-blocks.js';
import { imageRun } from '../content/drawing.js';
import { LINK_LOOK, openLink } from '../content/link.js';
import type { FieldStyle } from '../content/show-result.js';
import type { Rendering } from '../rendering.js';
import { STRICT } from '../xml/namespaces.js';
import { changeProperties, type Properties, property } from '../xml/properties.js';
import { type Css, cssOf, pixels } from './css.js';
import { type Context, Flow } from './flow.js';
import { alignmentOf, heading, runChanges } from './formatting.js';
import { DEEPEST_LEVEL, INDENT_TWIPS, indent, listLevels } from './lists.js';
import {
  attribute,
  childElements,
  type HtmlElement,
  type HtmlNode,
  isElement,
  parseHtml,
} from './parse-html.js';
import { writeTable } from './tables.js';

export { HtmlLimitError } from './parse-html.js';

const DROPPED =
  /^(?:script|style|head|title|template|noscript|noembed|noframes|iframe|object|svg|select|audio|video|canvas)$/;
const BLOCK =
  /^(?:p|div|h[1-6]|[uod]l|li|d[dt]|blockquote|pre|center|address|section|article|aside|header|footer|main|nav|figure|figcaption|caption|fieldset|legend|details|summary|form|table|t[dhr])$/;
const RULE: Properties = {
  pBdr: '<w:pBdr><w:bottom w:val="single" w:sz="6" w:space="1" w:color="808080"/></w:pBdr>',
};

/** Native paragraphs, runs and tables for HTML. It starts from the formatting of the field. */
export function convertHtml(html: string, style: FieldStyle, rendering: Rendering): Content {
  const context: Context = {
    run: {},
    runXml: style.properties,
    paragraph: undefined,
    link: undefined,
    whiteSpace: 'collapse',
    indentTwips: 0,
    widthTwips: rendering.widthTwips,
    list: undefined,
  };
  const flow = new Flow();
  new Converter(style, rendering).nodes(parseHtml(html), context, flow);
  return simplified(flow.finish(context));
}

class Converter {
  readonly #style: FieldStyle;
  readonly #rendering: Rendering;
  readonly #isStrict: boolean;
  readonly #tally = { cells: 0 };

  constructor(style: FieldStyle, rendering: Rendering) {
    this.#style = style;
    this.#rendering = rendering;
    this.#isStrict = rendering.file.namespaces === STRICT;
  }

  nodes(nodes: readonly HtmlNode[], context: Context, flow: Flow): void {
    for (const node of nodes) {
      if (isElement(node)) this.#element(node, context, flow);
      else if ('value' in node) flow.text(this.#style.format?.(node.value) ?? node.value, context);
    }
  }

  #element(element: HtmlElement, outer: Context, flow: Flow): void {
    const { tagName } = element;
    const css = cssOf(element);
    const isHidden = css.get('display') === 'none' || attribute(element, 'hidden') !== undefined;
    if (isHidden || DROPPED.test(tagName)) return;

    const context = this.#inside(element, css, outer);
    if (tagName === 'br') {
      flow.lineBreak(context);
    } else if (tagName === 'img') {
      this.#image(element, css, context, flow);
    } else if (tagName === 'hr') {
      flow.addBlock({ type: 'paragraph', runs: '', properties: RULE }, context);
    } else if (tagName === 'table') {
      this.#table(element, context, flow);
    } else if (BLOCK.test(tagName)) {
      flow.endParagraph(outer);
      const { list } = context;
      if (tagName === 'li' && list) {
        flow.endParagraph(outer, flow.marker !== undefined);
        flow.marker = {
          numPr: `<w:numPr>${property('ilvl', list.level)}${property('numId', list.id)}</w:numPr>`,
          ind: indent(context.indentTwips, this.#isStrict, true),
        };
      }
      this.nodes(element.childNodes, context, flow);
      flow.endParagraph(context, tagName === 'li' && flow.marker !== undefined);
    } else {
      this.nodes(element.childNodes, context, flow);
    }
  }

  /** The context for an element's content. */
  #inside(element: HtmlElement, css: Css, outer: Context): Context {
    const { tagName } = element;
    let { paragraph, link, whiteSpace, indentTwips, list } = outer;
    let changes = runChanges(element, css);

    const href = tagName === 'a' ? attribute(element, 'href') : undefined;
    if (href && !href.startsWith('#')) {
      link = openLink(href, this.#style.binding.label, this.#rendering);
      if (link) changes = { ...LINK_LOOK, ...changes };
    }
    if (/^h[1-6]$/.test(tagName)) {
      const look = heading(Number(tagName[1]), this.#rendering.catalog);
      paragraph = { ...paragraph, ...look.paragraph };
      changes = { ...look.run, ...changes };
    }
    if (tagName === 'ul' || tagName === 'ol') {
      const level = Math.min(DEEPEST_LEVEL, (list?.level ?? -1) + 1);
      list = {
        level,
        id: this.#rendering.addList(listLevels(element, css, level, this.#isStrict)),
      };
      paragraph = { ...paragraph, numPr: '', contextualSpacing: '<w:contextualSpacing/>' };
    }
    if (BLOCK.test(tagName)) {
      const alignment = alignmentOf(element, css, this.#isStrict);
      if (alignment) paragraph = { ...paragraph, ...alignment };
      const isIndented = ['ul', 'ol', 'blockquote', 'dd'].includes(tagName);
      const marginPx = /^t/.test(tagName)
        ? 0
        : (pixels(css.get('margin-left') ?? css.get('padding-left')) ?? 0);
      const step = isIndented ? INDENT_TWIPS : Math.round(marginPx * 15);
      if (step > 0) {
        indentTwips = Math.min(indentTwips + step, Math.round(outer.widthTwips * 0.75));
        paragraph = { ...paragraph, ind: indent(indentTwips, this.#isStrict) };
      }
    }
    const spacing = css.get('white-space') ?? (tagName === 'pre' ? 'pre' : '');
    if (spacing.startsWith('pre')) whiteSpace = spacing === 'pre-line' ? 'lines' : 'keep';

    const run = { ...outer.run, ...changes };
    const runXml =
      Object.keys(changes).length === 0
        ? outer.runXml
        : changeProperties('rPr', this.#style.properties, run);
    return {
      run,
      runXml,
      paragraph,
      link,
      whiteSpace,
      indentTwips,
      list,
      widthTwips: outer.widthTwips,
    };
  }

  #image(element: HtmlElement, css: Css, context: Context, flow: Flow): void {
    const room = context.widthTwips - context.indentTwips;
    const request = {
      source: 'url',
      widthPx: pixels(css.get('width') ?? attribute(element, 'width'), room / 15),
      heightPx: pixels(css.get('height') ?? attribute(element, 'height')),
      fits: true,
      description: attribute(element, 'alt'),
    } as const;
    const rendering = this.#rendering;
    const { widthTwips } = rendering;
    rendering.widthTwips = room;
    const run = imageRun(
      attribute(element, 'src') ?? '',
      request,
      this.#style.binding.label,
      rendering,
    );
    rendering.widthTwips = widthTwips;
    if (run === '') flow.text(request.description ?? '', context);
    else flow.add(run, context);
  }

  #table(table: HtmlElement, context: Context, flow: Flow): void {
    this.nodes(childElements(table, 'caption'), context, flow);
    const xml = writeTable(table, {
      widthTwips: context.widthTwips,
      isStrict: this.#isStrict,
      tally: this.#tally,
      cellContent: (cell, row, widthTwips) => {
        const fresh = {
          ...context,
          paragraph: undefined,
          list: undefined,
          indentTwips: 0,
          widthTwips,
        };
        const inner = new Flow();
        this.#element(cell, this.#inside(row, cssOf(row), fresh), inner);
        return writeValueBlocks(inner.blocks, undefined);
      },
    });
    if (xml !== '') flow.addBlock({ type: 'table', xml }, context);
  }
}
