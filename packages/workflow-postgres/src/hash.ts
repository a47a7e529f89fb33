import { createHash } from 'node:crypto';

/** A key of fixed length, as an index takes no long text. */
export function hashOf(...parts: string[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('base64url');
}
