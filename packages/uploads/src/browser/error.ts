import type { UploadErrorCode } from '../errors.js';

type Code = UploadErrorCode | 'NETWORK_FAILED' | 'UNEXPECTED_ANSWER' | 'FILE_UNREADABLE';

/** Why a file did not reach the server. `code` is the server's, or one of the client's three. */
export class UploadFailedError extends Error {
  override readonly name = 'UploadFailedError';
  readonly code: Code;
  /** The HTTP status, or 0 if there was no answer. */
  readonly status: number;

  constructor(code: Code, message: string, details: { status?: number; cause?: unknown } = {}) {
    super(message, details);
    this.code = code;
    this.status = details.status ?? 0;
  }
}

export function asFailure(cause: unknown): UploadFailedError {
  if (cause instanceof UploadFailedError) return cause;
  return new UploadFailedError('NETWORK_FAILED', 'The server could not be reached.', { cause });
}

export function endsSession({ code }: UploadFailedError): boolean {
  return ['SESSION_NOT_FOUND', 'UPLOAD_DAMAGED', 'TOO_MANY_CHANGES'].includes(code);
}

/** Only another file helps. */
export function isFinal({ code }: UploadFailedError): boolean {
  return code === 'FILE_TOO_LARGE' || code === 'EXTENSION_NOT_ALLOWED';
}

export function mayPass(error: UploadFailedError): boolean {
  const passing = ['NETWORK_FAILED', 'UPLOAD_INTERRUPTED', 'CHECKSUM_MISMATCH', 'UPLOAD_NOT_FOUND'];
  const { code, status } = error;
  return (
    endsSession(error) || passing.includes(code) || status >= 500 || [408, 429].includes(status)
  );
}
