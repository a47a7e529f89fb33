import type { UploadInfo } from './types.js';

// The client imports only the types of this file: shared code would split its bundle in two.

/** The hidden input that holds the session's id. */
export const SESSION_INPUT = 'formstage-upload-session';
/** With a file input's name after it, the hidden input that holds one upload's id. */
export const ID_INPUT_PREFIX = 'formstage-upload:';

/** The answer to opening or listing a session. JSON has `null` for a lifted limit. */
export interface SessionState {
  readonly sessionId: string;
  readonly files: readonly UploadInfo[];
  readonly limits: {
    readonly maxFileBytes: number | null;
    readonly extensions: readonly string[] | null;
  };
}
