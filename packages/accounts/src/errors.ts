/** What went wrong. The README says when each is thrown. */
export type AccountsErrorCode =
  | 'SIGN_IN_FAILED'
  | 'TOO_MANY_ATTEMPTS'
  | 'DIRECTORY_UNAVAILABLE'
  | 'INVALID_RESET_TOKEN'
  | 'INVALID_PASSWORD'
  | 'INVALID_INPUT'
  | 'NAME_TAKEN'
  | 'NOT_FOUND'
  | 'IN_USE'
  | 'DIRECTORY_USER'
  | 'NOT_CONFIGURED'
  | 'STORE_FAILED';

/** Every error of this package. Its message never holds a password, hash or token. */
export class AccountsError extends Error {
  override readonly name = 'AccountsError';
  /** With `INVALID_INPUT`: the option or property at fault. */
  readonly field: string | undefined;
  /** With `TOO_MANY_ATTEMPTS`: how long to wait. */
  readonly retryAfterMs: number | undefined;

  constructor(
    readonly code: AccountsErrorCode,
    message: string,
    options: ErrorOptions & { field?: string; retryAfterMs?: number } = {},
  ) {
    super(message, options);
    this.field = options.field;
    this.retryAfterMs = options.retryAfterMs;
  }
}

export function invalid(field: string, requirement: string): AccountsError {
  return new AccountsError('INVALID_INPUT', `${field} must be ${requirement}.`, { field });
}

export function notFound(kind: string, name: unknown): AccountsError {
  return new AccountsError('NOT_FOUND', `There is no ${kind} ${JSON.stringify(name)}.`);
}

export function taken(what: string, options?: ErrorOptions): AccountsError {
  return new AccountsError('NAME_TAKEN', `${what} is already taken.`, options);
}

export function messageOf(error: unknown): string {
  const { message, code } = Object(error) as NodeJS.ErrnoException;
  return String(message || code || error).trim();
}
