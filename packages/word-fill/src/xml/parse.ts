import { damaged, WordFillError } from '../errors.js';
import { pastLimit, type TemplateLimits, withDefaultLimits } from '../limits.js';
import { XmlElement } from './element.js';

const SLASH = 47;
const GREATER = 62;
const BANG = 33;
const QUESTION = 63;
const SPACE = 32;
const REST_OF_TAG = /[^"'<>]*(?:(?:"[^"<]*"|'[^'<]*')[^"'<>]*){0,1000}>/y;

/** The text of a part, declared as the UTF-8 that it will be written in. */
export function decodeXml(bytes: Buffer, part: string): string {
  let text: string;
  if (bytes[0] === 0xff || bytes[1] === 0) text = new TextDecoder('utf-16le').decode(bytes);
  else if (bytes[0] === 0xfe || bytes[0] === 0) text = new TextDecoder('utf-16be').decode(bytes);
  else text = bytes.toString('utf8', bytes[0] === 0xef ? 3 : 0);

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

  for (let at = source.indexOf('<'); at >= 0; ) {
    const marker = source.charCodeAt(at + 1);
    let end: number;
    if (marker === SLASH) {
      end = at + 2 + parent.name.length;
      while (source.charCodeAt(end) <= SPACE) end++;
      if (source.charCodeAt(end++) !== GREATER || !closes(parent, at)) throw broken(at);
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
      while (code > SPACE && code !== GREATER && code !== SLASH)
        code = source.charCodeAt(++nameEnd);
      end = code === GREATER ? nameEnd + 1 : endOfTag(source, nameEnd);
      if (end === 0 || nameEnd === at + 1) throw broken(at);
      if (++count > limits.maxElements) throw pastLimit(limits, 'maxElements');

      const element = new XmlElement(source, source.slice(at + 1, nameEnd), at, end, parent);
      if (previous) previous.next = element;
      else parent.first = element;
      previous = element;
      if (source.charCodeAt(end - 2) !== SLASH) {
        if (++depth > limits.maxDepth) throw pastLimit(limits, 'maxDepth');
        parent = element;
        previous = undefined;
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

function closes({ source, name, start }: XmlElement, at: number): boolean {
  for (let index = 0; index < name.length; index++) {
    if (source.charCodeAt(at + 2 + index) !== source.charCodeAt(start + 1 + index)) return false;
  }
  return true;
}

/** Zero if the tag does not end. */
function endOfTag(source: string, from: number): number {
  REST_OF_TAG.lastIndex = from;
  REST_OF_TAG.test(source);
  return REST_OF_TAG.lastIndex;
}

function endOfMarkup(source: string, at: number, part: string): number {
  let closer = '?>';
  if (source.startsWith('<!--', at)) closer = '-->';
  else if (source.startsWith('<![CDATA[', at)) closer = ']]>';
  else if (source.startsWith('<!', at)) throw hasDtd(part);
  const found = source.indexOf(closer, at);
  return found < 0 ? -1 : found + closer.length;
}
