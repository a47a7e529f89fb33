import { createHash, randomUUID } from 'node:crypto';
import type { UploadedFile, UploadManager, UploadSession } from '../types.js';
import { collect } from './body.js';
import type { Part } from './multipart.js';

/** Holds the files that come inside the submit request itself. */
export interface PlainFiles {
  keep(part: Part & { fileName: string }): Promise<UploadedFile>;
  release(): Promise<void>;
}

export function filesInMemory(): PlainFiles {
  return {
    async keep({ name, fileName, contentType, data }) {
      const bytes = await collect(data);
      return {
        id: randomUUID(),
        fieldName: name,
        fileName,
        contentType,
        size: bytes.length,
        md5: createHash('md5').update(bytes).digest('hex'),
        stream: () => new Blob([bytes as Uint8Array<ArrayBuffer>]).stream(),
        bytes: async () => new Uint8Array(bytes),
      };
    },
    async release() {},
  };
}

/** In a session of their own, so that the manager's limits and its sweep cover them. */
export function filesOnDisk(manager: UploadManager): PlainFiles {
  let session: UploadSession | undefined;
  let slot = 0;
  return {
    async keep({ name: fieldName, fileName, contentType, data }) {
      session ??= await manager.open();
      const id = randomUUID();
      await session.add({ time: 0, id, fieldName, slot: slot++, fileName, contentType, data });
      return session.get({ id, fieldName });
    },
    release: async () => session?.close(),
  };
}
