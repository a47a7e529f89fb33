import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { isNodeError, messageOf, NodeError } from '../errors.js';
import { own } from '../json.js';
import type { ResourceReader } from './workflow.js';

/** A function that reads a file by name, the files themselves by name, or a folder. */
export type WorkflowResources = ResourceReader | Readonly<Record<string, Uint8Array>> | string;

export function createResourceReader(
  resources: WorkflowResources | undefined,
  fileName: string | undefined,
): (name: string) => Promise<Uint8Array> {
  const from = resources ?? (fileName === undefined ? undefined : dirname(fileName));
  const folder = typeof from === 'string' ? resolve(from) : undefined;
  return async (name) => {
    const fail = (reason: string, cause?: unknown): NodeError =>
      new NodeError('RESOURCE_NOT_FOUND', `Cannot read "${name}": ${reason}.`, { cause });
    if (from === undefined)
      throw fail('the workflow was parsed with neither "resources" nor "fileName"');
    try {
      const bytes =
        typeof from === 'string'
          ? await readFile(resolve(folder ?? from, name.replaceAll('\\', '/')))
          : await (typeof from === 'function' ? from(name) : own(from, name));
      if (bytes === undefined) throw fail('there is no such file');
      return bytes;
    } catch (cause) {
      if (isNodeError(cause)) throw cause;
      const isMissing = (cause as NodeJS.ErrnoException).code === 'ENOENT';
      throw fail(
        isMissing ? `there is no such file${folder ? ` in ${folder}` : ''}` : messageOf(cause),
        cause,
      );
    }
  };
}
