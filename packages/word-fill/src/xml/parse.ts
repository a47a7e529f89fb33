import { damaged, WordFillError } from '../errors.js';
import { pastLimit, type TemplateLimits, withDefaultLimits } from '../limits.js';

import { XmlElement } from './element.js';

const SLASH = 47;
const GREATER = 62;
const BANG = 33;
const QUESTION = 63;
const SPACE = 32;
const REST_OF_TAG = /[^"'<>]*(?:(?:"[^"<]*"|'[^'<]*')[^"'<>]*){0,1000}>/y;

const FLAT_RUN_PROPERTIES = /<w:rPr>(?:<[\w:]+(?: [\w:]+="[^"<]*"){0,16}\/>){0,64}<\/w:rPr>/y;

/** A part as XML in this package's form (see escape.ts), declared as the UTF-8 that it now is. */
export function decodeXml(bytes: Buffer, part: string): string {
  let utf8 = bytes.subarray(bytes[0] === 0xef ? 3 : 0);
  if (bytes[0] === 0xff || bytes[1] === 0)
    utf8 = Buffer.from(new TextDecoder('utf-16le').decode(bytes));
  else if (bytes[0] === 0xfe || bytes[0] === 0)
    utf8 = Buffer.from(new TextDecoder('utf-16be').decode(bytes));
  const text = utf8.toString('latin1');

  if (/^(?:\s|<\?[^>]*>|<!--(?:[^-]|-[^-]){0,10000}-->){0,1000}<!DOCTYPE/.test(text))
    throw hasDtd(part);
  return text.replace(/^(<\?xml[^>]*encoding=["'])utf-16\w*/i, '$1UTF-8');
}

function hasDtd(part: string): WordFillError {
  const message = `${part} has a document type definition (DTD), which Word files may not have.`;
  return new WordFillError('TEMPLATE_HAS_DTD', message);
}

/**
 * Finds the elements and checks that they nest. A general parser decodes every attribute and
 * text and forgets where they stood; a template needs few of them, and needs the offsets.
 */
export function parseXml(source: string, part: string, limits: TemplateLimits): XmlElement {
  const broken = (at: number): WordFillError => damaged(`${part} has broken XML at offset ${at}`);
  const top = new XmlElement(source, '', 0, 0);
  let parent = top;
  let previous: XmlElement | undefined;
  let depth = 0;
  let count = 0;
  // A document has few names, and one string for each spares the garbage collector.
  const names = new Array<string | undefined>(256);

  for (let at = source.indexOf('<'); at >= 0; ) {
    const marker = source.charCodeAt(at + 1);
    let end: number;
    if (marker === SLASH) {
      end = at + 2 + parent.name.length;
      while (source.charCodeAt(end) <= SPACE) end++;
      if (source.charCodeAt(end++) !== GREATER || !standsAt(source, at + 2, parent.name))
        throw broken(at);
      parent.contentEnd = at;
      parent.end = end;
      previous = parent;
      parent = parent.parent ?? top;
      if (--depth < 0) throw broken(at);
    } else if (marker === BANG || marker === QUESTION) {
      end = endOfMarkup(source, at, part);
      if (end < at) throw broken(at);
    } else {
      let nameEnd = at + 1;
      let code = marker;
      let hash = 0;
      while (code > SPACE && code !== GREATER && code !== SLASH) {
        hash = (hash * 31 + code) & 255;
        code = source.charCodeAt(++nameEnd);
      }
      end = code === GREATER ? nameEnd + 1 : endOfMatch(REST_OF_TAG, source, nameEnd);
      if (end === 0 || nameEnd === at + 1) throw broken(at);
      if (++count > limits.maxElements) throw pastLimit(limits, 'maxElements');

      let name = names[hash];
      if (name?.length !== nameEnd - at - 1 || !standsAt(source, at + 1, name)) {
        name = source.slice(at + 1, nameEnd);
        names[hash] = name;
      }
      const element = new XmlElement(source, name, at, end, parent);
      if (previous) previous.next = element;
      else parent.first = element;
      previous = element;
      if (source.charCodeAt(end - 2) !== SLASH) {
        if (++depth > limits.maxDepth) throw pastLimit(limits, 'maxDepth');
        parent = element;
        previous = undefined;
        // Half of a document's elements are run properties, which are only ever copied whole. Plain
        // ones get no element: see `runProperties`.
        if (name === 'w:r') end = endOfMatch(FLAT_RUN_PROPERTIES, source, end) || end;
      }
    }
    at = source.charCodeAt(end) === 60 ? end : source.indexOf('<', end);
  }
  if (depth > 0 || !top.first || top.first.next) throw broken(source.length);
  top.first.parent = undefined;
  return top.first;
}

/** For XML that has passed the limits once, or that this package wrote. */
export function parseFragment(xml: string): XmlElement {
  const unlimited = withDefaultLimits({ maxDepth: Infinity, maxElements: Infinity });
  return parseXml(xml, 'a fragment', unlimited);
}

function standsAt(source: string, at: number, name: string): boolean {
  for (let index = 0; index < name.length; index++) {
    if (source.charCodeAt(at + index) !== name.charCodeAt(index)) return false;
  }
  return true;
}

/** Zero if the sticky pattern does not match there. */
function endOfMatch(pattern: RegExp, source: string, from: number): number {
  pattern.lastIndex = from;
  pattern.test(source);
  return pattern.lastIndex;
}

function endOfMarkup(source: string, at: number, part: string): number {
  let closer = '?>';
  if (source.startsWith('<!--', at)) closer = '-->';
  else if (source.startsWith('<![CDATA[', at)) closer = ']]>';
  else if (source.startsWith('<!', at)) throw hasDtd(part);
  const found = source.indexOf(closer, at);
  return found < 0 ? -1 : found + closer.length;
}
