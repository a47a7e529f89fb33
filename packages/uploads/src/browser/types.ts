import type { UploadFailedError } from './error.js';

/** One chosen file, at one moment. */
export interface UploadStatus {
  readonly id: string;
  readonly input: HTMLInputElement;
  readonly file: File;
  readonly state: 'uploading' | 'done' | 'failed' | 'removed';
  /** From 0 to 1, over hashing and sending. */
  readonly progress: number;
  readonly error: UploadFailedError | undefined;
}

/** Every text that the client shows. */
export interface UploadMessages {
  readonly done: string;
  readonly remove: string;
  readonly retry: string;
  /** While a submit waits for uploads. */
  readonly waiting: string;
  /** Before the reason why a submit was stopped. */
  readonly blocked: string;
  readonly error: (error: UploadFailedError) => string;
}

/** How a form's files are sent and shown. */
export interface AttachUploadsOptions {
  /** The URL at which the upload handler is mounted. */
  readonly endpoint: string;
  /** Sent with every request, such as a CSRF token. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Tries for each request, the first included. Default: 5. */
  readonly attempts?: number;
  /** The pause before the second try, which then doubles. Default: 500. */
  readonly retryDelayMs?: number;
  /** A request that makes no progress for this long is tried again. Default: 60,000. */
  readonly stallTimeoutMs?: number;
  readonly messages?: Partial<UploadMessages>;
  /** `false` leaves the list of files to you. A submit's messages still show. Default: `true`. */
  readonly showFiles?: boolean;
  /** Called whenever a file's state or progress changes. */
  readonly onChange?: (status: UploadStatus) => void;
}

/** The uploads of one form. */
export interface FormUploads {
  /** Resolves once the server has confirmed every chosen file. A submit waits for this by itself. */
  ready(): Promise<void>;
  /** Cancels what runs, and makes the form a plain one again. */
  detach(): void;
}
