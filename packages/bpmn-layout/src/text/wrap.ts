import { checkLength } from '../checks.js';
import { type LayoutSize, roundUpToEven } from '../geometry.js';
import { CJK, type TextMeasurer } from './measure.js';

/** Text that has been broken into lines. */
export interface WrappedText {
  readonly lines: readonly string[];
  readonly fontSize: number;
  /** From one baseline to the next, in pixels. */
  readonly lineHeight: number;
}

export interface TextBox extends WrappedText, LayoutSize {
  /** Whether a word had to be cut. */
  readonly cutsWord: boolean;
}

export interface TextSettings {
  fontSize: number;
  maxWidth: number;
  lineHeight?: number | undefined;
}

const SOFT_HYPHEN = '\u00ad';
const OPENING = '(（「『【〈《〔［｛“‘';
const CLOSING = String.raw`)）」』】〉》〕］｝”’、。，．・：；！？ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ,.:;!?\p{M}`;

/**
 * The units that stay together: spaces, a CJK character with the punctuation that clings to it, or
 * a word up to a hyphen. A leading hyphen is a minus sign.
 */
const UNIT = /* @__PURE__ */ new RegExp(
  String.raw` +|[${OPENING}]{0,3}[${CJK}][${CLOSING}]*|-*[^ \-\u00ad\u200b${CJK}]*[\-\u00ad\u200b]*`,
  'gu',
);

/** What a reader sees as one character. `Intl.Segmenter` is quadratic on Node 20. */
const CLUSTER = /\p{Regional_Indicator}{2}|.(?:\p{M}|\p{Emoji_Modifier}|\u200d.)*/gsu;

/** Fills each line greedily. A word is cut only if it is wider than a whole line. */
export function wrapText(text: string, settings: TextSettings, measure: TextMeasurer): TextBox {
  const { fontSize, maxWidth, lineHeight = (fontSize * 12) / 10 } = settings;
  const widthOf = (part: string): number =>
    checkLength('The result of measureText', measure(part, fontSize));
  const lines: string[] = [];
  let cutsWord = false;
  let line = '';
  let used = 0;
  let endsInSoftHyphen = false;

  function endLine(hyphenate: boolean): void {
    lines.push(hyphenate ? `${line}-` : line);
    line = '';
    used = 0;
  }

  function append(space: string, part: string, width: number, reserve: number): void {
    const gap = space === '' ? 0 : widthOf(' ');
    if (line !== '' && used + gap + width + reserve > maxWidth)
      endLine(endsInSoftHyphen && space === '');
    used += line === '' ? width : gap + width;
    line += line === '' ? part : space + part;
    endsInSoftHyphen = reserve > 0;
  }

  const trimmed = text.trim();
  for (const paragraph of trimmed === '' ? [] : trimmed.split(/\r\n?|\n/)) {
    let space = '';
    for (const unit of paragraph.replaceAll('\t', ' ').match(UNIT) ?? []) {
      if (unit === '') continue;
      if (unit.startsWith(' ')) {
        space = ' ';
        continue;
      }
      const reserve = unit.endsWith(SOFT_HYPHEN) ? widthOf('-') : 0;
      const word = unit.replaceAll(SOFT_HYPHEN, '');
      const width = widthOf(word);
      if (width + reserve <= maxWidth) append(space, word, width, reserve);
      else {
        cutsWord = true;
        if (line !== '') endLine(endsInSoftHyphen && space === '');
        for (const cluster of word.match(CLUSTER) ?? []) append('', cluster, widthOf(cluster), 0);
      }
      space = '';
    }
    endLine(false);
  }
  const width = lines.reduce((widest, each) => Math.max(widest, widthOf(each)), 0);
  return { lines, fontSize, lineHeight, width, height: lines.length * lineHeight, cutsWord };
}

/** The same text, with its size rounded up for the pixel grid. */
export function onGrid(box: TextBox): TextBox {
  const { lines, fontSize, lineHeight, cutsWord } = box;
  const width = roundUpToEven(box.width);
  return { lines, fontSize, lineHeight, width, height: roundUpToEven(box.height), cutsWord };
}
