import { asFailure, mayPass, UploadFailedError } from './error.js';
import type { AttachUploadsOptions } from './types.js';

interface Call {
  readonly body?: FormData;
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
}

/** XMLHttpRequest, because fetch reports no upload progress. */
export function send<T>(
  options: AttachUploadsOptions,
  method: string,
  path: string,
  { body, signal, onProgress }: Call = {},
): Promise<T> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const request = new XMLHttpRequest();
    const abort = () => request.abort();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const watch = () => {
      clearTimeout(timer);
      timer = setTimeout(abort, options.stallTimeoutMs ?? 60_000);
    };
    request.open(method, `${options.endpoint.replace(/\/$/, '')}/sessions${path}`);
    request.responseType = 'json';
    for (const [name, value] of Object.entries(options.headers ?? {}))
      request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => {
      watch();
      if (total > 0) onProgress?.(loaded / total);
    };
    request.onloadend = () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
      const { status, response } = request;
      if (status === 0) return reject(asFailure(undefined));
      // A sign-in page or a catch-all route also answers 200, and confirms nothing.
      const isOurs = method === 'DELETE' || response?.sessionId || response?.file !== undefined;
      if (status < 300 && isOurs) return resolve(response);
      const {
        code = 'UNEXPECTED_ANSWER',
        message = `The server gave an unexpected answer (${status}).`,
      } = response?.error ?? {};
      reject(new UploadFailedError(code, message, { status }));
    };
    signal?.addEventListener('abort', abort);
    watch();
    request.send(body);
  });
}

function pause(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    setTimeout(resolve, ms);
    signal?.addEventListener('abort', () => resolve(), { once: true });
  });
}

export async function withRetries<T>(
  { attempts = 5, retryDelayMs = 500 }: AttachUploadsOptions,
  work: () => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    signal?.throwIfAborted();
    try {
      return await work();
    } catch (error) {
      if (signal?.aborted || attempt >= attempts || !mayPass(asFailure(error))) throw error;
    }
    await pause(retryDelayMs * 2 ** (attempt - 1), signal);
  }
}
