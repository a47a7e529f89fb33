import { posix } from 'node:path';
import type { Picture } from '../images/picture.js';
import type { Effect, Rendering } from '../rendering.js';
import { applyEdits, cut, insertInto } from '../xml/edits.js';
import { escapeXml } from '../xml/escape.js';
import { CONTENT_TYPES, relationshipsPart, type WordPackage } from './word-package.js';
import { packXml, storeBytes, writeZip, type ZipEntry } from './zip-writer.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const NUMBERING = 'application/vnd.openxmlformats-officedocument.wordprocessingml.numbering+xml';

/** A filled file: the template's entries, the rendered parts, and what those refer to. */
export class OutputPackage {
  readonly #file: WordPackage;
  readonly #rendering: Rendering;
  readonly #entries: Map<string, ZipEntry>;
  /** New `Relationship` elements, by the part that uses them. */
  readonly #relationships = new Map<string, string>();
  readonly #media = new Map<Picture, string>();
  /** New content types, by part. */
  readonly #types = new Map<string, string>();

  constructor(rendering: Rendering) {
    this.#rendering = rendering;
    this.#file = rendering.file;
    this.#entries = new Map(rendering.file.entries);
  }

  write(part: string, xml: string): void {
    const key = part.toLowerCase();
    this.#entries.set(key, packXml(this.#entries.get(key)?.name ?? part, xml));
  }

  finish(): Uint8Array {
    const lists: Extract<Effect, { type: 'list' }>[] = [];
    for (const effect of this.#rendering.effects) {
      if (effect.type === 'list') lists.push(effect);
      else if (effect.type === 'link')
        this.#relate(effect.part, effect.id, 'hyperlink', effect.url);
      else if (effect.type === 'picture') {
        this.#relate(effect.part, effect.id, 'image', this.#store(effect.picture));
      }
    }
    if (lists.length > 0) this.#addLists(lists);
    for (const [part, xml] of this.#relationships) {
      const list = relationshipsPart(part);
      const empty = `${DECLARATION}<Relationships xmlns="${PACKAGE}/relationships"/>`;
      const root = this.#file.parse(list, this.#file.has(list) ? undefined : empty);
      this.write(list, insertInto(root, withPrefixOf(root.name, xml)));
    }
    if (this.#types.size > 0) this.#declareTypes();
    return writeZip([...this.#entries.values()]);
  }

  #relate(part: string, id: string, type: string, target: string): void {
    const isExternal = type === 'hyperlink';
    const path = isExternal ? target : posix.relative(`/${posix.dirname(part)}`, `/${target}`);
    const mode = isExternal ? ' TargetMode="External"' : '';
    const xml = `<Relationship Id="${id}" Type="${this.#file.namespaces.r}/${type}" Target="${escapeXml(path)}"${mode}/>`;
    this.#relationships.set(part, (this.#relationships.get(part) ?? '') + xml);
  }

  #newPart(name: (number: number) => string): string {
    for (let number = this.#types.size + 1; ; number++) {
      const part = posix.join(posix.dirname(this.#file.mainPart), name(number));
      if (!this.#entries.has(part.toLowerCase())) return part;
    }
  }

  #store(picture: Picture): string {
    let part = this.#media.get(picture);
    if (part === undefined) {
      part = this.#newPart((number) => `media/filled${number}.${picture.format}`);
      this.#entries.set(part.toLowerCase(), storeBytes(part, picture.bytes));
      this.#types.set(part, `image/${picture.format}`);
      this.#media.set(picture, part);
    }
    return part;
  }

  #addLists(lists: readonly { id: number; levels: string }[]): void {
    const file = this.#file;
    const existing = file.relatedPart('numbering');
    const usual = posix.join(posix.dirname(file.mainPart), 'numbering.xml');
    const part =
      existing ?? (file.has(usual) ? this.#newPart((number) => `numbering${number}.xml`) : usual);
    if (!existing) {
      this.#relate(file.mainPart, `rId${this.#rendering.newId()}`, 'numbering', part);
      this.#types.set(part, NUMBERING);
    }
    const empty = `${DECLARATION}<w:numbering xmlns:w="${file.namespaces.w}"/>`;
    const root = file.parse(part, existing ? undefined : empty);
    // All definitions come before all instances, so both go in where the instances start.
    const definitions = lists.map(
      ({ id, levels }) => `<w:abstractNum w:abstractNumId="${id}">${levels}</w:abstractNum>`,
    );
    const instances = lists.map(
      ({ id }) => `<w:num w:numId="${id}"><w:abstractNumId w:val="${id}"/></w:num>`,
    );
    const before = root.child('w:num') ?? root.child('w:numIdMacAtCleanup');
    this.write(part, insertInto(root, definitions.join('') + instances.join(''), before));
  }

  #declareTypes(): void {
    const types = this.#file.parse(CONTENT_TYPES);
    // Some writers declare parts that they never wrote.
    const stale = types
      .children()
      .filter((type) => this.#types.has(type.attribute('PartName')?.slice(1) ?? ''));
    const root =
      stale.length === 0
        ? types
        : this.#file.parse(CONTENT_TYPES, applyEdits(types.source, stale.map(cut)));
    const overrides = [...this.#types].map(
      ([part, type]) => `<Override PartName="/${escapeXml(part)}" ContentType="${type}"/>`,
    );
    this.write(CONTENT_TYPES, insertInto(root, withPrefixOf(root.name, overrides.join(''))));
  }
}

function withPrefixOf(name: string, emptyElements: string): string {
  return emptyElements.replaceAll('<', `<${name.slice(0, name.indexOf(':') + 1)}`);
}
