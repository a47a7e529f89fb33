import { posix } from 'node:path';
import { damaged, notWord } from '../errors.js';
import type { TemplateLimits } from '../limits.js';
import type { XmlElement } from '../xml/element.js';
import { type Namespaces, STRICT, TRANSITIONAL } from '../xml/namespaces.js';
import { decodeXml, parseXml } from '../xml/parse.js';
import { withWordPrefix } from '../xml/word-prefix.js';
import { readZip, unpack } from './zip-reader.js';
import { packXml, type ZipEntry } from './zip-writer.js';

export const CONTENT_TYPES = '[Content_Types].xml';

export interface Relationship {
  /** The last step of the type's URI, which Strict and Transitional files share. */
  readonly type: string;
  readonly part: string;
  readonly element: XmlElement;
}

export function relationshipsPart(part: string): string {
  return posix.join(posix.dirname(part), '_rels', `${posix.basename(part)}.rels`);
}

/** The parts of a `.docx` file. Their names ignore case, as the format says. */
export class WordPackage {
  readonly limits: TemplateLimits;
  readonly entries = new Map<string, ZipEntry>();
  readonly mainPart: string;
  readonly namespaces: Namespaces;
  /** What the main part refers to. */
  readonly related: readonly Relationship[];

  constructor(file: Buffer, limits: TemplateLimits) {
    this.limits = limits;
    for (const entry of readZip(file, limits)) this.entries.set(entry.name.toLowerCase(), entry);

    const main = this.relationships('').find(({ type }) => type === 'officeDocument');
    if (!main || !this.has(CONTENT_TYPES)) {
      throw notWord(
        this.has('content.xml')
          ? 'it is an OpenDocument file. Save it as .docx'
          : 'it is a zip archive with no document in it',
      );
    }
    if (!this.has(main.part)) throw damaged(`${main.part} is missing`);
    this.mainPart = main.part;
    const isStrict = main.element.attribute('Type')?.startsWith(STRICT.r);
    this.namespaces = isStrict ? STRICT : TRANSITIONAL;
    this.related = this.relationships(main.part).filter(({ part }) => this.has(part));
  }

  has(part: string): boolean {
    return this.entries.has(part.toLowerCase());
  }

  relatedPart(type: string): string | undefined {
    return this.related.find((relationship) => relationship.type === type)?.part;
  }

  text(part: string): string {
    const entry = this.entries.get(part.toLowerCase());
    if (!entry) throw damaged(`${part} is missing`);
    return decodeXml(unpack(entry), part);
  }

  /** Word's own elements come with the prefix `w`, whichever the file gave them. */
  parse(part: string, text = this.text(part)): XmlElement {
    const root = parseXml(text, part, this.limits);
    const renamed = withWordPrefix(root);
    return renamed === undefined ? root : parseXml(renamed, part, this.limits);
  }

  write(part: string, text: string): void {
    const key = part.toLowerCase();
    this.entries.set(key, packXml(this.entries.get(key)?.name ?? part, text));
  }

  relationships(part: string): Relationship[] {
    const list = part === '' ? '_rels/.rels' : relationshipsPart(part);
    if (!this.has(list)) return [];
    return this.parse(list)
      .children()
      .filter((element) => element.attribute('TargetMode') !== 'External')
      .map((element) => {
        const target = (element.attribute('Target') ?? '').replaceAll('\\', '/');
        const folder = target.startsWith('/') ? '/' : `/${posix.dirname(part)}`;
        const type = element.attribute('Type') ?? '';
        return {
          type: type.slice(type.lastIndexOf('/') + 1),
          part: posix.join(folder, target).slice(1),
          element,
        };
      });
  }
}
