/*! Contains MD5 from @noble/hashes: MIT License, Copyright (c) 2022 Paul Miller. */
import { md5 } from '@noble/hashes/legacy.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { UploadFailedError } from './error.js';

/** Small enough that the page answers between chunks. */
const CHUNK_BYTES = 1024 * 1024;

export async function readBytes(file: File, start: number, length: number): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(start, start + length).arrayBuffer());
  } catch (cause) {
    const message = `"${file.name}" cannot be read. It may have been changed or moved: choose it again.`;
    throw new UploadFailedError('FILE_UNREADABLE', message, { cause });
  }
}

export async function hashFile(
  file: File,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<string> {
  const hash = md5.create();
  for (let start = 0; start < file.size; start += CHUNK_BYTES) {
    signal.throwIfAborted();
    onProgress(start / file.size);
    hash.update(await readBytes(file, start, CHUNK_BYTES));
  }
  return bytesToHex(hash.digest());
}
