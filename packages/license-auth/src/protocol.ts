export const ALGORITHM = 'RS256';

/** The protocol's value for both `iss` and `aud`. */
export const SERVICE_NAME = 'xima-ccaas';

export const MAX_LIFETIME_MS = 30 * 60_000;

/** What a token says. Times are seconds since 1970, as in every JWT. */
export interface LicenseClaims {
  iss: string;
  /** The fingerprint of the sender's certificate, equal to the header's `kid`. */
  sub: string;
  aud: string | string[];
  /** SHA-256 of the request body, as lowercase hex. */
  payload_hash: string;
  jti: string;
  exp: number;
  iat: number;
}

/** Who a token is from and for, and the clock. A signer and its verifier must agree on them. */
export interface LicenseTokenOptions {
  /** The `iss` claim. Default: `xima-ccaas`. */
  issuer?: string;
  /** The `aud` claim. Default: `xima-ccaas`. */
  audience?: string;
  /** The clock, in milliseconds since 1970. Default: `Date.now`. */
  now?: () => number;
}
