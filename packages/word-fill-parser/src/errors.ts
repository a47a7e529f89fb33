/** Why a word function was refused. */
export type WordFunctionErrorCode =
  'WORD_FUNCTION_SYNTAX' | 'WORD_FUNCTION_UNKNOWN' | 'WORD_FUNCTION_ARGUMENTS';

interface Details {
  offset: number;
  expected: string;
  suggestion?: string | undefined;
}

/** A word function that cannot be read, or that calls a function wrongly. */
export class WordFunctionError extends Error {
  override readonly name = 'WordFunctionError';
  readonly code: WordFunctionErrorCode;
  /** Counted from 1. */
  readonly column: number;
  /** What should stand at that column, in words. */
  readonly expected: string;
  /** The known function nearest to a misspelt name. */
  readonly suggestion: string | undefined;

  constructor(code: WordFunctionErrorCode, problem: string, details: Details) {
    const hint = details.suggestion === undefined ? '' : ` Did you mean ${details.suggestion}()?`;
    super(`Column ${details.offset + 1}: ${problem}.${hint}`);
    this.code = code;
    this.column = details.offset + 1;
    this.expected = details.expected;
    this.suggestion = details.suggestion;
  }
}

export function syntaxError(
  source: string,
  offset: number,
  expected: string,
  suggestion?: string,
): WordFunctionError {
  const [character] = source.slice(offset, offset + 2);
  const found = character === undefined ? 'the text ends' : `found ${JSON.stringify(character)}`;
  return new WordFunctionError('WORD_FUNCTION_SYNTAX', `expected ${expected}, but ${found}`, {
    offset,
    expected,
    suggestion,
  });
}
