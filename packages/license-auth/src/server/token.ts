import { JWSSignatureVerificationFailed } from 'jose/errors';
import { compactVerify } from 'jose/jws/compact/verify';
import { isJsonObject, parseJson } from '../bytes.js';
import { LicenseVerificationError } from '../errors.js';
import { ALGORITHM } from '../protocol.js';
import type { RegisteredCertificate } from './registry.js';

const MAX_HEADER_LENGTH = 8192;
const MAX_KNOWN_HEADERS = 1000;

/** The token in an Authorization header. The scheme's case does not count (RFC 9110). */
export function bearerToken(authorization: string | null | undefined): string {
  if (typeof authorization !== 'string' || !/^Bearer(?: |$)/i.test(authorization))
    throw new LicenseVerificationError(
      'authorization',
      'The request has no Authorization header with a Bearer token.',
    );
  if (authorization.length > MAX_HEADER_LENGTH)
    throw malformed(`it is longer than ${MAX_HEADER_LENGTH} characters`);
  const token = authorization.slice('Bearer'.length).trim();
  if (!/^[\w-]+\.[\w-]+\.[\w-]*$/.test(token))
    throw malformed('it must be three parts in base64url without padding, joined by dots');
  return token;
}

/** Reads a token's kid. A sender's header never changes, so each is parsed only once. */
export function createKidReader(): (token: string) => string {
  const kidByHeader = new Map<string, string>();
  return (token) => {
    const header = token.slice(0, token.indexOf('.'));
    const known = kidByHeader.get(header);
    if (known) return known;
    const kid = kidIn(header);
    if (kidByHeader.size >= MAX_KNOWN_HEADERS) kidByHeader.clear();
    // Copied, because a slice would keep its whole token in memory.
    kidByHeader.set(Buffer.from(header).toString(), kid);
    return kid;
  };
}

/** The only thing that is believed before the signature is checked. */
function kidIn(encodedHeader: string): string {
  const header = parseJson(Buffer.from(encodedHeader, 'base64url'));
  if (!isJsonObject(header)) throw malformed('its header is not a JSON object');
  if (header.crit !== undefined) throw malformed('its header asks for extensions (crit)');
  if (header.alg !== ALGORITHM)
    throw new LicenseVerificationError('alg', `The token's alg must be ${ALGORITHM}.`);
  if (typeof header.kid !== 'string' || !/^[0-9a-f]{40}$/.test(header.kid))
    throw new LicenseVerificationError(
      'kid',
      "The token's kid must be a SHA-1 fingerprint: 40 lowercase hex digits, without colons.",
    );
  return header.kid;
}

export async function signedClaims(
  token: string,
  { key, kid }: RegisteredCertificate,
): Promise<Record<string, unknown>> {
  let payload: Uint8Array;
  try {
    ({ payload } = await compactVerify(token, key, { algorithms: [ALGORITHM] }));
  } catch (error) {
    // Not kept as a cause: jose's errors may quote the token.
    if (!(error instanceof JWSSignatureVerificationFailed))
      throw malformed('a part of it is damaged or cut short');
    throw new LicenseVerificationError(
      'signature',
      `The token was not signed with the key of certificate ${kid}, or was changed since.`,
    );
  }
  const claims = parseJson(payload);
  if (!isJsonObject(claims)) throw malformed('its claims are not a JSON object');
  return claims;
}

function malformed(reason: string): LicenseVerificationError {
  return new LicenseVerificationError('format', `The token is not a usable JWT: ${reason}.`);
}
