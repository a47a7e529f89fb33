import { dropForbidden, escapeXml } from '../xml/escape.js';
import { changeProperties } from '../xml/properties.js';
import { textRun } from './text.js';

/** Windows has this font, and every other system finds the characters in one of its own. */
const SYMBOL_FONT = 'Segoe UI Symbol';

/** The Wingdings that forms use, as Unicode, which any PDF reader can show, search and copy. */
const WINGDINGS: Record<string, string> = {
  x: '☒',
  ý: '☒',
  þ: '☑',
  o: '☐',
  '¨': '☐',
  ü: '✓',
  û: '✗',
  l: '●',
  m: '❍',
  '¡': '○',
  n: '■',
  ' ': ' ',
};

export function fontProperty(font: string): string {
  const name = escapeXml(dropForbidden(font));
  return `<w:rFonts w:ascii="${name}" w:eastAsia="${name}" w:hAnsi="${name}" w:cs="${name}"/>`;
}

function inFont(properties: string, font: string): string {
  return changeProperties('rPr', properties, { rFonts: fontProperty(font) });
}

export function checkboxRun(checked: boolean, properties: string): string {
  return textRun(checked ? '☒' : '☐', inFont(properties, SYMBOL_FONT));
}

/** Letters merely set in Wingdings show as letters wherever that font is missing. */
export function fontRuns(values: readonly string[], font: string, properties: string): string {
  if (font !== 'Wingdings') return textRun(values.join(','), inFont(properties, font));
  const unicode = inFont(properties, SYMBOL_FONT);
  const symbol = (character: string): string => {
    const code = character.codePointAt(0) ?? 0;
    const known = WINGDINGS[character];
    if (known || code < 0x20 || code > 0xff) return textRun(known ?? character, unicode);
    // LibreOffice draws these from its own symbol font.
    const char = (0xf000 + code).toString(16).toUpperCase();
    return `<w:r>${properties}<w:sym w:font="Wingdings" w:char="${char}"/></w:r>`;
  };
  return values.map((value) => Array.from(value, symbol).join('')).join(textRun(',', properties));
}
