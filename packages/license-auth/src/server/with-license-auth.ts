import { readAtMost } from '../bytes.js';
import {
  LicenseOptionError,
  LicenseUnavailableError,
  LicenseVerificationError,
} from '../errors.js';
import { wholeNumber } from '../options.js';
import { bearerToken } from './token.js';
import type { LicenseVerifier, VerifiedLicenseRequest } from './verifier.js';

/** How `withLicenseAuth` answers. */
export interface LicenseAuthOptions {
  /** A larger body gets a 413. Default: 1 MiB. */
  maxBodyBytes?: number;
  /** Named in the WWW-Authenticate header. Default: `license`. */
  realm?: string;
  /** Told of each 401 and 503. This is the only place where the cause of a 503 shows. */
  onError?(error: LicenseVerificationError | LicenseUnavailableError): void;
}

/**
 * Wraps a Fetch API handler, so that only authentic requests reach it. The request's body can still
 * be read. The token binds neither method nor URL, so the handler must not rely on them.
 */
export function withLicenseAuth(
  verifier: LicenseVerifier,
  handler: (
    request: Request,
    verified: VerifiedLicenseRequest & { body: Uint8Array },
  ) => Response | PromiseLike<Response>,
  { maxBodyBytes = 1024 * 1024, realm = 'license', onError }: LicenseAuthOptions = {},
): (request: Request) => Promise<Response> {
  if (typeof verifier?.verify !== 'function')
    throw new LicenseOptionError('verifier', 'the awaited result of createVerifier');
  wholeNumber('maxBodyBytes', maxBodyBytes, 0, 2 ** 31 - 1);
  if (typeof realm !== 'string' || realm !== quotable(realm))
    throw new LicenseOptionError('realm', 'printable ASCII, without " or \\');

  return async (request) => {
    if (request.bodyUsed)
      throw new LicenseOptionError('request', 'unread: put withLicenseAuth before any body parser');
    const authorization = request.headers.get('authorization');
    let body: Uint8Array<ArrayBuffer> | Response;
    let verified: VerifiedLicenseRequest;
    try {
      // Someone without a token does not get to upload anything.
      bearerToken(authorization);
      body = await readBody(request, maxBodyBytes);
      if (body instanceof Response) return body;
      verified = await verifier.verify({ authorization, body });
    } catch (error) {
      if (!(error instanceof LicenseVerificationError || error instanceof LicenseUnavailableError))
        throw error;
      onError?.(error);
      return error instanceof LicenseVerificationError
        ? challenge(error, realm)
        : refusal(503, 'UNAVAILABLE', 'The request cannot be checked now. Try again later.');
    }
    const { url, method, headers, signal } = request;
    const readable = request.body ? new Request(url, { method, headers, signal, body }) : request;
    return handler(readable, { ...verified, body });
  };
}

async function readBody(
  request: Request,
  maxBytes: number,
): Promise<Uint8Array<ArrayBuffer> | Response> {
  const chunks: Uint8Array[] = [];
  try {
    const isSaidToFit = !(Number(request.headers.get('content-length')) > maxBytes);
    // Copied, because a small Buffer shares its memory with unrelated data.
    if (isSaidToFit && (await readAtMost(request.body, maxBytes, chunks)))
      return new Uint8Array(Buffer.concat(chunks));
  } catch {
    return refusal(400, 'BODY_INCOMPLETE', 'The body broke off.');
  }
  return refusal(413, 'BODY_TOO_LARGE', `The body is larger than ${maxBytes} bytes.`);
}

/** RFC 6750, section 3.1: a request that brought no token is told no error code. */
function challenge({ code, check, message }: LicenseVerificationError, realm: string): Response {
  const details =
    code === 'MISSING_TOKEN'
      ? ''
      : `, error="invalid_token", error_description="${quotable(message)}"`;
  const response = refusal(401, code, message, { check });
  response.headers.set('www-authenticate', `Bearer realm="${realm}"${details}`);
  return response;
}

function refusal(status: number, error: string, message: string, more?: object): Response {
  const headers = { 'cache-control': 'no-store' };
  return Response.json({ error, ...more, message }, { status, headers });
}

/** Leaves the characters that RFC 6750 allows in an attribute. */
function quotable(text: string): string {
  return text.replace(/[^ !#-[\]-~]/g, '?');
}
