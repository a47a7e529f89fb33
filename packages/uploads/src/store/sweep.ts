import { unlink } from 'node:fs/promises';
import { join } from 'node:path';
import { storageError, UploadError } from '../errors.js';
import type { Settings } from '../settings.js';
import type { SweepResult } from '../types.js';
import { Journal } from './journal.js';
import {
  ABANDONED_AFTER_MS,
  ageMs,
  discard,
  isIncomingName,
  isSessionName,
  isTrashName,
  namesIn,
  succeeds,
  USED_FILE,
} from './layout.js';

async function discardIfAbandoned(root: string, folder: string): Promise<boolean> {
  return ((await ageMs(folder)) ?? 0) > ABANDONED_AFTER_MS && discard(root, folder);
}

/** Removes partial uploads and the data of replaced ones from a session that lives on. */
async function tidySession(root: string, folder: string): Promise<number> {
  let removed = 0;
  for (const name of (await namesIn(folder)).filter(isIncomingName)) {
    if (await discardIfAbandoned(root, join(folder, name))) removed++;
  }
  const journal = new Journal(folder);
  try {
    await journal.refresh();
  } catch (error) {
    // Nobody can renew a damaged session, so it goes when it expires.
    if (error instanceof UploadError) return removed;
    throw error;
  }
  const standing = new Set(journal.slots.files().map(({ sequence }) => sequence));
  for (let sequence = 1; sequence <= journal.length; sequence++) {
    if (!standing.has(sequence) && (await succeeds(unlink(journal.dataPath(sequence))))) removed++;
  }
  return removed;
}

/** Touches only names that this package gives. One bad folder does not keep it from the others. */
export async function sweep(
  { root, expiresAfterMs }: Settings,
  { tidy = true } = {},
): Promise<SweepResult> {
  const result = { expiredSessions: 0, leftovers: 0 };
  const failures: unknown[] = [];

  async function visit(name: string): Promise<void> {
    const folder = join(root, name);
    if (isTrashName(name) && (await discard(root, folder))) result.leftovers++;
    if (!isSessionName(name)) return;
    const idleMs = await ageMs(join(folder, USED_FILE));
    if (idleMs === undefined) {
      if (await discardIfAbandoned(root, folder)) result.leftovers++;
    } else if (idleMs > expiresAfterMs) {
      if (await discard(root, folder)) result.expiredSessions++;
    } else if (tidy) {
      result.leftovers += await tidySession(root, folder);
    }
  }

  try {
    for (const name of await namesIn(root))
      await visit(name).catch((error) => failures.push(error));
  } catch (error) {
    failures.push(error);
  }
  if (failures.length > 0) throw storageError(failures[0]);
  return result;
}
