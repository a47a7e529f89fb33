import type { FileStore } from '../backend/ports.js';
import type { StoredFile } from '../backend/record.js';
import { WorkflowError } from '../errors.js';
import type { Run, StoredRun } from './run.js';

export async function readStoredFile(
  { id, name, base64 }: StoredFile & { base64?: string },
  store: FileStore,
): Promise<Uint8Array> {
  const bytes =
    base64 === undefined ? await store.get(id) : new Uint8Array(Buffer.from(base64, 'base64'));
  if (bytes === undefined)
    throw new WorkflowError('FILE_NOT_FOUND', `The file "${name}" is no longer stored.`);
  return bytes;
}

export function toRun({ checkpoint: _, ...stored }: StoredRun, store: FileStore): Run {
  const files = stored.files.map((file) => {
    const { base64: _, ...described } = file;
    return { ...described, bytes: () => readStoredFile(file, store) };
  });
  return { ...stored, files };
}
