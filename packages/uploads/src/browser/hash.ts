/*! Contains MD5 from @noble/hashes: MIT License, Copyright (c) 2022 Paul Miller. */
import { md5 } from '@noble/hashes/legacy.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { UploadFailedError } from './error.js';

/** Small enough that the page answers between chunks. */
const CHUNK_BYTES = 1024 * 1024;

export async function hashFile(
  file: File,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<string> {
  const hash = md5.create();
  try {
    for (let start = 0; start < file.size; start += CHUNK_BYTES) {
      hash.update(new Uint8Array(await file.slice(start, start + CHUNK_BYTES).arrayBuffer()));
      signal.throwIfAborted();
      onProgress(start / file.size);
    }
  } catch (cause) {
    const message = `"${file.name}" cannot be read. It may have been changed or moved: choose it again.`;
    throw new UploadFailedError('FILE_UNREADABLE', message, { cause });
  }
  return bytesToHex(hash.digest());
}
