/** Why a text could not be filled. */
export type PlaceholderErrorCode =
  'UNKNOWN_PLACEHOLDER' | 'UNKNOWN_ESCAPER' | 'TEMPLATE_CYCLE' | 'TEMPLATE_LIMIT' | 'SQL_POSITION';

/** A text could not be filled. Branch on `code`. */
export class PlaceholderError extends Error {
  override readonly name = 'PlaceholderError';
  readonly code: PlaceholderErrorCode;
  /** The placeholder at fault, as it was written. */
  readonly placeholder: string | undefined;

  constructor(code: PlaceholderErrorCode, message: string, placeholder?: string) {
    super(message);
    this.code = code;
    this.placeholder = placeholder;
  }
}
