import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { checkRoom, checkUpload, sessionTooLarge } from '../checks.js';
import { type ChunkReader, ignore, readChunks } from '../chunks.js';
import { interrupted, quote, storageError, UploadError } from '../errors.js';
import { MIB } from '../settings.js';
import type { AddUpload } from '../types.js';
import { DATA_FILE, FILE_MODE, touch } from './layout.js';
import type { SessionFolder } from './session-folder.js';
import type { Addition } from './slots.js';

const HEARTBEAT_MS = 1000;

/** One upload, from its first byte to its place in the journal. */
class Reception {
  readonly #folder: SessionFolder;
  readonly #controller: AbortController;
  readonly #expectedMd5: string | undefined;
  readonly #file: { -readonly [Key in keyof Addition]: Addition[Key] };
  #lastChunkAt = performance.now();

  constructor(folder: SessionFolder, upload: AddUpload, controller: AbortController) {
    const { time, id, fieldName, slot = 0, fileName } = upload;
    const contentType = upload.contentType || 'application/octet-stream';
    this.#folder = folder;
    this.#controller = controller;
    this.#expectedMd5 = upload.md5?.toLowerCase();
    this.#file = {
      type: 'add',
      time,
      fieldName,
      slot,
      id,
      fileName,
      contentType,
      size: 0,
      md5: '',
    };
  }

  async run(chunks: ChunkReader): Promise<Addition | undefined> {
    await this.#folder.renew();
    if (!this.#isWanted()) return this.#earlierTry();
    this.#checkRoom();
    return this.#folder.withIncoming(async (incoming) => {
      const heartbeat = setInterval(() => this.#beat(incoming), HEARTBEAT_MS);
      try {
        if (!(await this.#write(chunks, join(incoming, DATA_FILE)))) return this.#earlierTry();
        this.#checkMd5();
        const stored = await this.#folder.commit(incoming, this.#file, () => {
          if (this.#controller.signal.aborted) throw interrupted(this.#controller.signal.reason);
          this.#checkRoom();
        });
        return stored ? this.#file : this.#earlierTry();
      } finally {
        clearInterval(heartbeat);
        this.#folder.incomingBytes -= this.#file.size;
      }
    });
  }

  /** False if a later change took the slot on the way. */
  async #write(chunks: ChunkReader, path: string): Promise<boolean> {
    const hash = createHash('md5');
    const output = createWriteStream(path, { flags: 'wx', mode: FILE_MODE, highWaterMark: MIB });
    const closed = new Promise<void>((resolve) => output.once('close', resolve));
    output.on('error', (error) => this.#controller.abort(error));
    try {
      for (let chunk = await chunks.read(); chunk; chunk = await chunks.read()) {
        if (!this.#isWanted()) return false;
        this.#count(chunk.length);
        const hasRoom = output.write(chunk);
        hash.update(chunk);
        if (!hasRoom) await once(output, 'drain', { signal: this.#controller.signal });
      }
      output.end();
      await closed;
      if (output.errored) throw output.errored;
      this.#file.md5 = hash.digest('hex');
      return true;
    } catch (error) {
      const { aborted, reason } = this.#controller.signal;
      throw output.errored ?? (aborted ? interrupted(reason) : error);
    } finally {
      output.destroy();
      await closed;
    }
  }

  #count(bytes: number): void {
    this.#lastChunkAt = performance.now();
    this.#file.size += bytes;
    this.#folder.incomingBytes += bytes;
    this.#checkRoom();
    // Twice the limit, because a cancelled upload may still run beside the one that replaces it.
    const { maxSessionBytes } = this.#folder.settings.limits;
    if (this.#folder.incomingBytes > 2 * maxSessionBytes) {
      throw sessionTooLarge(this.#file.fieldName, maxSessionBytes);
    }
  }

  /** Keeps the session and the partial file from the sweep, and notices a close elsewhere. */
  #beat(incoming: string): void {
    const { stallTimeoutMs } = this.#folder.settings;
    if (performance.now() - this.#lastChunkAt > stallTimeoutMs) {
      const message = `No data arrived for ${stallTimeoutMs} ms.`;
      const details = { fieldName: this.#file.fieldName, limit: stallTimeoutMs };
      this.#controller.abort(new UploadError('UPLOAD_INTERRUPTED', message, details));
    }
    Promise.all([this.#folder.renew(), touch(incoming)]).catch((error) =>
      this.#controller.abort(storageError(error)),
    );
  }

  #isWanted(): boolean {
    return this.#folder.journal.slots.accepts(this.#file);
  }

  /** A sender that lost the answer tries again, and must hear that its file is there. */
  #earlierTry(): Addition | undefined {
    const { id, time } = this.#file;
    const stored = this.#folder.journal.slots.fileAt(this.#file);
    const isSame = stored?.id === id && stored.time === time;
    return isSame && stored.md5 === (this.#expectedMd5 ?? stored.md5) ? stored : undefined;
  }

  #checkRoom(): void {
    const { journal, settings } = this.#folder;
    checkRoom(this.#file, journal.slots.usageBeside(this.#file), settings.limits);
  }

  #checkMd5(): void {
    const { fieldName, fileName, md5 } = this.#file;
    if (this.#expectedMd5 === undefined || this.#expectedMd5 === md5) return;
    const message = `${quote(fileName)} arrived with the MD5 ${md5}, not ${this.#expectedMd5}.`;
    throw new UploadError('CHECKSUM_MISMATCH', message, { fieldName });
  }
}

/** Stores an upload, or leaves no trace of it. Gives `undefined` if a later change stands. */
export async function receive(
  folder: SessionFolder,
  upload: AddUpload,
): Promise<Addition | undefined> {
  const { signal } = upload;
  const controller = new AbortController();
  const abort = () => controller.abort(signal?.reason);
  const chunks = readChunks(upload.data, controller.signal);
  try {
    signal?.throwIfAborted();
    checkUpload(upload, folder.settings.limits);
    signal?.addEventListener('abort', abort);
    const result = new Reception(folder, upload, controller).run(chunks);
    const running = { controller, ended: result.catch(ignore) };
    folder.running.add(running);
    return await result.finally(() => folder.running.delete(running));
  } catch (error) {
    signal?.throwIfAborted();
    throw error;
  } finally {
    signal?.removeEventListener('abort', abort);
    chunks.close();
  }
}
