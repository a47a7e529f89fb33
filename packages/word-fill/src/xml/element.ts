import { unescapeXml } from './escape.js';

const ATTRIBUTE = /\s+([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;

/**
 * An element as offsets into its source. Nothing is decoded until asked for, and whatever is not
 * changed is written back by slicing, byte for byte.
 */
export class XmlElement {
  readonly source: string;
  readonly name: string;
  readonly start: number;
  readonly contentStart: number;
  contentEnd: number;
  end: number;
  parent: XmlElement | undefined;
  first: XmlElement | undefined = undefined;
  next: XmlElement | undefined = undefined;

  constructor(source: string, name: string, start: number, tagEnd: number, parent?: XmlElement) {
    this.source = source;
    this.name = name;
    this.start = start;
    this.contentStart = tagEnd;
    this.contentEnd = tagEnd;
    this.end = tagEnd;
    this.parent = parent;
  }

  get xml(): string {
    return this.source.slice(this.start, this.end);
  }

  get text(): string {
    return unescapeXml(this.source.slice(this.contentStart, this.contentEnd));
  }

  get localName(): string {
    return this.name.slice(this.name.indexOf(':') + 1);
  }

  /** The start tag, opened if the element was written as `<a/>`. */
  get startTag(): string {
    return this.end === this.contentStart
      ? `${this.source.slice(this.start, this.end - 2)}>`
      : this.source.slice(this.start, this.contentStart);
  }

  get endTag(): string {
    return `</${this.name}>`;
  }

  attribute(name: string): string | undefined {
    const { source } = this;
    const from = this.start + 1 + this.name.length;
    // The usual case, and without a match object: it comes first, as Word writes it.
    const equals = from + 1 + name.length;
    if (
      source.startsWith('="', equals) &&
      source.charCodeAt(from) === 32 &&
      source.startsWith(name, from + 1)
    ) {
      return unescapeXml(source.slice(equals + 2, source.indexOf('"', equals + 2)));
    }
    ATTRIBUTE.lastIndex = from;
    for (let match = ATTRIBUTE.exec(source); match; match = ATTRIBUTE.exec(source)) {
      if (match[1] === name) return unescapeXml(match[2] ?? match[3] ?? '');
    }
    return undefined;
  }

  child(name: string): XmlElement | undefined {
    let child = this.first;
    while (child && child.name !== name) child = child.next;
    return child;
  }

  /** The `w:val` of a child, which is how Word stores most settings. */
  setting(name: string): string | undefined {
    return this.child(name)?.attribute('w:val');
  }

  children(name?: string): XmlElement[] {
    const children: XmlElement[] = [];
    for (let child = this.first; child; child = child.next) {
      if (name === undefined || child.name === name) children.push(child);
    }
    return children;
  }

  /** The first element of that name at any depth. */
  find(name: string): XmlElement | undefined {
    for (let child = this.first; child; child = child.next) {
      const found = child.name === name ? child : child.find(name);
      if (found) return found;
    }
    return undefined;
  }
}
