import {
  findPlaceholders,
  type PlaceholderReference,
  placeholderText,
} from '@formstage/placeholders';
import {
  compileWordFunction,
  parseWordFunction,
  type WordFunction,
  WordFunctionError,
  type WordFunctionOptions,
  type WordFunctionResult,
} from '@formstage/word-fill-parser';
import type { Rendering } from '../rendering.js';
import type { TemplateField } from '../types.js';

/** A name and a call, or a built-in function without its parentheses, or an open placeholder. */
const LOOKS_LIKE_ONE =
  /^\s*[\p{L}\p{N}_-]+(?:\.\s*\w+\(|\.\w+\s+\(|\.(?:empty|lst\w*|con|cnt|rm[prt]p?|rep|cf|image|b64img|url|cb|row)\s*(?:$|[.)]))|\[%|%\]/iu;
const CANNOT_BE_ONE = /^\s*[\p{L}\p{N}_-]+\s+[\p{L}\p{N}]/u;

/** What an expression gives. `missing` lists what it asked for in vain. */
export interface Outcome {
  readonly result: WordFunctionResult;
  readonly missing: readonly string[];
}

/** What fills a field: a word function, a text with placeholders, or a plain name. */
export interface Expression {
  readonly text: string;
  readonly formFields: readonly string[];
  readonly hasPlaceholders: boolean;
  readonly calls: TemplateField['calls'];
  evaluate(rendering: Rendering): Outcome;
  /** The values that it draws on, before they became text. */
  sources(rendering: Rendering): unknown[];
}

/** An expression; or why the text is none, though it looks like one; or neither. */
export interface Reading {
  readonly expression?: Expression;
  readonly problem?: string;
  /** The text has the form of a word function, so no other text of the field stands in for it. */
  readonly parses?: boolean;
}

const NONE: readonly string[] = [];

export function readExpression(source: string, options: WordFunctionOptions): Reading {
  const text = source.trim();
  if (text === '') return {};
  let tree: WordFunction | undefined;
  try {
    // Prose is common here, and need not wake the parser.
    if (CANNOT_BE_ONE.test(text) && !text.includes('%')) return {};
    tree = parseWordFunction(text);
    return { expression: fromWordFunction(text, tree, options), parses: true };
  } catch (error) {
    if (!(error instanceof WordFunctionError)) throw error;
    const references = tree ? [] : findPlaceholders(source);
    if (references.length > 0) return { expression: fromPlaceholders(source, references) };
    if (!tree && !LOOKS_LIKE_ONE.test(text)) return {};
    const isPlaceholder = !tree && /\[%|%\]/.test(text);
    const problem = isPlaceholder ? 'A placeholder is written [%name%].' : error.message;
    return { problem, parses: tree !== undefined };
  }
}

/** Word allows names that the grammar does not, such as `First name`. */
export function fromName(name: string): Expression {
  return fromWordFunction(name, { field: name, calls: [] }, {});
}

function fromWordFunction(
  text: string,
  tree: WordFunction,
  options: WordFunctionOptions,
): Expression {
  // The table row does the work of row(), before its fields are evaluated.
  const calls = tree.calls.filter(({ name }) => name !== 'row');
  const run = compileWordFunction(
    { field: tree.field, calls },
    // Named all the same, so that a misspelt row() gets its suggestion.
    calls.length === 0 ? {} : { functions: { row: (values) => values, ...options.functions } },
  );
  const formFields = [tree.field];
  return {
    text,
    formFields,
    hasPlaceholders: false,
    calls: tree.calls.map(({ name, args }) => ({ name, args })),
    sources(rendering) {
      if (!calls.some(({ name }) => name === 'lst')) return [rendering.value(tree.field)];
      const choices = rendering.options.fields?.[tree.field]?.options ?? [];
      return choices.map(({ columns }) => Object.values(columns ?? {}));
    },
    evaluate(rendering) {
      const result = run({
        values: rendering.values,
        fields: rendering.options.fields,
        onWarning: ({ code, message }) => rendering.warn(code, message),
      });
      // cb(), cnt(), rmp() and their like have an answer for a field that was not sent.
      const isAnswered =
        result.values.length > 0 || result.type === 'checkbox' || result.type === 'removal';
      const isMissing = !isAnswered && rendering.value(tree.field) === undefined;
      return { result, missing: isMissing ? formFields : NONE };
    },
  };
}

function fromPlaceholders(text: string, references: PlaceholderReference[]): Expression {
  const formFields = references.filter(({ kind }) => kind === 'form').map(({ name }) => name);
  return {
    text,
    formFields: [...new Set(formFields)],
    hasPlaceholders: true,
    calls: [],
    sources: ({ placeholders }) => [
      placeholders.evaluate(text.trim(), { unknown: 'empty', onUnknown: () => {} }),
    ],
    evaluate(rendering) {
      const missing: string[] = [];
      const ofThisRow = (whole: string, { kind, name }: PlaceholderReference): string =>
        kind === 'form' && Array.isArray(rendering.form[name])
          ? placeholderText(rendering.value(name))
          : whole;
      const filled = rendering.placeholders.replaceAll(
        text,
        rendering.values === rendering.form ? 'plain' : ofThisRow,
        {
          unknown: rendering.options.missing ?? 'empty',
          onUnknown: (reference) => missing.push(reference.text),
        },
      );
      return { result: { type: 'text', values: [filled], text: filled }, missing };
    },
  };
}
