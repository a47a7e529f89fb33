import type { Readable } from 'node:stream';
import { ignore } from '../chunks.js';
import { interrupted, invalid, UploadError } from '../errors.js';
import { type BodyLimit, bodyChunks, mediaTypeOf, tooManyFields } from './body.js';

export interface Part {
  readonly name: string;
  /** Only a file has one. */
  readonly fileName: string | undefined;
  readonly contentType: string;
  /** Read it to its end before asking for the next part. */
  readonly data: AsyncIterable<Uint8Array>;
}

/** The parser works through all that it is given at once, so limits on parts act between these. */
const SLICE_BYTES = 64 * 1024;

/** Browsers escape just these three characters in names. */
function unescapeName(name: string): string {
  return name.replace(/%(?:22|0D|0A)/g, decodeURIComponent);
}

function malformed(cause: unknown): UploadError {
  if (cause instanceof UploadError) return cause;
  return invalid('The multipart body is malformed or cut short.', cause);
}

/** The parts of a multipart request in order, read only as fast as they are used. */
export async function* readParts(
  request: Request,
  limit: BodyLimit,
  maxParts: number,
): AsyncGenerator<Part> {
  const { Busboy } = await import('@fastify/busboy');
  const type = mediaTypeOf(request);
  if (type?.essence !== 'multipart/form-data') {
    throw new UploadError('UNSUPPORTED_MEDIA_TYPE', 'Send the file as multipart/form-data.');
  }
  if (!/^.{1,200}$/.test(type.params.get('boundary') ?? '')) {
    throw invalid('The multipart Content-Type needs a boundary of 1 to 200 characters.');
  }
  const parser = new Busboy({
    headers: { 'content-type': String(type) },
    // Text comes as bytes too, to be counted and strictly decoded by the caller.
    isPartAFile: () => true,
    preservePath: true,
    limits: { parts: maxParts },
    fileHwm: 4 * SLICE_BYTES,
  });
  const waiting: (Omit<Part, 'data'> & { stream: Readable })[] = [];
  const controller = new AbortController();
  let current: Readable | undefined;
  let failure: UploadError | undefined;
  let isFinished = false;
  let wake = ignore;
  let written = ignore;
  let allTaken = ignore;

  function fail(error: unknown): void {
    failure ??= malformed(error);
    controller.abort(failure);
    current?.destroy(failure);
    wake();
    written();
    allTaken();
  }
  const abort = () => fail(interrupted(request.signal.reason));

  async function feed(): Promise<void> {
    for await (const chunk of bodyChunks(request, limit, controller.signal)) {
      for (let start = 0; start < chunk.length && !failure; start += SLICE_BYTES) {
        const slice = chunk.subarray(start, start + SLICE_BYTES);
        await new Promise<void>((resolve) => {
          written = resolve;
          parser.write(slice, () => resolve());
        });
        if (waiting.length > 0 && !failure) {
          await new Promise<void>((resolve) => {
            allTaken = resolve;
          });
        }
      }
    }
    parser.end();
  }

  async function* dataOf(stream: Readable): AsyncGenerator<Uint8Array> {
    try {
      yield* stream;
    } catch (error) {
      throw malformed(error);
    }
    // The parser also ends a part that was cut short.
    if (failure) throw failure;
  }

  parser.on(
    'file',
    (name: string | undefined, stream, fileName: string | undefined, _, contentType) => {
      stream.on('error', fail);
      if (name === undefined) return fail(invalid('A part of the multipart body has no name.'));
      waiting.push({
        name: unescapeName(name),
        fileName: fileName && unescapeName(fileName),
        contentType,
        stream,
      });
      wake();
    },
  );
  parser.on('partsLimit', () => fail(tooManyFields(maxParts)));
  parser.on('error', fail).on('finish', () => {
    isFinished = true;
    wake();
  });
  request.signal.addEventListener('abort', abort);
  if (request.signal.aborted) abort();
  feed().catch(fail);

  try {
    for (;;) {
      if (failure) throw failure;
      const next = waiting.shift();
      if (next) {
        const { stream, ...part } = next;
        current = stream;
        if (waiting.length === 0) allTaken();
        yield { ...part, data: dataOf(stream) };
      } else if (isFinished) {
        return;
      } else {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
    }
  } finally {
    request.signal.removeEventListener('abort', abort);
    fail(interrupted(undefined));
  }
}
