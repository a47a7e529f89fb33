import { fontProperty } from '../content/symbols.js';
import type { Catalog } from '../package/catalog.js';
import { escapeXml } from '../xml/escape.js';
import { type Properties, property } from '../xml/properties.js';
import { type Css, hexColor, pixels } from './css.js';
import { attribute, type HtmlElement } from './parse-html.js';

export const BOLD: Properties = { b: '<w:b/>', bCs: '<w:bCs/>' };
const ITALIC: Properties = { i: '<w:i/>', iCs: '<w:iCs/>' };
const UNDERLINE: Properties = { u: property('u', 'single') };
const STRIKE: Properties = { strike: '<w:strike/>' };
const MONOSPACE: Properties = { rFonts: fontProperty('Courier New') };
const HEADING_HALF_POINTS = [36, 30, 26, 24, 22, 20];
const GENERIC_FONT = /^(?:|serif|sans-serif|system-ui|inherit|initial|-.*|var\(.*)$/;

export const shading = (fill: string): string =>
  `<w:shd w:val="clear" w:color="auto" w:fill="${fill}"/>`;
const size = (halfPoints: number): Properties => ({
  sz: property('sz', halfPoints),
  szCs: property('szCs', halfPoints),
});

function ofTag(name: string): Properties | undefined {
  if (['b', 'strong', 'th', 'dt'].includes(name)) return BOLD;
  if (['i', 'em', 'cite', 'var', 'dfn', 'address'].includes(name)) return ITALIC;
  if (['u', 'ins'].includes(name)) return UNDERLINE;
  if (['s', 'strike', 'del'].includes(name)) return STRIKE;
  if (['code', 'kbd', 'pre', 'samp', 'tt'].includes(name)) return MONOSPACE;
  if (name === 'mark') return { shd: shading('FFFF00') };
  return undefined;
}

export function backgroundOf(element: HtmlElement, css: Css): string | undefined {
  return hexColor(
    css.get('background-color') ?? css.get('background') ?? attribute(element, 'bgcolor'),
  );
}

/** What an element changes about the text inside it. */
export function runChanges(element: HtmlElement, css: Css): Properties {
  const { tagName } = element;
  const changes: Record<string, string> = { ...ofTag(tagName) };
  const keyword = (name: string): string => css.get(name)?.toLowerCase() ?? '';

  const weight = keyword('font-weight');
  if (/^(?:bold|[6-9]00)/.test(weight)) Object.assign(changes, BOLD);
  else if (/^(?:normal|[1-5]00)/.test(weight)) Object.assign(changes, { b: '', bCs: '' });
  if (/^(?:italic|oblique)/.test(keyword('font-style'))) Object.assign(changes, ITALIC);
  else if (keyword('font-style') === 'normal') Object.assign(changes, { i: '', iCs: '' });
  const lines = keyword('text-decoration') + keyword('text-decoration-line');
  if (lines.includes('underline')) Object.assign(changes, UNDERLINE);
  if (lines.includes('line-through')) Object.assign(changes, STRIKE);

  const position = keyword('vertical-align');
  if (tagName === 'sub' || position === 'sub')
    changes.vertAlign = property('vertAlign', 'subscript');
  if (tagName === 'sup' || position === 'super')
    changes.vertAlign = property('vertAlign', 'superscript');

  const color = hexColor(css.get('color') ?? attribute(element, 'color'));
  if (color) changes.color = property('color', color);
  const background = /^t(?:able|[dhr])$/.test(tagName) ? undefined : backgroundOf(element, css);
  if (background) changes.shd = shading(background);

  const sizePx = pixels(css.get('font-size'), 16);
  if (sizePx) Object.assign(changes, size(Math.min(400, Math.max(8, Math.round(sizePx * 1.5)))));
  const [families = ''] = (css.get('font-family') ?? attribute(element, 'face') ?? '').split(',');
  const font = families.replace(/["']/g, '').trim().slice(0, 31);
  if (font === 'monospace') Object.assign(changes, MONOSPACE);
  else if (!GENERIC_FONT.test(font)) changes.rFonts = fontProperty(font);
  return changes;
}

export function alignmentOf(
  element: HtmlElement,
  css: Css,
  isStrict: boolean,
): Properties | undefined {
  const { tagName } = element;
  const byTag = ['center', 'th', 'caption'].includes(tagName) ? 'center' : undefined;
  const written =
    css.get('text-align') ?? (tagName === 'table' ? undefined : attribute(element, 'align'));
  switch ((written ?? byTag)?.toLowerCase()) {
    case 'center':
      return { jc: property('jc', 'center') };
    case 'justify':
      return { jc: property('jc', 'both') };
    case 'right':
    case 'end':
      return { jc: property('jc', isStrict ? 'end' : 'right') };
    case 'left':
    case 'start':
      return { jc: property('jc', isStrict ? 'start' : 'left') };
    default:
      return undefined;
  }
}

/** The template's own heading style where it has one, so that the heading looks like its others. */
export function heading(
  level: number,
  catalog: Catalog,
): { paragraph: Properties; run: Properties } {
  const style = catalog.styleId(`heading ${level}`);
  if (style) {
    return {
      paragraph: { pStyle: property('pStyle', escapeXml(style)), spacing: '', numPr: '' },
      run: { rFonts: '', b: '', bCs: '', color: '', sz: '', szCs: '' },
    };
  }
  return {
    paragraph: {
      keepNext: '<w:keepNext/>',
      numPr: '',
      spacing: '<w:spacing w:before="240" w:after="80"/>',
      outlineLvl: property('outlineLvl', level - 1),
    },
    run: { ...BOLD, ...size(HEADING_HALF_POINTS[level - 1] ?? 20) },
  };
}
