import type { ActionContext, StoredFile } from '@formstage/workflow';

/** Stores a file under the content type that its name suggests. */
export async function addNamedFile(
  { addFile }: ActionContext,
  name: string,
  data: Uint8Array,
): Promise<StoredFile> {
  const type = (await import('mime')).default.getType(name);
  return addFile({ name, contentType: type ?? 'application/octet-stream', data });
}
