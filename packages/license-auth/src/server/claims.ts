import { LicenseVerificationError as Refusal } from '../errors.js';
import { type LicenseClaims, MAX_LIFETIME_MS } from '../protocol.js';
import type { RegisteredCertificate } from './registry.js';

// No message here quotes text from the token: it would travel on into headers and logs.

export interface Expectations {
  issuer: string;
  audience: string;
  certificate: RegisteredCertificate;
  payloadHash: string;
  nowMs: number;
  toleranceMs: number;
}

/** Every check between the signature and the replay store. */
export function checkClaims(
  claims: Record<string, unknown>,
  expected: Expectations,
): LicenseClaims {
  const { iss, aud, sub, jti } = claims;
  const { issuer, audience, certificate, payloadHash } = expected;
  if (iss !== issuer) throw new Refusal('iss', `The token's iss must be ${issuer}.`);
  if (aud !== audience && !(Array.isArray(aud) && aud.includes(audience)))
    throw new Refusal('aud', `The token's aud must be ${audience}.`);
  if (sub !== certificate.kid) throw new Refusal('sub', "The token's sub must equal its kid.");
  checkTimes(claims, expected);
  checkCertificateDates(expected);
  if (claims.payload_hash !== payloadHash)
    throw new Refusal(
      'payload_hash',
      `The token's payload_hash is not the SHA-256 of the body that arrived, ${payloadHash}.`,
    );
  if (typeof jti !== 'string' || jti === '')
    throw new Refusal('jti', "The token's jti must be text, and not empty.");
  return claims as unknown as LicenseClaims;
}

export function checkExpiry(expMs: number, nowMs: number, toleranceMs: number): void {
  if (nowMs >= expMs + toleranceMs)
    throw new Refusal('exp', `The token expired ${seconds(nowMs - expMs)} ago.`);
}

function checkTimes(claims: Record<string, unknown>, { nowMs, toleranceMs }: Expectations): void {
  const timeMs = (claim: 'exp' | 'iat' | 'nbf'): number => {
    const value = claims[claim];
    if (typeof value === 'number' && Number.isFinite(value)) return value * 1000;
    throw new Refusal(claim, `The token's ${claim} must be a number of seconds since 1970.`);
  };
  const pastTimeMs = (claim: 'iat' | 'nbf'): number => {
    const aheadMs = timeMs(claim) - nowMs;
    if (aheadMs <= toleranceMs) return timeMs(claim);
    throw new Refusal(
      claim,
      `The token's ${claim} is ${seconds(aheadMs)} in the future. Check the clocks, and that it counts seconds.`,
    );
  };
  const expMs = timeMs('exp');
  checkExpiry(expMs, nowMs, toleranceMs);
  // Rounded, because Python's time.time() has a fraction, and floats add a little to it.
  const lifetimeMs = Math.round(expMs - pastTimeMs('iat'));
  if (claims.nbf !== undefined) pastTimeMs('nbf');
  if (lifetimeMs <= 0 || lifetimeMs > MAX_LIFETIME_MS)
    throw new Refusal(
      'lifetime',
      `The token lives ${seconds(lifetimeMs)} from iat to exp. That must be over 0 and at most ${seconds(MAX_LIFETIME_MS)}.`,
    );
}

function checkCertificateDates({ certificate, nowMs, toleranceMs }: Expectations): void {
  const { kid, validFromMs, validToMs } = certificate;
  if (nowMs + toleranceMs >= validFromMs && nowMs - toleranceMs <= validToMs) return;
  const [from, to] = [validFromMs, validToMs].map((time) => new Date(time).toJSON());
  throw new Refusal(
    'certificate',
    `Certificate ${kid} ${nowMs < validFromMs ? 'is not valid yet' : 'has expired'}: it is for ${from} to ${to}.`,
  );
}

function seconds(durationMs: number): string {
  return `${Math.round(durationMs / 1000)} s`;
}
