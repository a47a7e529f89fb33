import { ARIAL_WIDTHS } from './arial-widths.js';

/** Gives the width of one line of text, in pixels. */
export type TextMeasurer = (text: string, fontSize: number) => number;

const INVISIBLE = /[\p{Mn}\p{Me}\p{Cf}\p{Emoji_Modifier}]/u;
const EMOJI = /[\p{Extended_Pictographic}\p{Regional_Indicator}]/u;

/** Characters that are one em wide, and between which a line may break. */
export const CJK = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\u30fb\u30fc\uff01-\uff60`;
const FULL_WIDTH = /* @__PURE__ */ new RegExp(`[${CJK}]`, 'u');

/** Measures as Arial does, without kerning. Other scripts get a generous estimate. */
export function measureArial(text: string, fontSize: number): number {
  let width = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index) ?? 0;
    if (code > 0xffff) index++;
    width += knownWidth(code) || estimatedWidth(String.fromCodePoint(code));
  }
  return (width * fontSize) / 1000;
}

function knownWidth(code: number): number | undefined {
  for (const { first, widths } of ARIAL_WIDTHS) {
    if (code < first + widths.length) return code < first ? undefined : widths[code - first];
  }
  return undefined;
}

function estimatedWidth(character: string): number {
  if (INVISIBLE.test(character)) return 0;
  if (FULL_WIDTH.test(character)) return 1000;
  if (EMOJI.test(character)) return 1250;
  // Accented letters, as in Vietnamese, are as wide as their base letter.
  return knownWidth(character.normalize('NFD').codePointAt(0) ?? 0) || 750;
}
