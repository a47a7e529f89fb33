import { Readable } from 'node:stream';
import { interrupted, invalid } from './errors.js';
import type { AddUpload } from './types.js';

/** One way to read every kind of source, and to let go of it even while a read is pending. */
export interface ChunkReader {
  /** The next chunk, or `undefined` at the end. Fails at once when the signal aborts. */
  read(): Promise<Uint8Array | undefined>;
  close(): void;
}

interface Source {
  next(): Promise<{ done?: boolean; value?: unknown }> | { done?: boolean; value?: unknown };
  cancel(): unknown;
}

export function ignore(): void {}

function openSource(data: AddUpload['data']): Source {
  if (ArrayBuffer.isView(data)) {
    const iterator = [data].values();
    return { next: () => iterator.next(), cancel: ignore };
  }
  if (typeof data === 'object' && data !== null) {
    if ('getReader' in data) {
      const reader = data.getReader();
      return { next: () => reader.read(), cancel: () => reader.cancel() };
    }
    if (Symbol.asyncIterator in data) {
      const iterator = data[Symbol.asyncIterator]();
      const next = () => iterator.next();
      if (!(data instanceof Readable)) return { next, cancel: () => iterator.return?.() };
      // A failure before the first read would end the process; the iterator still reports it.
      data.on('error', ignore);
      return { next, cancel: () => data.destroy() };
    }
  }
  throw invalid('data must be bytes or a stream of bytes.');
}

export function readChunks(data: AddUpload['data'], signal: AbortSignal): ChunkReader {
  const source = openSource(data);
  // Promise.race against one long-lived promise would keep every chunk alive.
  let rejectRead: (reason: unknown) => void = ignore;
  const abort = () => rejectRead(signal.reason);
  signal.addEventListener('abort', abort);
  return {
    async read() {
      try {
        signal.throwIfAborted();
        const { done, value } = await new Promise<Awaited<ReturnType<Source['next']>>>(
          (resolve, reject) => {
            rejectRead = reject;
            Promise.resolve(source.next()).then(resolve, reject);
          },
        );
        if (done) return undefined;
        if (value instanceof Uint8Array) return value;
        throw invalid(`data must be a stream of bytes, not of ${typeof value} values.`);
      } catch (error) {
        throw interrupted(error);
      }
    },
    close() {
      signal.removeEventListener('abort', abort);
      Promise.resolve().then(source.cancel).catch(ignore);
    },
  };
}

/** A web stream that starts no work until it is read. */
export function toWebStream(chunks: AsyncIterator<Uint8Array>): ReadableStream<Uint8Array> {
  return new ReadableStream(
    {
      async pull(controller) {
        const next = await chunks.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      async cancel() {
        await chunks.return?.();
      },
    },
    { highWaterMark: 0 },
  );
}
