/** An option or argument is missing or out of range. */
export class LicenseOptionError extends Error {
  override readonly name = 'LicenseOptionError';
  readonly code = 'INVALID_INPUT';

  constructor(
    readonly option: string,
    requirement: string,
  ) {
    super(`${option} must be ${requirement}.`);
  }
}

/** A certificate or private key cannot be used. */
export class LicenseKeyError extends Error {
  override readonly name = 'LicenseKeyError';

  constructor(
    readonly code:
      | 'UNREADABLE_CERTIFICATE'
      | 'UNREADABLE_KEY'
      | 'PASSPHRASE_REQUIRED'
      | 'WRONG_PASSPHRASE'
      | 'KEY_NOT_RSA'
      | 'KEY_TOO_SHORT'
      | 'KEY_MISMATCH',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** One thing that is wrong with a payload. It never quotes a value. */
export interface LicensePayloadProblem {
  /** Such as `sipCredentials.sipPort`; empty for the payload as a whole. */
  path: string;
  /** Words that follow the path, such as `is required`. */
  message: string;
}

/** A payload breaks the licence rules, or cannot be written as JSON. */
export class LicensePayloadError extends Error {
  override readonly name = 'LicensePayloadError';
  readonly code = 'INVALID_PAYLOAD';

  constructor(readonly problems: readonly LicensePayloadProblem[]) {
    const lines = problems.map(({ path, message }) => `\n  ${path || 'it'} ${message}`);
    super(`The licence payload is not valid:${lines.join('')}`);
  }
}

/** No whole answer came. The server may have applied the update all the same. */
export class LicenseRequestError extends Error {
  override readonly name = 'LicenseRequestError';
  /** The HTTP status, if the answer got that far. */
  readonly status: number | undefined;

  constructor(
    readonly code: 'NETWORK_ERROR' | 'REQUEST_TIMEOUT' | 'RESPONSE_TOO_LARGE',
    message: string,
    options: ErrorOptions & { status?: number } = {},
  ) {
    super(message, options);
    this.status = options.status;
  }
}

/** The verifier's checks, in the order in which they run. */
export type LicenseCheck =
  | 'authorization'
  | 'format'
  | 'alg'
  | 'kid'
  | 'signature'
  | 'iss'
  | 'aud'
  | 'sub'
  | 'exp'
  | 'iat'
  | 'nbf'
  | 'lifetime'
  | 'certificate'
  | 'payload_hash'
  | 'jti';

/** A request is not authentic. The message is safe to show to its sender. */
export class LicenseVerificationError extends Error {
  override readonly name = 'LicenseVerificationError';
  /** As the licence API groups them: a wrong key or body is an `INVALID_SIGNATURE`. */
  readonly code: 'MISSING_TOKEN' | 'INVALID_SIGNATURE' | 'INVALID_TOKEN';

  constructor(
    /** The first check that failed. */
    readonly check: LicenseCheck,
    message: string,
  ) {
    super(message);
    if (check === 'authorization') this.code = 'MISSING_TOKEN';
    else if (['kid', 'signature', 'payload_hash'].includes(check)) this.code = 'INVALID_SIGNATURE';
    else this.code = 'INVALID_TOKEN';
  }
}

/** The verifier could not decide, through no problem of the request. Refuse it, with a 503. */
export class LicenseUnavailableError extends Error {
  override readonly name = 'LicenseUnavailableError';

  constructor(
    readonly code: 'CERTIFICATE_LOOKUP_FAILED' | 'REPLAY_STORE_FULL' | 'REPLAY_STORE_FAILED',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
