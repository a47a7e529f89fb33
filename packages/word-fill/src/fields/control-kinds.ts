import type { WordFunctionResult } from '@formstage/word-fill-parser';
import { EMU_PER_PIXEL } from '../content/drawing.js';
import { type FieldStyle, showResult } from '../content/show-result.js';
import { fontRuns } from '../content/symbols.js';
import type { Rendering } from '../rendering.js';
import type { XmlElement } from '../xml/element.js';
import { findChoice, isTicked } from './choices.js';
import { formatDate } from './formats/date-picture.js';
import { warnOfUnread } from './typed-values.js';

/** A data binding would put the old value back when Word opens the document. */
const DROPPED = ['showingPlcHdr', 'dataBinding'];

/** The children of `w:sdtPr` and the content of a filled control; nothing if the result does not fit. */
type FillControl = (
  result: WordFunctionResult,
  rendering: Rendering,
) => { settings: string; runs: string } | undefined;

const childNamed = (parent: XmlElement, ...names: string[]): XmlElement | undefined =>
  parent.children().find(({ localName }) => names.includes(localName));

/** A control's settings, with other XML in place of the element that gives its kind. */
function settingsWriter(settings: XmlElement, kind?: XmlElement): (xml?: string) => string {
  const kept = settings.children().filter(({ localName }) => !DROPPED.includes(localName));
  const at = kind ? kept.indexOf(kind) : kept.length;
  const join = (elements: XmlElement[]): string => elements.map(({ xml }) => xml).join('');
  const [head, tail] = [join(kept.slice(0, at)), join(kept.slice(at + 1))];
  return (xml = '') => head + xml + tail;
}

export function controlKind(
  settings: XmlElement,
  content: XmlElement,
  style: FieldStyle,
): FillControl {
  const kind = childNamed(
    settings,
    'checkbox',
    'picture',
    'dropDownList',
    'comboBox',
    'date',
    'text',
  );
  const write = settingsWriter(settings, kind);
  if (kind?.localName === 'checkbox') return checkbox(kind, write, style);
  if (kind?.localName === 'picture') return picture(write(kind.xml), content, style);

  const choices = (kind?.children('w:listItem') ?? []).map((item) => {
    const value = item.attribute('w:value') ?? '';
    return { value, text: item.attribute('w:displayText') ?? value };
  });
  const dateFormat = kind?.setting('w:dateFormat');
  const language = kind?.setting('w:lid');
  // The attributes hold the old date or choice.
  const attributes = kind?.localName === 'text' ? ' w:multiLine="1"' : '';
  const inner = kind?.source.slice(kind.contentStart, kind.contentEnd);
  const written = write(kind && `<${kind.name}${attributes}>${inner}${kind.endTag}`);

  return (result, rendering) => {
    if (result.type !== 'text') return undefined;
    const values = result.values.map((value) => {
      if (dateFormat) {
        const locale = rendering.options.locale ?? language;
        const date = formatDate(value, dateFormat, locale);
        if (date === undefined) warnOfUnread('date', value, style.binding.label, rendering, locale);
        return date ?? value;
      }
      return choices.length > 0 ? findChoice(value, choices, style.binding, rendering).text : value;
    });
    const runs = showResult({ type: 'text', values, text: values.join(',') }, style, rendering);
    // An empty control would show its prompt again.
    return runs === '' ? undefined : { settings: written, runs };
  };
}

function checkbox(
  kind: XmlElement,
  write: (xml: string) => string,
  style: FieldStyle,
): FillControl {
  const prefix = kind.name.slice(0, -kind.localName.length);
  const states = kind.children().filter(({ localName }) => localName !== 'checked');
  const filled = (checked: boolean): ReturnType<FillControl> => {
    const state = childNamed(kind, checked ? 'checkedState' : 'uncheckedState');
    const code = Number.parseInt(state?.attribute(`${prefix}val`) ?? '', 16) & 0xffff;
    const font = state?.attribute(`${prefix}font`) ?? 'MS Gothic';
    const symbol = String.fromCharCode(code || (checked ? 0x2612 : 0x2610));
    const flag = `<${prefix}checked ${prefix}val="${Number(checked)}"/>`;
    return {
      settings: write(kind.startTag + flag + states.map(({ xml }) => xml).join('') + kind.endTag),
      runs: fontRuns([symbol], font, style.properties),
    };
  };
  const [on, off] = [filled(true), filled(false)];
  return (result) => (isTicked(result) ? on : off);
}

/** The new picture is as wide as the one it replaces, unless the tag gives a size. */
function picture(settings: string, content: XmlElement, style: FieldStyle): FillControl {
  const widthPx = Number(content.find('wp:extent')?.attribute('cx')) / EMU_PER_PIXEL || undefined;
  return (result, rendering) => {
    if (result.type !== 'text' && result.type !== 'image') return undefined;
    const source = /^\s*https?:/i.test(result.text) ? 'url' : 'base64';
    const image: WordFunctionResult =
      result.type === 'image' ? result : { ...result, type: 'image', source, widthPx };
    const runs = showResult(image, style, rendering);
    return { settings, runs };
  };
}
