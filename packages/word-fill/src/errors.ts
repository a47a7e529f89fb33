/** What a warning is about. Under `strict` it is the code of the error. */
export type WordFillWarningCode =
  | 'MISSING_VALUE'
  | 'BROKEN_EXPRESSION'
  | 'MISPLACED_FIELD'
  | 'CHARACTERS_DROPPED'
  | 'OPTION_NOT_FOUND'
  | 'COLUMN_NOT_FOUND'
  | 'NOT_A_NUMBER'
  | 'NOT_A_DATE'
  | 'LINK_REFUSED'
  | 'IMAGE_FAILED'
  | 'HTML_TOO_COMPLEX';

/** Something that did not stop the fill, but left the document other than its author meant. */
export interface WordFillWarning {
  readonly code: WordFillWarningCode;
  readonly message: string;
}

/** Why a template could not be read, filled or converted. */
export type WordFillErrorCode =
  | 'NOT_A_WORD_FILE'
  | 'TEMPLATE_TRUNCATED'
  | 'TEMPLATE_DAMAGED'
  | 'TEMPLATE_ENCRYPTED'
  | 'TEMPLATE_IS_RTF'
  | 'TEMPLATE_IS_WORD_97'
  | 'TEMPLATE_HAS_DTD'
  | 'TEMPLATE_LIMIT'
  | 'OFFICE_NOT_FOUND'
  | 'OFFICE_TIMEOUT'
  | 'OFFICE_FAILED'
  | 'OFFICE_CLOSED'
  | WordFillWarningCode;

/** A template could not be read, filled or converted. Branch on `code`. */
export class WordFillError extends Error {
  override readonly name = 'WordFillError';
  readonly code: WordFillErrorCode;
  /** Under `strict`, everything that would have been a warning. */
  readonly warnings: readonly WordFillWarning[];

  constructor(
    code: WordFillErrorCode,
    message: string,
    options: { cause?: unknown; warnings?: readonly WordFillWarning[] } = {},
  ) {
    super(message, options);
    this.code = code;
    this.warnings = options.warnings ?? [];
  }
}

export function damaged(reason: string, cause?: unknown): WordFillError {
  const message = `The Word file is damaged: ${reason}. Open it in Word and save it again.`;
  return new WordFillError('TEMPLATE_DAMAGED', message, cause === undefined ? {} : { cause });
}

export function notWord(reason: string): WordFillError {
  return new WordFillError('NOT_A_WORD_FILE', `This is not a Word document: ${reason}.`);
}

export function truncated(): WordFillError {
  const message = 'The Word file is cut short: its end is missing. Copy or download it again.';
  return new WordFillError('TEMPLATE_TRUNCATED', message);
}

export function encrypted(): WordFillError {
  const message = 'The Word file is password-protected. Save a copy without the password.';
  return new WordFillError('TEMPLATE_ENCRYPTED', message);
}

/** A stranger's value as a message shows it: short, and on one line. */
export function excerpt(value: string): string {
  return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
}
