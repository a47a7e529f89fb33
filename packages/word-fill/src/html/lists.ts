import { escapeXml } from '../xml/escape.js';
import { property } from '../xml/properties.js';
import type { Css } from './css.js';
import { attribute, type HtmlElement } from './parse-html.js';

export const INDENT_TWIPS = 567;
export const DEEPEST_LEVEL = 8;
const HANGING_TWIPS = 340;
/** Ordinary characters, which need no symbol font. */
const BULLETS = ['•', '◦', '▪'];
const FORMATS = new Map([
  ['a', 'lowerLetter'],
  ['lower-alpha', 'lowerLetter'],
  ['lower-latin', 'lowerLetter'],
  ['A', 'upperLetter'],
  ['upper-alpha', 'upperLetter'],
  ['upper-latin', 'upperLetter'],
  ['i', 'lowerRoman'],
  ['lower-roman', 'lowerRoman'],
  ['I', 'upperRoman'],
  ['upper-roman', 'upperRoman'],
]);

export function indent(twips: number, isStrict: boolean, hangs = false): string {
  const hanging = hangs ? ` w:hanging="${HANGING_TWIPS}"` : '';
  return `<w:ind w:${isStrict ? 'start' : 'left'}="${twips}"${hanging}/>`;
}

/** The levels of a list's own definition, down to the one that it uses. So each list counts by itself. */
export function listLevels(list: HtmlElement, css: Css, depth: number, isStrict: boolean): string {
  const isOrdered = list.tagName === 'ol';
  const format =
    FORMATS.get(css.get('list-style-type') ?? attribute(list, 'type') ?? '') ?? 'decimal';
  const start = Number(/^\d{1,4}$/.exec(attribute(list, 'start')?.trim() ?? '')?.[0] ?? 1);
  const levels = Array.from({ length: depth + 1 }, (_, level) =>
    [
      `<w:lvl w:ilvl="${level}">`,
      property('start', level === depth ? start : 1),
      property('numFmt', isOrdered ? format : 'bullet'),
      property(
        'lvlText',
        isOrdered ? `%${level + 1}.` : escapeXml(BULLETS[level % BULLETS.length] ?? ''),
      ),
      `<w:pPr>${indent((level + 1) * INDENT_TWIPS, isStrict, true)}</w:pPr></w:lvl>`,
    ].join(''),
  );
  return property('multiLevelType', 'multilevel') + levels.join('');
}
