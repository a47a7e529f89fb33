import type { Placeholders } from '@formstage/placeholders';
import type { WordFieldDefinitions, WordFunctionOptions } from '@formstage/word-fill-parser';
import type { WordFillWarning } from './errors.js';
import type { ImageOptions } from './images/options.js';
import type { TemplateLimits } from './limits.js';

/** Options of `compileTemplate`. */
export interface CompileTemplateOptions extends WordFunctionOptions {
  readonly limits?: Partial<TemplateLimits> | undefined;
  /** Converts a Word 97 template, and is not used for any other. See `createOffice`. */
  readonly office?:
    | {
        toDocx(
          bytes: Uint8Array,
          options: { signal?: AbortSignal | undefined },
        ): Promise<Uint8Array>;
      }
    | undefined;
  /** Stops that conversion. */
  readonly signal?: AbortSignal | undefined;
}

/** Options of `template.fill`. */
export interface FillOptions {
  /** Answers `[%…%]`. Default: one whose form is the values. */
  readonly placeholders?: Placeholders | undefined;
  /** Select options by field name, for `lsttxt`, `lsttitle` and `lst`. */
  readonly fields?: WordFieldDefinitions | undefined;
  /** What becomes of a field with no value. Default: `empty`. Both give a warning. */
  readonly missing?: 'empty' | 'keep' | undefined;
  /** Rejects where there would be a warning. Default: false. */
  readonly strict?: boolean | undefined;
  /** False makes merge fields plain text, like all other fields. Default: true. */
  readonly html?: boolean | undefined;
  readonly images?: ImageOptions | undefined;
  /** How values spell numbers and dates, and the language of month and day names. Default: `en`. */
  readonly locale?: string | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** A filled `.docx` file. */
export interface FilledDocument {
  readonly bytes: Uint8Array;
  readonly warnings: readonly WordFillWarning[];
}

/** Where a field stands. Numbers count from 1, within the part. */
export interface TemplateFieldLocation {
  /** The file in the archive, such as `word/header1.xml`. */
  readonly part: string;
  readonly story: 'body' | 'header' | 'footer' | 'footnotes' | 'endnotes';
  readonly paragraph: number;
  /** The innermost table cell, if there is one. */
  readonly cell: Readonly<{ table: number; row: number; column: number }> | undefined;
  readonly inTextBox: boolean;
}

/** One field of a template. */
export interface TemplateField {
  readonly kind: 'text' | 'checkbox' | 'drop-down' | 'merge' | 'content-control';
  /** Word's name for a form field, or the tag of a content control. May be empty. */
  readonly name: string;
  /** The word function, text with placeholders or plain name that fills it; empty if none does. */
  readonly expression: string;
  /** Where in the field the expression was found. */
  readonly source: 'help-text' | 'default-text' | 'instruction' | 'name';
  /** The form fields that it reads, those in its `[%name%]` placeholders included. */
  readonly formFields: readonly string[];
  /** The functions that it calls, in order. Their names are in lower case. */
  readonly calls: readonly Readonly<{ name: string; args: readonly string[] }>[];
  /** The expression, if it is a text with placeholders. */
  readonly placeholderText: string | undefined;
  /** True if it goes by its name alone: without a value it stays as it is, with no warning. */
  readonly optional: boolean;
  readonly location: TemplateFieldLocation;
  /** The location in words, such as `body, table 1, row 2, column 1`. */
  readonly where: string;
  /** What is wrong with it. Every fill repeats these as warnings. */
  readonly problems: readonly WordFillWarning[];
}

/** A compiled template. It never changes, so any number of fills may share it. */
export interface WordTemplate {
  /** In reading order: the body, then headers, footers and notes. */
  readonly fields: readonly TemplateField[];
  /** The calls of `lsttxt`, `lsttitle` and `lst` that these select options can never answer. */
  checkOptions(fields: WordFieldDefinitions | undefined): WordFillWarning[];
  /**
   * Makes one document. A repeated field or multiple choice is a list.
   *
   * @throws {WordFillError} Under `strict`, with the code of the first warning.
   */
  fill(values: Readonly<Record<string, unknown>>, options?: FillOptions): Promise<FilledDocument>;
}
