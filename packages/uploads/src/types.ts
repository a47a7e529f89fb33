/** What a session accepts. `Infinity` lifts a limit. */
export interface UploadLimits {
  /** Bytes in one file. Default: 100 MiB. */
  readonly maxFileBytes: number;
  /** Files in one session. Default: 100. */
  readonly maxFiles: number;
  /** Bytes in all files of one session. Default: 500 MiB, or `maxFileBytes` if that is more. */
  readonly maxSessionBytes: number;
  /** Sessions open in the folder. Default: 10,000. */
  readonly maxSessions: number;
  /** Allowed ends of file names, such as `pdf` or `.tar.gz`, in any case. Default: all. */
  readonly extensions: readonly string[] | undefined;
}

/** Where files are kept, for how long, and within which limits. */
export interface UploadManagerOptions extends Partial<UploadLimits> {
  /** The upload folder. It is made when first needed, and several processes may share it. */
  readonly directory: string;
  /** A session that nobody uses for this long expires. Default: 2 hours. */
  readonly expiresAfterMs?: number;
  /** An upload that gets no byte for this long is given up. Default: 2 minutes. */
  readonly stallTimeoutMs?: number;
  /** How often `sweep` runs by itself; `Infinity` for never. Default: 5 minutes. */
  readonly sweepIntervalMs?: number;
  /** Hears of failures that no caller gets: those of a sweep that ran by itself. */
  readonly onError?: (error: unknown) => void;
}

/** Names one upload. */
export interface UploadReference {
  readonly id: string;
  readonly fieldName: string;
}

/** What is known of an upload. */
export interface UploadInfo extends UploadReference {
  /** Exactly as the user sent it. It is not safe as a path. */
  readonly fileName: string;
  /** What the sender claims. */
  readonly contentType: string;
  readonly size: number;
  /** Lower-case hex. */
  readonly md5: string;
}

/** An upload that can be read, any number of times, until it is replaced or released. */
export interface UploadedFile extends UploadInfo {
  /** Fails before its last chunk if the stored bytes no longer match `md5`. */
  stream(): ReadableStream<Uint8Array>;
  /** The whole file, in memory. */
  bytes(): Promise<Uint8Array>;
}

/** A file for a field. */
export interface AddUpload extends UploadReference {
  /** Any finite number that is larger for a later request. */
  readonly time: number;
  /** Tells apart the files of a field that takes several. Default: 0. */
  readonly slot?: number;
  /** The expected MD5, in hex. Without it the data is taken as it comes. */
  readonly md5?: string;
  /** Default: `application/octet-stream`. */
  readonly contentType?: string;
  readonly fileName: string;
  /** Bytes, a web stream, a Node stream, or any async iterable of bytes. */
  readonly data: Uint8Array | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;
  readonly signal?: AbortSignal;
}

/** The removal of a field's files. */
export interface RemoveUpload {
  /** Files with this time or a smaller one go, also those that arrive afterwards. */
  readonly time: number;
  readonly fieldName: string;
  /** Default: every slot of the field. */
  readonly slot?: number;
}

/** The uploads of one visit to one form. Every call but `close` renews it. */
export interface UploadSession {
  /** 256 random bits. Whoever knows it can read and change the session's files. */
  readonly id: string;
  /** Stores a file. Gives `undefined` if a later file or removal has the slot. */
  add(upload: AddUpload): Promise<UploadInfo | undefined>;
  remove(removal: RemoveUpload): Promise<void>;
  /** The files that stand now, by field name and then slot. */
  list(): Promise<UploadInfo[]>;
  /** One file, if its field still holds that id. */
  get(reference: UploadReference): Promise<UploadedFile>;
  /** The files that a submitted form names, in its order. An empty id names none. */
  merge(references: readonly UploadReference[]): Promise<UploadedFile[]>;
  /** Stops running uploads and deletes the session's folder. Closing twice is no error. */
  close(): Promise<void>;
}

/** What a sweep removed. */
export interface SweepResult {
  readonly expiredSessions: number;
  /** Partial, replaced and half-deleted files of processes that crashed. */
  readonly leftovers: number;
}

/** Opens sessions in one upload folder, and keeps it clean. */
export interface UploadManager {
  readonly limits: UploadLimits;
  /** Starts a session. */
  open(): Promise<UploadSession>;
  /** Finds a session again, also one from another process or from before a restart. */
  reopen(id: string): Promise<UploadSession>;
  /** Removes expired sessions and what crashed processes left. Safe beside running uploads. */
  sweep(): Promise<SweepResult>;
  /** Ends the sweeps that run by themselves. Sessions stay. */
  stop(): Promise<void>;
}
