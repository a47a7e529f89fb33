/** The backend cannot start, or has been closed. */
export class PostgresBackendError extends Error {
  override readonly name = 'PostgresBackendError';
  readonly code: 'DATABASE_UNAVAILABLE' | 'DATABASE_TOO_NEW' | 'BACKEND_IN_USE' | 'BACKEND_CLOSED';

  constructor(code: PostgresBackendError['code'], message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export function messageOf(error: unknown): string {
  const { message, code } = Object(error) as NodeJS.ErrnoException;
  return message || code || String(error);
}
