import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe } from 'vitest';
import { skipWithNotice } from './skip.js';

/** A suite on public test files, which live in `../shared/<name>` beside the checkout, if at all. */
export function describeWithSharedFolder(
  name: string,
  title: string,
  suite: (folder: string) => void,
): void {
  const folder = resolve(import.meta.dirname, '../../../../shared', name);
  if (existsSync(folder)) describe(title, () => suite(folder));
  else skipWithNotice(title, `needs the folder ../shared/${name}`);
}
