import { createPlaceholders, type Placeholders } from '@formstage/placeholders';
import type { WordFillWarning, WordFillWarningCode } from './errors.js';
import type { Picture } from './images/picture.js';
import type { PictureStore } from './images/picture-store.js';
import type { Catalog } from './package/catalog.js';
import type { WordPackage } from './package/word-package.js';
import type { FillOptions } from './types.js';

export type Values = Readonly<Record<string, unknown>>;

/** What rendering leaves beside the XML. The last two ask for something, and for another pass. */
export type Effect =
  | { readonly type: 'warning'; readonly warning: WordFillWarning }
  | { readonly type: 'link'; readonly part: string; readonly id: string; readonly url: string }
  | {
      readonly type: 'picture';
      readonly part: string;
      readonly id: string;
      readonly picture: Picture;
    }
  | { readonly type: 'list'; readonly id: number; readonly levels: string }
  | { readonly type: 'download'; readonly url: string }
  | { readonly type: 'load-html' };

/** Bits of `Rendering.removals`. */
export const REMOVE = { paragraph: 1, row: 2, table: 4, followingParagraph: 8 } as const;

/** The state of one pass over a template. */
export class Rendering {
  readonly file: WordPackage;
  readonly catalog: Catalog;
  readonly pictures: PictureStore;
  readonly options: FillOptions;
  /** The values as given. */
  readonly form: Values;
  /** Inside a repeated row, each list is narrowed to that row's item. */
  values: Values;
  /** In order, so that removing a block takes back all it caused: warnings, links, downloads. */
  readonly effects: Effect[] = [];
  /** Set by a field, and cleared by the block that it names. */
  removals = 0;
  part = '';
  /** The room for a picture or table at the current place. */
  widthTwips = 0;
  #placeholders: Placeholders | undefined;
  #lastId = 0;
  #lists = 0;

  constructor(
    template: { file: WordPackage; catalog: Catalog },
    values: Values,
    options: FillOptions,
    pictures: PictureStore,
  ) {
    this.file = template.file;
    this.catalog = template.catalog;
    this.pictures = pictures;
    this.form = values;
    this.values = values;
    this.options = options;
    this.#placeholders = options.placeholders;
  }

  get placeholders(): Placeholders {
    this.#placeholders ??= createPlaceholders({ form: this.form });
    return this.#placeholders;
  }

  value(name: string): unknown {
    return Object.hasOwn(this.values, name) ? (this.values[name] ?? undefined) : undefined;
  }

  warn(code: WordFillWarningCode, message: string): void {
    this.effects.push({ type: 'warning', warning: { code, message } });
  }

  /** Runs something for its result alone. */
  dryRun<T>(work: () => T): T {
    const {
      removals,
      effects: { length },
    } = this;
    const result = work();
    this.removals = removals;
    this.effects.length = length;
    return result;
  }

  /** A number that no drawing or relationship of the document has. */
  newId(): number {
    do this.#lastId++;
    while (this.catalog.usedIds.has(this.#lastId));
    return this.#lastId;
  }

  /** Defines a list from its `w:lvl` elements, and gives its number. */
  addList(levels: string): number {
    const id = this.catalog.highestListId + ++this.#lists;
    this.effects.push({ type: 'list', id, levels });
    return id;
  }
}
