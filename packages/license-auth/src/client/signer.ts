import { randomUUID } from 'node:crypto';
import { CompactSign } from 'jose/jws/compact/sign';
import { importPKCS8 } from 'jose/key/import';
import { isTextOrBytes, type TextOrBytes, toBuffer } from '../bytes.js';
import { LicenseKeyError, LicenseOptionError, LicensePayloadError } from '../errors.js';
import { kidOf, publicKeyOf, readCertificate } from '../keys/certificate.js';
import { readPrivateKey } from '../keys/private-key.js';
import { requireRs256Key } from '../keys/rsa.js';
import { tokenOptions } from '../options.js';
import { checkLicensePayload } from '../payload/check.js';
import { hashPayload, serializePayload } from '../payload/serialize.js';
import type { LicensePayload } from '../payload/types.js';
import {
  ALGORITHM,
  type LicenseClaims,
  type LicenseTokenOptions,
  MAX_LIFETIME_MS,
} from '../protocol.js';

/** How a signer is set up. */
export interface LicenseSignerOptions extends LicenseTokenOptions {
  /** PEM or DER. Of a chain, the leaf counts. */
  certificate: TextOrBytes;
  /** PEM or DER, PKCS#8 or PKCS#1. */
  privateKey: TextOrBytes;
  /** For an encrypted key. */
  passphrase?: TextOrBytes;
  /** How long a token is valid, rounded up to seconds. Default, and the most: 30 minutes. */
  lifetimeMs?: number;
  /** Whether payload objects must follow the licence rules. Default: true. */
  validate?: boolean;
}

/** The body and headers of one POST request. */
export interface SignedLicenseRequest<Body = string | Uint8Array<ArrayBuffer>> {
  /** Exactly what was hashed. Send it as it is. */
  body: Body;
  headers: { authorization: string; 'content-type': string };
  /** The JWT that `headers.authorization` carries. */
  token: string;
  claims: LicenseClaims;
}

/** Signs requests with one key. Make it once and keep it. */
export interface LicenseSigner {
  /** The certificate's fingerprint. */
  readonly kid: string;
  /** An object is validated and serialised. Text and bytes are signed as they are, unchecked. */
  sign(
    payload: LicensePayload | string,
    options?: { validate?: boolean },
  ): Promise<SignedLicenseRequest<string>>;
  sign(
    payload: LicensePayload | TextOrBytes,
    options?: { validate?: boolean },
  ): Promise<SignedLicenseRequest>;
  /** A new token for the body with this hash, from `hashPayload`. */
  createToken(payloadHash: string): Promise<string>;
}

/** Reads and imports the key, and refuses one that could never give a valid token. */
export async function createSigner(options: LicenseSignerOptions): Promise<LicenseSigner> {
  const { issuer, audience, now } = tokenOptions(options);
  const { lifetimeMs = MAX_LIFETIME_MS, validate: validateByDefault = true } = options;
  if (typeof lifetimeMs !== 'number' || !(lifetimeMs > 0))
    throw new LicenseOptionError('lifetimeMs', 'a number greater than 0');
  const lifetimeSeconds = Math.ceil(Math.min(lifetimeMs, MAX_LIFETIME_MS) / 1000);
  const { kid, pkcs8 } = readKeyPair(options);
  const key = await importPKCS8(pkcs8, ALGORITHM);
  const header = { alg: ALGORITHM, typ: 'JWT', kid };

  const claimsFor = (payloadHash: string): LicenseClaims => {
    const iat = Math.floor(now() / 1000);
    return {
      iss: issuer,
      sub: kid,
      aud: audience,
      payload_hash: payloadHash,
      jti: randomUUID(),
      exp: iat + lifetimeSeconds,
      iat,
    };
  };
  const tokenFor = (claims: LicenseClaims): Promise<string> =>
    new CompactSign(Buffer.from(JSON.stringify(claims))).setProtectedHeader(header).sign(key);

  const sign = async (
    payload: LicensePayload | TextOrBytes,
    { validate = validateByDefault } = {},
  ): Promise<SignedLicenseRequest> => {
    const body = isTextOrBytes(payload) ? snapshot(payload) : await bodyOf(payload, validate);
    const claims = claimsFor(hashPayload(body));
    const token = await tokenFor(claims);
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
    return { body, headers, token, claims };
  };

  return {
    kid,
    sign: sign as LicenseSigner['sign'],
    async createToken(payloadHash) {
      if (typeof payloadHash !== 'string' || !/^[0-9a-f]{64}$/.test(payloadHash))
        throw new LicenseOptionError('payloadHash', 'a SHA-256 hash, as 64 lowercase hex digits');
      return tokenFor(claimsFor(payloadHash));
    },
  };
}

function readKeyPair(options: LicenseSignerOptions): { kid: string; pkcs8: string } {
  const certificate = readCertificate(options.certificate);
  const privateKey = readPrivateKey(options.privateKey, options.passphrase);
  const kid = kidOf(certificate);
  requireRs256Key(privateKey, 'The private key');
  publicKeyOf(certificate);
  if (!certificate.checkPrivateKey(privateKey))
    throw new LicenseKeyError(
      'KEY_MISMATCH',
      `The private key does not match certificate ${kid}. Use the key that made its signing request.`,
    );
  return { kid, pkcs8: privateKey.export({ type: 'pkcs8', format: 'pem' }).toString() };
}

/** A copy, so that a caller who reuses the buffer cannot change what was hashed. */
function snapshot(payload: TextOrBytes): string | Uint8Array<ArrayBuffer> {
  return typeof payload === 'string' ? payload : new Uint8Array(toBuffer(payload));
}

/** Serialises before it first waits, and checks that text: the caller may change the object. */
async function bodyOf(payload: LicensePayload, validate: boolean): Promise<string> {
  if (!validate) return serializePayload(payload);
  let body: string;
  try {
    body = serializePayload(payload);
  } catch (error) {
    if (!(error instanceof LicensePayloadError)) throw error;
    const problems = await checkLicensePayload(payload);
    const others = error.problems.filter(
      ({ path }) => !problems.some((problem) => problem.path === path),
    );
    throw new LicensePayloadError([...problems, ...others]);
  }
  const problems = await checkLicensePayload(body);
  if (problems.length > 0) throw new LicensePayloadError(problems);
  return body;
}
