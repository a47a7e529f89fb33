import type { Rendering } from '../rendering.js';
import type { Properties } from '../xml/properties.js';

/** A paragraph or table that a value brings along. */
export type ValueBlock =
  | {
      readonly type: 'paragraph';
      readonly runs: string;
      /** Changes to the field's own paragraph. Without any, it may join the text around the field. */
      readonly properties?: Properties | undefined;
      /** The `w:pPr` to start from, if not that of the field's paragraph. */
      readonly base?: string | undefined;
    }
  | { readonly type: 'table'; readonly xml: string };

/** Runs, or blocks that split the paragraph of their field. */
export type Content = string | readonly ValueBlock[];

/** The hole that a field leaves in a paragraph. */
export interface Slot {
  readonly type: 'slot';
  /** The form fields whose `row()` repeats the table row around it. */
  readonly repeats: readonly string[];
  render(rendering: Rendering): Content;
}

/** XML with no field in it. What it is matters to its neighbours: a cell must end in a paragraph. */
export interface Fixed {
  readonly type: 'fixed';
  readonly is: 'paragraph' | 'table' | 'other';
  readonly xml: string;
}

export interface Paragraph {
  readonly type: 'paragraph';
  readonly startTag: string;
  /** The whole `w:pPr`, or the empty text. */
  readonly properties: string;
  readonly widthTwips: number;
  readonly inlines: readonly (string | Slot | TextBox)[];
}

export interface TextBox {
  readonly type: 'text-box';
  readonly blocks: readonly Block[];
}

export interface Table {
  readonly type: 'table';
  readonly parts: readonly (string | Row)[];
}

export interface Row {
  readonly type: 'row';
  readonly parts: readonly (string | Cell)[];
  readonly repeats: readonly string[];
}

export interface Cell {
  /** The start tag and the properties. */
  readonly head: string;
  readonly blocks: readonly Block[];
  readonly gridColumn: number;
  readonly merge: 'restart' | 'continue' | undefined;
}

/** Blocks that stay as they are unless a field fills them: a content control around paragraphs. */
export interface Replaceable {
  readonly type: 'replaceable';
  readonly original: readonly Block[];
  readonly paragraph: Paragraph;
  stays(rendering: Rendering): boolean;
}

export type Block = Fixed | Paragraph | Table | Replaceable;

/** A part of the file: fixed XML around its body, header, footer or notes. */
export type PartPlan = readonly (string | readonly Block[])[];
