import { type ImageOptions, maxBytesOf, tooLarge } from './options.js';
import { type Picture, readPicture } from './picture.js';

const AT_ONCE = 6;
const DATA_URL = /^data:[^,]{0,200};base64,/i;

const asError = (error: unknown): Error =>
  error instanceof Error ? error : new Error(String(error));

/** The pictures of one fill. Each is decoded or downloaded once, however often it is shown. */
export class PictureStore {
  readonly #options: ImageOptions;
  readonly #decoded = new Map<string, Picture | Error>();
  readonly #downloaded = new Map<string, Picture | Error>();

  constructor(options: ImageOptions = {}) {
    this.#options = options;
  }

  /** The picture, or why there is none, or nothing if it has to be downloaded first. */
  get(value: string, source: 'url' | 'base64'): Picture | Error | undefined {
    if (source === 'url' && !DATA_URL.test(value)) return this.#downloaded.get(value);
    const picture = this.#decoded.get(value) ?? this.#decode(value);
    this.#decoded.set(value, picture);
    return picture;
  }

  async download(urls: ReadonlySet<string>, signal: AbortSignal | undefined): Promise<void> {
    const { maxDownloads = 100 } = this.#options;
    const waiting = [...urls];
    for (const url of waiting.splice(Math.max(0, maxDownloads - this.#downloaded.size))) {
      this.#downloaded.set(url, new Error(`a document may download only ${maxDownloads} images`));
    }
    const queue = waiting.values();
    const work = async (): Promise<void> => {
      for (const url of queue) {
        signal?.throwIfAborted();
        this.#downloaded.set(url, await this.#load(url, signal).catch(asError));
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
  }

  #decode(value: string): Picture | Error {
    // Sent in a URL-encoded form, a plus sign may have become a space.
    const text = value
      .replace(DATA_URL, '')
      .replace(/[\r\n][ \t]*/g, '')
      .replaceAll(' ', '+');
    if (Buffer.byteLength(text, 'base64') > maxBytesOf(this.#options))
      return tooLarge(this.#options);
    try {
      return readPicture(Buffer.from(text, 'base64'));
    } catch (error) {
      return asError(error);
    }
  }

  async #load(url: string, outer: AbortSignal | undefined): Promise<Picture> {
    const { timeoutMs = 10_000, load } = this.#options;
    const fetchBytes = load
      ? (signal: AbortSignal) => load(url, { signal })
      : await import('./download.js').then(
          ({ download }) =>
            (signal: AbortSignal) =>
              download(url, this.#options, signal),
        );
    outer?.throwIfAborted();

    const controller = new AbortController();
    const abort = (): void => controller.abort(outer?.reason);
    const timer = setTimeout(
      () => controller.abort(new Error(`it took longer than ${timeoutMs} ms`)),
      timeoutMs,
    );
    outer?.addEventListener('abort', abort);
    try {
      // A custom loader may ignore the signal.
      const bytes = await new Promise<Uint8Array>((resolve, reject) => {
        controller.signal.addEventListener('abort', () => reject(controller.signal.reason));
        Promise.resolve(fetchBytes(controller.signal)).then(resolve, reject);
      });
      if (bytes.length > maxBytesOf(this.#options)) throw tooLarge(this.#options);
      return readPicture(Buffer.from(bytes));
    } finally {
      clearTimeout(timer);
      outer?.removeEventListener('abort', abort);
    }
  }
}
