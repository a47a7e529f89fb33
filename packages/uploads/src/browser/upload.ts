import type { SessionState } from '../protocol.js';
import { asFailure, UploadFailedError } from './error.js';
import { hashFile, readBytes } from './hash.js';
import type { RemoteSession } from './remote-session.js';
import { send, withRetries } from './transport.js';
import type { AttachUploadsOptions, UploadStatus } from './types.js';

/** The part of the progress bar that hashing takes. */
const HASH_SHARE = 0.1;

export interface UploadContext {
  readonly options: AttachUploadsOptions;
  readonly session: RemoteSession;
  /** Waits for a free connection. */
  readonly inTurn: (work: () => Promise<void>) => Promise<void>;
  readonly onChange: (upload: Upload) => void;
}

/** The server checks too, but a browser hears of a refusal only after it has sent everything. */
function checkLimits(
  { name, size }: File,
  { maxFileBytes, extensions }: SessionState['limits'],
): void {
  if (maxFileBytes !== null && size > maxFileBytes) {
    const megabytes = Math.floor((10 * maxFileBytes) / 1024 ** 2) / 10;
    const limit = megabytes >= 1 ? `${megabytes} MB` : `${maxFileBytes} bytes`;
    throw new UploadFailedError(
      'FILE_TOO_LARGE',
      `"${name}" is larger than the limit of ${limit}.`,
    );
  }
  if (extensions && !extensions.some((end) => name.toLowerCase().endsWith(end))) {
    const message = `"${name}" is not an allowed kind of file (${extensions.join(', ')}).`;
    throw new UploadFailedError('EXTENSION_NOT_ALLOWED', message);
  }
}

/** One chosen file on its way to the server. */
export class Upload implements UploadStatus {
  // crypto.randomUUID is missing on pages without HTTPS.
  readonly id = Array.from(crypto.getRandomValues(new Uint32Array(4)), (n) => n.toString(36)).join(
    '-',
  );
  readonly input: HTMLInputElement;
  readonly file: File;
  readonly fieldName: string;
  readonly slot: number;
  state: UploadStatus['state'] = 'uploading';
  progress = 0;
  error: UploadFailedError | undefined;
  /** The session that confirmed the file. */
  sessionId: string | undefined;
  /** Never rejects. */
  settled: Promise<void> = Promise.resolve();
  readonly #context: UploadContext;
  readonly #controller = new AbortController();
  #md5: string | undefined;

  constructor(input: HTMLInputElement, file: File, slot: number, context: UploadContext) {
    this.input = input;
    this.file = file;
    this.fieldName = input.name;
    this.slot = slot;
    this.#context = context;
  }

  start(): void {
    const { options, session, inTurn } = this.#context;
    this.#update({ state: 'uploading', progress: 0, error: undefined });
    const attempt = () => inTurn(() => session.use((state) => this.#send(state)));
    this.settled = withRetries(options, attempt, this.#controller.signal).then(
      () => this.#update({ state: 'done', progress: 1 }),
      (error) => this.#update({ state: 'failed', error: asFailure(error) }),
    );
  }

  cancel(): void {
    this.#controller.abort();
    this.#context.session.remove(this.fieldName, this.slot);
    this.#update({ state: 'removed' });
  }

  async #send({ sessionId, limits }: SessionState): Promise<void> {
    const { options, session } = this.#context;
    const { id, file, fieldName, slot } = this;
    const { signal } = this.#controller;
    checkLimits(file, limits);
    // Sending a file that has changed on the disk would look like a network failure.
    await readBytes(file, 0, 1);
    this.#md5 ??= await hashFile(file, signal, (part) =>
      this.#update({ progress: HASH_SHARE * part }),
    );
    await session.removals;

    const body = new FormData();
    const values = { time: session.nextTime(), id, fieldName, slot, md5: this.#md5 };
    for (const [name, value] of Object.entries(values)) body.append(name, String(value));
    // As bytes, because a browser rewrites quotes and line breaks in names and in text.
    body.append('fileName', new Blob([file.name]));
    body.append('file', file, 'file');
    const onProgress = (part: number) =>
      this.#update({ progress: HASH_SHARE + (1 - HASH_SHARE) * part });
    const answer = await send<{ file: unknown }>(options, 'POST', `/${sessionId}/files`, {
      body,
      signal,
      onProgress,
    });
    // A copy of this tab shares the session, and may have taken the slot.
    if (!answer.file)
      throw new UploadFailedError('UPLOAD_NOT_FOUND', 'The server did not keep the file.');
    this.sessionId = sessionId;
  }

  #update(values: Partial<UploadStatus>): void {
    if (this.state === 'removed') return;
    Object.assign(this, values);
    this.#context.onChange(this);
  }
}

/** Runs at most `width` pieces of work at a time, in the order asked. */
export function createQueue(width: number): UploadContext['inTurn'] {
  const waiting: (() => void)[] = [];
  let free = width;
  return async (work) => {
    if (free > 0) free--;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      await work();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  };
}
