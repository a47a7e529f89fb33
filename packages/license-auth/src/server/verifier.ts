import { hash } from 'node:crypto';
import { isTextOrBytes, type TextOrBytes } from '../bytes.js';
import {
  LicenseOptionError,
  LicenseUnavailableError,
  LicenseVerificationError,
} from '../errors.js';
import { tokenOptions, wholeNumber } from '../options.js';
import { hashPayload } from '../payload/serialize.js';
import { type LicenseClaims, type LicenseTokenOptions, MAX_LIFETIME_MS } from '../protocol.js';
import { checkClaims, checkExpiry } from './claims.js';
import { type CertificateLookup, createRegistry } from './registry.js';
import { createMemoryReplayStore, type ReplayStore } from './replay-store.js';
import { bearerToken, createKidReader, signedClaims } from './token.js';

/** How a verifier is set up. */
export interface LicenseVerifierOptions extends LicenseTokenOptions {
  /** The registered certificates, one sender each, or a function that finds one. */
  certificates: readonly TextOrBytes[] | CertificateLookup;
  /** Default: a new store in memory, which protects this verifier only. */
  replayStore?: ReplayStore;
  /** How far the sender's clock may be off. Default: 30 seconds. */
  clockToleranceMs?: number;
}

/** Who sent an authentic request. */
export interface VerifiedLicenseRequest {
  /** The fingerprint of the sender's certificate. */
  kid: string;
  claims: LicenseClaims;
}

/** Checks requests. Make it once and keep it: by default it holds the used token ids itself. */
export interface LicenseVerifier {
  /** Accepts a token once. The token binds the body, but neither the method nor the URL. */
  verify(request: {
    /** The Authorization header. */
    authorization: string | null | undefined;
    /** The body as it arrived, before any parsing. */
    body: TextOrBytes;
  }): Promise<VerifiedLicenseRequest>;
}

/** Imports the listed certificates, and refuses one whose key RS256 may not use. */
export async function createVerifier(options: LicenseVerifierOptions): Promise<LicenseVerifier> {
  const { issuer, audience, now } = tokenOptions(options);
  const { replayStore = createMemoryReplayStore(), clockToleranceMs = 30_000 } = options;
  const toleranceMs = wholeNumber('clockToleranceMs', clockToleranceMs, 0, MAX_LIFETIME_MS);
  if (typeof replayStore?.claim !== 'function')
    throw new LicenseOptionError('replayStore', 'an object with a claim method, not a promise');
  const findCertificate = await createRegistry(options.certificates);
  const kidIn = createKidReader();

  return {
    async verify({ authorization, body }) {
      if (!isTextOrBytes(body))
        throw new LicenseOptionError('body', 'the raw text or bytes, from before any JSON parser');
      const token = bearerToken(authorization);
      const kid = kidIn(token);
      const payloadHash = hashPayload(body);
      const certificate = await findCertificate(kid);
      if (!certificate)
        throw new LicenseVerificationError('kid', `No certificate is registered for kid ${kid}.`);
      const signed = await signedClaims(token, certificate);
      const nowMs = now();
      const expected = { issuer, audience, certificate, payloadHash, nowMs, toleranceMs };
      const claims = checkClaims(signed, expected);

      // Last, so that a forged request cannot use up the id of a real one.
      const expMs = claims.exp * 1000;
      let isFirstUse: boolean;
      try {
        isFirstUse = await replayStore.claim(
          replayId(claims),
          Math.ceil(expMs + toleranceMs),
          nowMs,
        );
      } catch (cause) {
        if (cause instanceof LicenseUnavailableError) throw cause;
        throw new LicenseUnavailableError('REPLAY_STORE_FAILED', 'The replay store failed.', {
          cause,
        });
      }
      if (isFirstUse !== true)
        throw new LicenseVerificationError(
          'jti',
          'The token was already used. Sign every request anew.',
        );
      // While a slow store was answering, it may have forgotten the first use as expired.
      checkExpiry(expMs, now(), toleranceMs);
      return { kid, claims };
    },
  };
}

/**
 * Per sender, so that none can use up another's ids. Hashed, so that a store gets short, plain text
 * whatever the jti holds. Stores keep these across releases: the recipe must not change.
 */
function replayId({ sub, jti }: LicenseClaims): string {
  return hash('sha256', sub + JSON.stringify(jti), 'base64url');
}
