import { parseJson, readAtMost } from '../bytes.js';
import { LicenseOptionError, LicenseRequestError } from '../errors.js';
import { MAX_TIMER_MS, wholeNumber } from '../options.js';
import { apiCodeIn, LicenseApiError } from './api-error.js';
import { createRedactor, type Redactor } from './redact.js';
import type { SignedLicenseRequest } from './signer.js';

const MAX_RESPONSE_BYTES = 1024 * 1024;

/** Where and how a request is sent. */
export interface LicenseSendOptions {
  /** The API's full address. There is no default. */
  url: string | URL;
  /** For one attempt, from connecting to the answer's last byte. Default: 30 seconds. */
  timeoutMs?: number;
  /** Stops the call, which rejects with the signal's reason. */
  signal?: AbortSignal;
  /** For a proxy or a private certificate authority. Default: the global `fetch`. */
  fetch?: (url: URL, init: RequestInit) => Promise<Response>;
}

/** An answer with a status from 200 to 299. */
export interface LicenseResponse {
  status: number;
  headers: Headers;
  /** The answer's JSON value, or else its text. */
  body: unknown;
}

/** Posts a signed request, once. A token is good for one request, so this never retries. */
export async function sendLicenseRequest(
  request: Pick<SignedLicenseRequest, 'body' | 'headers'>,
  options: LicenseSendOptions,
): Promise<LicenseResponse> {
  const { signal, fetch = globalThis.fetch } = options;
  const url = readUrl(options.url);
  const timeoutMs = wholeNumber('timeoutMs', options.timeoutMs ?? 30_000, 1, MAX_TIMER_MS);
  signal?.throwIfAborted();

  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = setTimeout(abort, timeoutMs);
  signal?.addEventListener('abort', abort);
  const chunks: Uint8Array[] = [];
  let response: Response | undefined;
  let isWhole = false;
  let failure: unknown;
  try {
    const { body, headers } = request;
    response = await fetch(url, {
      method: 'POST',
      body,
      headers,
      redirect: 'manual',
      signal: stop.signal,
    });
    isWhole = await readAtMost(response.body, MAX_RESPONSE_BYTES, chunks);
  } catch (error) {
    signal?.throwIfAborted();
    failure = error;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }

  const text = decode(Buffer.concat(chunks), response?.headers.get('content-type') ?? '');
  if (response?.ok && isWhole) {
    const json = parseJson(text);
    return {
      status: response.status,
      headers: response.headers,
      body: json === undefined ? text : json,
    };
  }

  const redactor = createRedactor(request.headers.authorization, request.body);
  if (response && !response.ok)
    throw new LicenseApiError({
      status: response.status,
      body: redactor.body(text),
      code: apiCodeIn(text),
      truncated: !isWhole,
      retryAfterMs: retryAfterMsOf(response.headers),
    });
  const status = response?.status;
  if (stop.signal.aborted)
    throw new LicenseRequestError(
      'REQUEST_TIMEOUT',
      `${url.origin} gave no whole answer within ${timeoutMs} ms.`,
      { status },
    );
  if (failure === undefined)
    throw new LicenseRequestError(
      'RESPONSE_TOO_LARGE',
      `${url.origin} answered ${status} with more than 1 MiB.`,
      { status },
    );
  const cause = rootCause(failure, redactor);
  throw new LicenseRequestError(
    'NETWORK_ERROR',
    `The request to ${url.origin} failed: ${cause.message}`,
    { status, cause },
  );
}

function readUrl(source: string | URL): URL {
  const url = URL.canParse(String(source)) ? new URL(source) : undefined;
  if (url?.protocol !== 'https:' && url?.protocol !== 'http:')
    throw new LicenseOptionError('url', 'a full address that begins with https:// or http://');
  if (url.username || url.password)
    throw new LicenseOptionError('url', 'without a user name or password');
  return url;
}

function decode(bytes: Uint8Array, contentType: string): string {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(contentType)?.[1]).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

/** Retry-After is seconds or a date. A date is held against the server's own clock, if given. */
function retryAfterMsOf(headers: Headers): number | undefined {
  const value = headers.get('retry-after') ?? '';
  if (/^\d+(\.\d+)?$/.test(value)) return Math.ceil(Number(value) * 1000);
  if (!/^[A-Za-z]{3}/.test(value)) return undefined;
  // HTTP's oldest date format names no zone, but means GMT.
  const time = Date.parse(value.endsWith('GMT') ? value : `${value} GMT`);
  if (Number.isNaN(time)) return undefined;
  return Math.max(0, time - (Date.parse(headers.get('date') ?? '') || Date.now()));
}

/** A copy with message and code only: fetch's own errors can hold raw bytes of the exchange. */
function rootCause(failure: unknown, redactor: Redactor): Error {
  let error = failure;
  for (let depth = 0; depth < 10 && error instanceof Error; depth++) {
    const inner: unknown = error instanceof AggregateError ? error.errors[0] : error.cause;
    if (!(inner instanceof Error)) break;
    error = inner;
  }
  const { message = error, code } = Object(error) as NodeJS.ErrnoException;
  return Object.assign(new Error(redactor.text(String(message).trim())), { code });
}
