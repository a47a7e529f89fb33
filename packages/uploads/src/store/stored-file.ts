import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { toWebStream } from '../chunks.js';
import { quote, storageError, systemCode, UploadError, uploadNotFound } from '../errors.js';
import type { UploadedFile, UploadInfo } from '../types.js';

export function infoOf({
  id,
  fieldName,
  fileName,
  contentType,
  size,
  md5,
}: UploadInfo): UploadInfo {
  return { id, fieldName, fileName, contentType, size, md5 };
}

/** Holds back the last chunk until all is checked, so that nobody takes a damaged file as whole. */
async function* verifiedChunks(path: string, file: UploadInfo): AsyncGenerator<Uint8Array> {
  const { fieldName } = file;
  const hash = createHash('md5');
  let size = 0;
  let held: Uint8Array | undefined;
  try {
    for await (const chunk of createReadStream(path, { highWaterMark: 256 * 1024 })) {
      size += chunk.length;
      if (size > file.size) break;
      if (held) yield held;
      hash.update(chunk);
      held = chunk;
    }
  } catch (error) {
    const isGone = ['ENOENT', 'ESTALE'].includes(systemCode(error));
    throw isGone ? uploadNotFound(fieldName, error) : storageError(error);
  }
  if (size !== file.size || hash.digest('hex') !== file.md5) {
    const message = `The file for ${quote(fieldName)} was damaged on the server. Choose it again.`;
    throw new UploadError('UPLOAD_DAMAGED', message, { fieldName });
  }
  if (held) yield held;
}

export function storedFile(path: string, file: UploadInfo): UploadedFile {
  return {
    ...infoOf(file),
    stream: () => toWebStream(verifiedChunks(path, file)),
    async bytes() {
      const bytes = new Uint8Array(file.size);
      let offset = 0;
      for await (const chunk of verifiedChunks(path, file)) {
        bytes.set(chunk, offset);
        offset += chunk.length;
      }
      return bytes;
    },
  };
}
