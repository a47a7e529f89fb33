import { randomBytes } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ignore } from './chunks.js';
import { sessionNotFound, storageError, UploadError } from './errors.js';
import { createSession } from './session.js';
import { readSettings } from './settings.js';
import {
  erase,
  FILE_MODE,
  FOLDER_MODE,
  isSessionName,
  namesIn,
  sessionName,
  touch,
  USED_FILE,
} from './store/layout.js';
import { SessionFolder } from './store/session-folder.js';
import { sweep } from './store/sweep.js';
import type { UploadManager, UploadManagerOptions, UploadSession } from './types.js';

/** Sessions whose journal stays in memory between requests. The folder alone is the truth. */
const REMEMBERED_SESSIONS = 256;
const RECLAIM_PAUSE_MS = 1000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Manages the files that are sent before their form, in private folders under `directory`. */
export function createUploadManager(options: UploadManagerOptions): UploadManager {
  const settings = readSettings(options);
  const { root, limits, sweepIntervalMs } = settings;
  const remembered = new Map<string, SessionFolder>();
  let opening: Promise<unknown> = Promise.resolve();
  let reclaimedAt = -Infinity;
  let timer: NodeJS.Timeout | undefined;
  let sweeping: Promise<unknown> | undefined;

  if (sweepIntervalMs !== Infinity) {
    timer = setInterval(
      () => {
        sweeping ??= sweep(settings)
          .catch(options.onError ?? ignore)
          .finally(() => {
            sweeping = undefined;
          });
      },
      Math.min(sweepIntervalMs, LONGEST_TIMER_MS),
    ).unref();
  }

  function remember(name: string, folder: SessionFolder): void {
    remembered.delete(name);
    remembered.set(name, folder);
    for (const [oldName, old] of remembered) {
      if (remembered.size <= REMEMBERED_SESSIONS) break;
      if (old.running.size === 0) remembered.delete(oldName);
    }
  }

  async function isOverfull(): Promise<boolean> {
    if (limits.maxSessions === Infinity) return false;
    return (await namesIn(root)).filter(isSessionName).length > limits.maxSessions;
  }

  /** Counts after the new folder exists, so that two processes cannot both take the last place. */
  async function checkSessionCount(): Promise<void> {
    if (!(await isOverfull())) return;
    if (Math.abs(Date.now() - reclaimedAt) >= RECLAIM_PAUSE_MS) {
      await sweep(settings, { tidy: false }).catch(options.onError ?? ignore);
      reclaimedAt = Date.now();
      if (!(await isOverfull())) return;
    }
    const message = 'Too many uploads are open on the server. Try again later.';
    throw new UploadError('TOO_MANY_SESSIONS', message, { limit: limits.maxSessions });
  }

  async function open(): Promise<UploadSession> {
    const id = randomBytes(32).toString('base64url');
    const name = sessionName(id);
    const path = join(root, name);
    try {
      await mkdir(path, { recursive: true, mode: FOLDER_MODE });
      await writeFile(join(path, USED_FILE), '', { mode: FILE_MODE });
      await touch(join(path, USED_FILE));
      await checkSessionCount();
    } catch (error) {
      await erase(path).catch(ignore);
      throw storageError(error);
    }
    const folder = new SessionFolder(settings, name);
    remember(name, folder);
    return createSession(id, folder);
  }

  return {
    limits,
    open() {
      const session = opening.then(open);
      opening = session.catch(ignore);
      return session;
    },
    async reopen(id) {
      if (typeof id !== 'string') throw sessionNotFound();
      const name = sessionName(id);
      const found = remembered.get(name) ?? new SessionFolder(settings, name);
      await found.renew();
      const folder = remembered.get(name) ?? found;
      remember(name, folder);
      return createSession(id, folder);
    },
    sweep: () => sweep(settings),
    async stop() {
      clearInterval(timer);
      await sweeping;
    },
  };
}
