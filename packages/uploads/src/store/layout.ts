// Version 1 of the upload folder. The README describes it; a release may never change its meaning.
import { createHash, randomBytes } from 'node:crypto';
import { readdir, rename, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { systemCode } from '../errors.js';

export const USED_FILE = 'used';
export const CHANGE_FILE = 'change.json';
export const DATA_FILE = 'data';
export const FOLDER_MODE = 0o700;
export const FILE_MODE = 0o600;

/** A running upload touches its folder every second. One this much older has no process. */
export const ABANDONED_AFTER_MS = 10 * 60_000;

export const isSessionName = (name: string): boolean => /^[\da-f]{64}$/.test(name);
export const isIncomingName = (name: string): boolean => /^incoming-[\da-f]{32}$/.test(name);
export const isTrashName = (name: string): boolean => /^trash-[\da-f]{32}$/.test(name);

/** A hash, so that no id is ever a path, and a listing of the folder gives none away. */
export function sessionName(id: string): string {
  return createHash('sha256').update(id).digest('hex');
}

export function randomName(kind: 'incoming' | 'trash'): string {
  return `${kind}-${randomBytes(16).toString('hex')}`;
}

/** Another process may take any file away at any moment, so its absence is an answer. */
export async function ifPresent<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (systemCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

export async function succeeds(work: Promise<unknown>): Promise<boolean> {
  return (await ifPresent(work.then(() => true))) ?? false;
}

export async function namesIn(folder: string): Promise<string[]> {
  return (await ifPresent(readdir(folder))) ?? [];
}

export async function ageMs(path: string): Promise<number | undefined> {
  const stats = await ifPresent(stat(path));
  return stats && Date.now() - stats.mtimeMs;
}

export function touch(path: string): Promise<boolean> {
  const now = new Date();
  return succeeds(utimes(path, now, now));
}

export function erase(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true, maxRetries: 3 });
}

/** Removes a folder so that others see it whole or not at all. False if it was gone already. */
export async function discard(root: string, folder: string): Promise<boolean> {
  const trash = join(root, randomName('trash'));
  if (!(await succeeds(rename(folder, trash)))) return false;
  // On NFS and Windows a file that is still open holds its folder. The next sweep gets it.
  await erase(trash).catch((error) => {
    if (!['ENOTEMPTY', 'EBUSY', 'EPERM'].includes(systemCode(error))) throw error;
  });
  return true;
}
