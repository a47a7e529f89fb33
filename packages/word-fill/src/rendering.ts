import { createPlaceholders, type Placeholders } from '@formstage/placeholders';
import type { WordFillWarning, WordFillWarningCode } from './errors.js';
import type { WordPackage } from './package/word-package.js';
import type { FillOptions } from './types.js';

export type Values = Readonly<Record<string, unknown>>;

/** What rendering leaves beside the XML. */
export type Effect =
  | { readonly type: 'warning'; readonly warning: WordFillWarning }
  | { readonly type: 'link'; readonly part: string; readonly id: string; readonly url: string };

/** Bits of `Rendering.removals`. */
export const REMOVE = { paragraph: 1, row: 2, table: 4, followingParagraph: 8 } as const;

/** The state of one pass over a template. */
export class Rendering {
  readonly file: WordPackage;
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
  #lastId: number;

  constructor(file: WordPackage, values: Values, options: FillOptions, highestId: number) {
    this.file = file;
    this.form = values;
    this.values = values;
    this.options = options;
    this.#placeholders = options.placeholders;
    this.#lastId = highestId;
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

  /** A number that no drawing or relationship of the document has. */
  newId(): number {
    return ++this.#lastId;
  }
}
