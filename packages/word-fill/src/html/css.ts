import colorNames from 'color-name';
import { attribute, type HtmlElement } from './parse-html.js';

export type Css = ReadonlyMap<string, string>;

const NONE: Css = new Map();
const LONGEST_VALUE = 200;
const PIXELS_PER: Record<string, number> = {
  px: 1,
  pt: 4 / 3,
  in: 96,
  cm: 37.8,
  mm: 3.78,
  em: 16,
  rem: 16,
};

/** The declarations of an element's `style` attribute. */
export function cssOf(element: HtmlElement): Css {
  const style = attribute(element, 'style');
  if (!style) return NONE;
  const css = new Map<string, string>();
  for (const declaration of style.split(';')) {
    const [name = '', value = ''] = declaration.split(':', 2);
    if (value.length > LONGEST_VALUE) continue;
    css.set(name.trim().toLowerCase(), value.replace('!important', '').trim());
  }
  return css;
}

/** A positive length. A percentage needs the length that it is part of. */
export function pixels(length: string | undefined, wholePx?: number): number | undefined {
  const [, number, unit = 'px'] =
    /^(\d{1,6}(?:\.\d+)?|\.\d+) ?(px|pt|in|cm|mm|r?em|%)?$/.exec(
      length?.trim().toLowerCase() ?? '',
    ) ?? [];
  return (
    Number(number) * (unit === '%' ? (wholePx ?? 0) / 100 : (PIXELS_PER[unit] ?? 0)) || undefined
  );
}

/** As six hex digits; nothing for a transparent or unknown colour. */
export function hexColor(written: string | undefined): string | undefined {
  const color = written?.trim().toLowerCase() ?? '';
  if (/^#[\da-f]{3}$/.test(color)) return color.slice(1).replace(/./g, '$&$&').toUpperCase();
  if (/^#[\da-f]{6}(?:[\da-f]{2})?$/.test(color)) return color.slice(1, 7).toUpperCase();
  return channelsOf(color)
    ?.map((channel) =>
      Math.round(Math.min(255, Math.max(0, channel)))
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')
    .toUpperCase();
}

function channelsOf(color: string): readonly number[] | undefined {
  if (Object.hasOwn(colorNames, color)) return colorNames[color as keyof typeof colorNames];
  const parts = color.match(/\d{1,9}(?:\.\d+)?%?|\.\d+/g) ?? [];
  const [a, b, c, alpha] = parts.map(Number.parseFloat);
  if (a === undefined || b === undefined || c === undefined || alpha === 0) return undefined;
  if (color.startsWith('rgb'))
    return [a, b, c].map((value) => (parts[0]?.endsWith('%') ? value * 2.55 : value));
  if (!color.startsWith('hsl')) return undefined;

  const lightness = c / 100;
  const reach = (b / 100) * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((offset) => {
    const sector = (offset + a / 30) % 12;
    return 255 * (lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1)));
  });
}
