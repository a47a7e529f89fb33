const statuses = {
  INVALID_INPUT: 400,
  UPLOAD_INTERRUPTED: 400,
  CHECKSUM_MISMATCH: 400,
  ROUTE_NOT_FOUND: 404,
  METHOD_NOT_ALLOWED: 405,
  SESSION_NOT_FOUND: 410,
  UPLOAD_NOT_FOUND: 410,
  UPLOAD_DAMAGED: 410,
  FILE_TOO_LARGE: 413,
  SESSION_TOO_LARGE: 413,
  TOO_MANY_FILES: 413,
  BODY_TOO_LARGE: 413,
  TOO_MANY_FIELDS: 413,
  EXTENSION_NOT_ALLOWED: 415,
  UNSUPPORTED_MEDIA_TYPE: 415,
  TOO_MANY_CHANGES: 429,
  STORAGE_FAILED: 500,
  TOO_MANY_SESSIONS: 503,
  STORAGE_FULL: 507,
} as const;

/** Why an upload or a submission was refused. */
export type UploadErrorCode = keyof typeof statuses;

/** Branch on `code`. The message may be shown to a visitor: paths are only in `cause`. */
export class UploadError extends Error {
  override readonly name = 'UploadError';
  readonly code: UploadErrorCode;
  /** The HTTP status to answer with. */
  readonly status: number;
  /** The form field concerned, if there is one. */
  readonly fieldName: string | undefined;
  /** The limit that was passed, if one was. */
  readonly limit: number | undefined;

  constructor(
    code: UploadErrorCode,
    message: string,
    details: { fieldName?: string; limit?: number; cause?: unknown } = {},
  ) {
    super(message, details);
    this.code = code;
    this.status = statuses[code];
    this.fieldName = details.fieldName;
    this.limit = details.limit;
  }
}

export function systemCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** Someone's text, short enough for a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 100 ? `${text.slice(0, 100)}…` : text);
}

export function invalid(message: string, cause?: unknown): UploadError {
  return new UploadError('INVALID_INPUT', message, cause === undefined ? {} : { cause });
}

export function interrupted(cause: unknown): UploadError {
  if (cause instanceof UploadError) return cause;
  return new UploadError('UPLOAD_INTERRUPTED', 'The data stopped before its end.', { cause });
}

export function sessionNotFound(): UploadError {
  return new UploadError('SESSION_NOT_FOUND', 'The upload session is closed, expired or unknown.');
}

export function uploadNotFound(fieldName: string, cause?: unknown): UploadError {
  const message = `The file for ${quote(fieldName)} is not on the server. Choose it again.`;
  return new UploadError('UPLOAD_NOT_FOUND', message, { fieldName, cause });
}

export function storageError(cause: unknown): UploadError {
  if (cause instanceof UploadError) return cause;
  return ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(systemCode(cause))
    ? new UploadError('STORAGE_FULL', 'The server has no room for the file.', { cause })
    : new UploadError('STORAGE_FAILED', 'The server cannot use its upload folder.', { cause });
}
