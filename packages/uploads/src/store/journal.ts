import { readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ignore } from '../chunks.js';
import { systemCode, UploadError } from '../errors.js';
import { CHANGE_FILE, DATA_FILE, erase, FILE_MODE, ifPresent } from './layout.js';
import { type Change, Slots } from './slots.js';

function parseChange(text: string): Change {
  try {
    const change = JSON.parse(text);
    if (change.type === 'add' || change.type === 'remove') return change;
    throw new TypeError('Unknown type of change');
  } catch (cause) {
    const message = 'The upload session is damaged. Choose the files again.';
    throw new UploadError('UPLOAD_DAMAGED', message, { cause });
  }
}

/**
 * A session's changes, as the folders 1, 2, 3 and so on. A change takes effect when its finished
 * folder is renamed to the next number. That fails if another process took the number first, and
 * the loser reads the winner's change and decides again. So there is no lock for a crash to leave.
 */
export class Journal {
  readonly slots = new Slots();
  length = 0;
  readonly #folder: string;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(folder: string) {
    this.#folder = folder;
  }

  dataPath(sequence: number): string {
    return join(this.#folder, String(sequence), DATA_FILE);
  }

  /** Reads the changes that other processes made. */
  refresh(): Promise<void> {
    return this.#inTurn(() => this.#catchUp());
  }

  /** Makes `incoming` the next change, unless a later one stands or `check` throws. */
  async append(incoming: string, change: Change, check: () => void): Promise<boolean> {
    await writeFile(join(incoming, CHANGE_FILE), JSON.stringify(change), { mode: FILE_MODE });
    return this.#inTurn(async () => {
      await this.#catchUp();
      while (this.slots.accepts(change)) {
        check();
        if (!(await this.#claimNext(incoming))) continue;
        const displaced = this.slots.apply(change, ++this.length);
        // The change stands whatever happens here; a sweep removes what this could not.
        await Promise.allSettled(displaced.map(({ sequence }) => erase(this.dataPath(sequence))));
        return true;
      }
      return false;
    });
  }

  async #claimNext(incoming: string): Promise<boolean> {
    const sequence = this.length + 1;
    try {
      await rename(incoming, join(this.#folder, String(sequence)));
      return true;
    } catch (error) {
      if (!['ENOTEMPTY', 'EEXIST', 'EPERM', 'EACCES'].includes(systemCode(error))) throw error;
      await this.#catchUp();
      if (this.length < sequence) throw error;
      return false;
    }
  }

  async #catchUp(): Promise<void> {
    for (;;) {
      const path = join(this.#folder, String(this.length + 1), CHANGE_FILE);
      const text = await ifPresent(readFile(path, 'utf8'));
      if (text === undefined) return;
      this.slots.apply(parseChange(text), ++this.length);
    }
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(ignore);
    return result;
  }
}
