import type { WordFunctionCall } from './syntax.js';

/** One choice of a select field. */
export interface WordSelectOption {
  readonly value: string | number;
  readonly text?: string | undefined;
  readonly title?: string | undefined;
  /** By name, or as a list. Either way `col0`, `col1`… count them in order. */
  readonly columns?: Readonly<Record<string, unknown>> | readonly unknown[] | undefined;
}

/** What is known about the form's fields, by name. */
export type WordFieldDefinitions = Readonly<
  Record<string, { readonly options?: readonly WordSelectOption[] | undefined } | null | undefined>
>;

/** Something that did not stop the evaluation, but probably is not what the author meant. */
export interface WordFunctionWarning {
  readonly code: 'OPTION_NOT_FOUND' | 'COLUMN_NOT_FOUND';
  readonly message: string;
  readonly field: string;
}

/** What a word function is evaluated against. */
export interface WordFunctionContext {
  /** The form's values by field name; a repeated field or multiple choice is a list. */
  readonly values: Readonly<Record<string, unknown>>;
  /** Select options, for `lsttxt`, `lsttitle` and `lst`. */
  readonly fields?: WordFieldDefinitions | undefined;
  readonly onWarning?: ((warning: WordFunctionWarning) => void) | undefined;
}

/** How the values are to be shown, or what is to be removed in their place. */
export type WordFunctionEffect =
  | { readonly type: 'text' }
  | { readonly type: 'link' }
  | {
      readonly type: 'image';
      readonly source: 'url' | 'base64';
      readonly widthPx?: number | undefined;
      readonly heightPx?: number | undefined;
    }
  | { readonly type: 'checkbox'; readonly checked: boolean }
  | { readonly type: 'font'; readonly font: string }
  | {
      readonly type: 'removal';
      readonly target: 'paragraph' | 'row' | 'table' | 'table-and-paragraph';
    };

/** The last effect of a chain, with the values that reached its end. */
export type WordFunctionResult = WordFunctionEffect & {
  readonly values: readonly string[];
  /** The values joined by commas. */
  readonly text: string;
};

/**
 * A function of the language. It returns new values, or an effect that leaves the values as they
 * are. A removal ends the chain.
 */
export type WordFunctionImplementation = (
  values: readonly string[],
  call: WordFunctionCall,
  context: WordFunctionContext & { readonly field: string },
) => readonly string[] | WordFunctionEffect;

/** Options of `compileWordFunction`. */
export interface WordFunctionOptions {
  /** Your own functions, by name in any case. They win over built-in ones. */
  readonly functions?: Readonly<Record<string, WordFunctionImplementation>> | undefined;
}
