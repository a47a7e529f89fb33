import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { ignore } from '../chunks.js';
import { sessionNotFound, storageError, systemCode, UploadError } from '../errors.js';
import type { Settings } from '../settings.js';
import { Journal } from './journal.js';
import { ageMs, discard, erase, FOLDER_MODE, randomName, touch, USED_FILE } from './layout.js';
import type { Change } from './slots.js';

interface RunningUpload {
  readonly controller: AbortController;
  readonly ended: Promise<unknown>;
}

/** One session's folder, as this process knows it. */
export class SessionFolder {
  readonly settings: Settings;
  readonly journal: Journal;
  readonly running = new Set<RunningUpload>();
  /** What this process has written for uploads that are still running. */
  incomingBytes = 0;
  readonly #path: string;

  constructor(settings: Settings, name: string) {
    this.settings = settings;
    this.#path = join(settings.root, name);
    this.journal = new Journal(this.#path);
  }

  /** Brings the journal up to date and puts off the expiry. Throws if the session is gone. */
  async renew(): Promise<void> {
    const used = join(this.#path, USED_FILE);
    try {
      const idleMs = await ageMs(used);
      if (idleMs === undefined) throw sessionNotFound();
      if (idleMs > this.settings.expiresAfterMs) {
        await discard(this.settings.root, this.#path);
        throw sessionNotFound();
      }
      await this.journal.refresh();
      // Last, because a journal read during a close would look shorter than it was.
      if (!(await touch(used))) throw sessionNotFound();
    } catch (error) {
      throw storageError(error);
    }
  }

  /** Lends a new folder to prepare a change in, and removes it unless it was committed. */
  async withIncoming<T>(work: (incoming: string) => Promise<T>): Promise<T> {
    const incoming = join(this.#path, randomName('incoming'));
    try {
      await mkdir(incoming, { mode: FOLDER_MODE });
      return await work(incoming);
    } catch (error) {
      if (['ENOENT', 'ESTALE'].includes(systemCode(error))) await this.renew();
      throw storageError(error);
    } finally {
      await erase(incoming).catch(ignore);
    }
  }

  commit(incoming: string, change: Change, check: () => void = ignore): Promise<boolean> {
    const limit = Math.max(1000, 10 * this.settings.limits.maxFiles);
    return this.journal.append(incoming, change, () => {
      if (this.journal.length >= limit) {
        const message = `The upload session has reached its limit of ${limit} changes.`;
        throw new UploadError('TOO_MANY_CHANGES', message, { fieldName: change.fieldName, limit });
      }
      check();
    });
  }

  async close(): Promise<void> {
    const running = [...this.running];
    for (const { controller } of running) controller.abort(sessionNotFound());
    await Promise.allSettled(running.map(({ ended }) => ended));
    await discard(this.settings.root, this.#path).catch((error) => {
      throw storageError(error);
    });
  }
}
