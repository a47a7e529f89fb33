import { type Escaper, joinerFor } from './escaping/escapers.js';
import { joinSql, type SqlStatement } from './escaping/sql.js';
import {
  expand,
  type Piece,
  type ReplaceOptions,
  type UnknownPlaceholderOptions,
} from './expand.js';
import type { PlaceholderKind } from './scan.js';
import type { PlaceholderSources } from './sources.js';
import { type PlaceholderMarks, replaceMarked } from './string-fields.js';

/** The values, and what to do with placeholders that have none. */
export interface PlaceholdersOptions extends PlaceholderSources, UnknownPlaceholderOptions {}

/** Settings for `toSql`. */
export interface ToSqlOptions extends ReplaceOptions {
  /** Writes the marker of a parameter, counted from 1. Default: `$1`, `$2`… */
  marker?: (position: number) => string;
}

type ReplaceKind = (
  text: string,
  escaper?: Escaper,
  options?: Omit<ReplaceOptions, 'kinds'>,
) => string;

/** Fills texts from one set of values. The default escaper is `plain`. */
export interface Placeholders {
  /** Replaces placeholders of every kind in one pass. */
  replaceAll(text: string, escaper?: Escaper, options?: ReplaceOptions): string;
  /** Replaces `[%name%]` only. */
  replaceForm: ReplaceKind;
  /** Replaces `[%$NAME%]` only, leaving the names that the session answers. */
  replaceSystem: ReplaceKind;
  /** Replaces only those `[%$NAME%]` that the session answers. */
  replaceSession: ReplaceKind;
  /** Replaces `[%$$name%]` only. */
  replaceTemplate: ReplaceKind;
  /** Replaces `[%$I18N.key%]` only. */
  replaceI18n: ReplaceKind;
  /** Replaces `[%$CONTEXT.key%]` only, from `options.context`. */
  replaceContext: ReplaceKind;
  /**
   * Fills the marked fields of a model in place, through nested objects and lists. A class may
   * carry its marks in a static `placeholderMarks`. Context placeholders stay as they are unless
   * `options.context` is given.
   */
  replaceStringFields(
    model: object | null | undefined,
    marks?: PlaceholderMarks,
    options?: ReplaceOptions,
  ): void;
  /** Turns each value into a bound parameter. */
  toSql(text: string, options?: ToSqlOptions): SqlStatement;
  /** The value itself (a list, a number…) if the text is one placeholder; else the filled text. */
  evaluate(text: string, options?: ReplaceOptions): unknown;
}

const kindsButContext: PlaceholderKind[] = ['form', 'system', 'session', 'template', 'i18n'];

/** Makes a replacer. It reads the sources at each call, so it sees later changes to them. */
export function createPlaceholders(sources: PlaceholdersOptions = {}): Placeholders {
  function piecesOf(text: string, options: ReplaceOptions = {}): Piece[] {
    const { unknown = sources.unknown, onUnknown = sources.onUnknown, context, kinds } = options;
    return expand(text, sources, { unknown, onUnknown, context, kinds });
  }

  function replaceAll(text: string, escaper: Escaper = 'plain', options?: ReplaceOptions): string {
    const join = joinerFor(escaper);
    return text.includes('[%') ? join(piecesOf(text, options)) : text;
  }

  const only =
    (kind: PlaceholderKind): ReplaceKind =>
    (text, escaper, options) =>
      replaceAll(text, escaper, { ...options, kinds: [kind] });

  return {
    replaceAll,
    replaceForm: only('form'),
    replaceSystem: only('system'),
    replaceSession: only('session'),
    replaceTemplate: only('template'),
    replaceI18n: only('i18n'),
    replaceContext: only('context'),
    replaceStringFields(model, marks, options = {}) {
      if (model === null || model === undefined) return;
      replaceMarked(model, marks, (text, { escaper, kinds = options.kinds }) => {
        const withoutContext = kindsButContext.filter((kind) => kinds?.includes(kind) ?? true);
        return replaceAll(text, escaper, {
          ...options,
          kinds: options.context ? kinds : withoutContext,
        });
      });
    },
    toSql: (text, options) =>
      joinSql(piecesOf(text, options), options?.marker ?? ((position) => `$${position}`)),
    evaluate(text, options) {
      const pieces = piecesOf(text, options);
      const [first] = pieces;
      return pieces.length === 1 && typeof first === 'object'
        ? first.value
        : joinerFor('plain')(pieces);
    },
  };
}
