/** A stretch of the source text, as offsets from 0; `end` is exclusive. */
export interface WordFunctionSpan {
  readonly start: number;
  readonly end: number;
}

/** One `.name(args#mapsTo)` of a chain. */
export interface WordFunctionCall {
  /** Always in lower case. */
  readonly name: string;
  readonly args: readonly string[];
  /** The values after `#`, if there is one. */
  readonly mapsTo?: readonly string[];
  /** From the name to the closing parenthesis. Trees built by hand may leave it out. */
  readonly span?: WordFunctionSpan;
}

/** A field name and the calls that its values pass through. */
export interface WordFunction {
  readonly field: string;
  readonly calls: readonly WordFunctionCall[];
  /** Without the spaces around the expression. Trees built by hand may leave it out. */
  readonly span?: WordFunctionSpan;
}

/** What field and function names are made of. */
export const NAME_PATTERN = '[\\p{L}\\p{M}\\p{N}_-]+';
