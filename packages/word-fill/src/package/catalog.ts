import { relationshipsPart, type WordPackage } from './word-package.js';

const STORIES = ['header', 'footer', 'footnotes', 'endnotes', 'comments'];

/** What a template already has. Plain text needs none of it, so each part is read on first use. */
export class Catalog {
  readonly #file: WordPackage;
  #usedIds: Set<number> | undefined;
  #styles: Map<string, string> | undefined;
  #highestListId: number | undefined;

  constructor(file: WordPackage) {
    this.#file = file;
  }

  /** The numbers of drawings, relationships, bookmarks and tracked changes. */
  get usedIds(): ReadonlySet<number> {
    if (this.#usedIds) return this.#usedIds;
    const file = this.#file;
    const others = file.related
      .filter(({ type }) => STORIES.includes(type))
      .map(({ part }) => part);
    this.#usedIds = new Set(
      [file.mainPart, ...others]
        .flatMap((part) => [part, relationshipsPart(part)])
        .filter((part) => file.has(part))
        .flatMap((part) =>
          Array.from(file.text(part).matchAll(/\bid\s*=\s*["'](?:rId)?(\d+)/gi), ([, id]) =>
            Number(id),
          ),
        ),
    );
    return this.#usedIds;
  }

  /** By its built-in name, such as `heading 1`. The id is in the language of the author's Word. */
  styleId(name: string): string | undefined {
    if (!this.#styles) {
      const part = this.#file.relatedPart('styles');
      const styles = part ? this.#file.parse(part).children('w:style') : [];
      this.#styles = new Map(
        styles.map((style) => [
          style.setting('w:name')?.toLowerCase() ?? '',
          style.attribute('w:styleId') ?? '',
        ]),
      );
    }
    return this.#styles.get(name);
  }

  get highestListId(): number {
    if (this.#highestListId === undefined) {
      const part = this.#file.relatedPart('numbering');
      this.#highestListId = (part ? this.#file.parse(part).children() : [])
        .map((list) => Number(list.attribute('w:numId') ?? list.attribute('w:abstractNumId')) || 0)
        .reduce((a, b) => Math.max(a, b), 0);
    }
    return this.#highestListId;
  }
}
