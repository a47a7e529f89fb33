import { MIMEType } from 'node:util';
import { readChunks } from '../chunks.js';
import { invalid, UploadError } from '../errors.js';

export function bodyTooLarge(what: string, limit: number): UploadError {
  const message = `${what} is larger than the limit of ${limit} bytes.`;
  return new UploadError('BODY_TOO_LARGE', message, { limit });
}

export function tooManyFields(limit: number): UploadError {
  const message = `The form has more fields than the limit of ${limit}.`;
  return new UploadError('TOO_MANY_FIELDS', message, { limit });
}

export function mediaTypeOf(request: Request): MIMEType | undefined {
  try {
    return new MIMEType(request.headers.get('content-type') ?? '');
  } catch {
    return undefined;
  }
}

export interface BodyLimit {
  readonly bytes: number;
  readonly error: () => UploadError;
}

/** A request's body. One that announces too many bytes is refused before any is read. */
export async function* bodyChunks(
  request: Request,
  limit: BodyLimit,
  signal = request.signal,
): AsyncGenerator<Uint8Array> {
  const encoding = request.headers.get('content-encoding') ?? 'identity';
  if (encoding.toLowerCase() !== 'identity') {
    throw new UploadError('UNSUPPORTED_MEDIA_TYPE', 'Send the body without a Content-Encoding.');
  }
  if (Number(request.headers.get('content-length')) > limit.bytes) throw limit.error();
  if (!request.body) return;
  const chunks = readChunks(request.body, signal);
  let size = 0;
  try {
    for (let chunk = await chunks.read(); chunk; chunk = await chunks.read()) {
      size += chunk.length;
      if (size > limit.bytes) throw limit.error();
      yield chunk;
    }
  } finally {
    chunks.close();
  }
}

/** A mistake in the server's code, and so not an `UploadError`. */
export function assertUnread(request: Request): void {
  if (request.bodyUsed) throw new TypeError('The body of the request has been read already.');
}

export async function collect(
  chunks: AsyncIterable<Uint8Array>,
  count?: (bytes: number) => void,
): Promise<Buffer> {
  const collected: Uint8Array[] = [];
  for await (const chunk of chunks) {
    count?.(chunk.length);
    collected.push(chunk);
  }
  return Buffer.concat(collected);
}

/** Refuses bytes that are not text in the charset, where a lenient decoder would lose letters. */
export function textDecoder(
  charset?: string | null,
): (bytes: Uint8Array, what: () => string) => string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(charset ?? 'utf-8', { fatal: true, ignoreBOM: true });
  } catch (cause) {
    throw new UploadError('UNSUPPORTED_MEDIA_TYPE', 'The charset is unknown. Send UTF-8.', {
      cause,
    });
  }
  const isUtf8 = decoder.encoding === 'utf-8';
  return (bytes, what) => {
    try {
      // Some Node versions read windows-1252 as Latin-1, and so lose the euro sign, unless streaming.
      return isUtf8
        ? decoder.decode(bytes)
        : decoder.decode(bytes, { stream: true }) + decoder.decode();
    } catch (cause) {
      const advice = 'Send UTF-8: a page does so if it has <meta charset="utf-8">.';
      throw invalid(`${what()} is not ${decoder.encoding.toUpperCase()} text. ${advice}`, cause);
    }
  };
}
