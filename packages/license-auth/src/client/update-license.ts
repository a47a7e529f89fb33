import { setTimeout as sleep } from 'node:timers/promises';
import type { TextOrBytes } from '../bytes.js';
import { LicenseOptionError, LicenseRequestError } from '../errors.js';
import { MAX_TIMER_MS, wholeNumber } from '../options.js';
import type { LicensePayload } from '../payload/types.js';
import { LicenseApiError } from './api-error.js';
import { type LicenseResponse, type LicenseSendOptions, sendLicenseRequest } from './send.js';
import { createSigner, type LicenseSigner, type LicenseSignerOptions } from './signer.js';

/** Tries again after a network error, a time-out, a 429 or a 5xx, each time with a new token. */
export interface LicenseRetryOptions {
  /** How many requests in all, the first included. */
  attempts: number;
  /** The first wait. It doubles each time, and grows by up to a quarter at random. Default: 500. */
  delayMs?: number;
  /** The longest wait. If Retry-After asks for more, the call fails at once. Default: 60 seconds. */
  maxDelayMs?: number;
  /** Told before each wait. `attempt` is the one that failed, from 1. */
  onRetry?(event: {
    error: LicenseApiError | LicenseRequestError;
    attempt: number;
    delayMs: number;
  }): void;
}

/** The payload and its destination, with either a signer or what is needed to make one. */
export type UpdateLicenseOptions = LicenseSendOptions & {
  /** Text and bytes are sent as they are, unchecked. */
  payload: LicensePayload | TextOrBytes;
  /** Whether a payload object must follow the licence rules. Default: as the signer was set up. */
  validate?: boolean;
  /** Default: no retry. */
  retry?: LicenseRetryOptions;
} & ({ signer: LicenseSigner } | (LicenseSignerOptions & { signer?: undefined }));

/** Validates, signs and posts a licence update. */
export async function updateLicense(options: UpdateLicenseOptions): Promise<LicenseResponse> {
  const { payload, validate, signal, retry = { attempts: 1 } } = options;
  if (typeof retry !== 'object' || retry === null)
    throw new LicenseOptionError('retry', 'an object such as { attempts: 3 }');
  const attempts = wholeNumber('retry.attempts', retry.attempts, 1, 1000);
  const firstDelayMs = wholeNumber('retry.delayMs', retry.delayMs ?? 500, 0, MAX_TIMER_MS);
  const maxDelayMs = wholeNumber('retry.maxDelayMs', retry.maxDelayMs ?? 60_000, 0, MAX_TIMER_MS);
  const signer = options.signer ? options.signer : await createSigner(options);

  let request = await signer.sign(payload, { validate });
  for (let attempt = 1; ; attempt++) {
    try {
      return await sendLicenseRequest(request, options);
    } catch (error) {
      if (attempt === attempts || !mayPassLater(error)) throw error;
      const askedMs = (error instanceof LicenseApiError && error.retryAfterMs) || 0;
      if (askedMs > maxDelayMs) throw error;
      const backOffMs = firstDelayMs * 2 ** (attempt - 1) * (1 + Math.random() / 4);
      const delayMs = Math.max(askedMs, Math.min(Math.round(backOffMs), maxDelayMs));
      retry.onRetry?.({ error, attempt, delayMs });
      await sleep(delayMs, undefined, { signal }).catch(() => signal?.throwIfAborted());
    }
    request = await signer.sign(request.body);
  }
}

function mayPassLater(error: unknown): error is LicenseApiError | LicenseRequestError {
  if (error instanceof LicenseApiError) return error.status === 429 || error.status >= 500;
  // With a status, the server has already said yes, and only the rest of its answer was lost.
  return error instanceof LicenseRequestError && error.status === undefined;
}
