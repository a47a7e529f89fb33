import { types } from 'node:util';

/** Text, which stands for its UTF-8 bytes, or the bytes themselves. */
export type TextOrBytes = string | Uint8Array | ArrayBuffer;

export function isTextOrBytes(value: unknown): value is TextOrBytes {
  return typeof value === 'string' || types.isUint8Array(value) || types.isArrayBuffer(value);
}

/** Shares the memory of bytes that it is given. */
export function toBuffer(value: TextOrBytes): Buffer {
  if (typeof value === 'string') return Buffer.from(value);
  if (types.isArrayBuffer(value)) return Buffer.from(value);
  return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
}

export function isJsonObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Undefined if it is not JSON. The parser's error is dropped, as it quotes the text. */
export function parseJson(source: TextOrBytes): unknown {
  try {
    const text = typeof source === 'string' ? source : toBuffer(source).toString();
    return JSON.parse(text.startsWith('\ufeff') ? text.slice(1) : text);
  } catch {
    return undefined;
  }
}

/** Adds a stream's chunks to `chunks`. False if it stopped because they came to over `maxBytes`. */
export async function readAtMost(
  stream: ReadableStream<Uint8Array> | null,
  maxBytes: number,
  chunks: Uint8Array[],
): Promise<boolean> {
  if (!stream) return true;
  const reader = stream.getReader();
  for (let room = maxBytes; ; ) {
    const { done, value } = await reader.read();
    if (done) return true;
    chunks.push(value.subarray(0, room));
    room -= value.length;
    if (room < 0) {
      // Not awaited: cancelling one half of a cloned body waits for the other half.
      reader.cancel().catch(() => {});
      return false;
    }
  }
}
