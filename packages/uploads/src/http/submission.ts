import { ignore } from '../chunks.js';
import { invalid, systemCode, uploadNotFound } from '../errors.js';
import { ID_INPUT_PREFIX, SESSION_INPUT } from '../protocol.js';
import { MIB, positive } from '../settings.js';
import type { UploadedFile, UploadManager, UploadReference, UploadSession } from '../types.js';
import { assertUnread } from './body.js';
import { type Entry, readEntries } from './entries.js';
import { filesInMemory, filesOnDisk, type PlainFiles } from './plain-files.js';

/** Where a submission's files are, and how large it may be. */
export interface ReadSubmissionOptions {
  /** Without one, the request's own files are held in memory, and no earlier upload is found. */
  readonly manager?: UploadManager;
  /** Bytes in the request, with its own files. Default: 128 MiB with a manager, else 16 MiB. */
  readonly maxBodyBytes?: number;
  /** Bytes in the names and text values together, which are held in memory. Default: 1 MiB. */
  readonly maxTextBytes?: number;
  /** Values, files and hidden inputs together. Default: 1,000. */
  readonly maxFields?: number;
}

/** A submitted form. End it with `release` or `discard`. */
export interface SubmittedForm {
  /** The text fields in the order sent, with repeats, and without the client's hidden inputs. */
  readonly fields: [name: string, value: string][];
  /** The session that the form names, whether or not it still exists. */
  readonly sessionId: string | undefined;
  /** The earlier uploads that the form names, whether or not they still exist. */
  readonly uploads: UploadReference[];
  /** The files that came inside this request. */
  readonly plainFiles: UploadedFile[];
  /** Earlier uploads and plain files, in the form's order. Fails if a named one is missing. */
  files(): Promise<UploadedFile[]>;
  /** Deletes all the files and closes the session. Call it once they are stored elsewhere. */
  release(): Promise<void>;
  /** Deletes the plain files only, so that the form can be sent again. Harmless after `release`. */
  discard(): Promise<void>;
}

function toSubmission(entries: Entry[], plain: PlainFiles, manager?: UploadManager): SubmittedForm {
  const fields: SubmittedForm['fields'] = [];
  const uploads: UploadReference[] = [];
  const plainFiles: UploadedFile[] = [];
  const inOrder: (UploadReference | UploadedFile)[] = [];
  const seen = new Set<string>();
  let sessionId: string | undefined;
  for (const [name, value] of entries) {
    if (typeof value !== 'string') {
      plainFiles.push(value);
      inOrder.push(value);
    } else if (name === SESSION_INPUT) {
      if (value && sessionId && value !== sessionId)
        throw invalid('The form names two upload sessions.');
      sessionId ||= value || undefined;
    } else if (name.startsWith(ID_INPUT_PREFIX)) {
      const key = JSON.stringify([name, value]);
      if (value === '' || seen.has(key)) continue;
      seen.add(key);
      const reference = { fieldName: name.slice(ID_INPUT_PREFIX.length), id: value };
      uploads.push(reference);
      inOrder.push(reference);
    } else {
      fields.push([name, value]);
    }
  }

  /** Gives `undefined` if there is no session, or it ends during the work. */
  async function inSession<T>(
    work: (session: UploadSession) => Promise<T>,
  ): Promise<T | undefined> {
    if (!manager || !sessionId) return undefined;
    try {
      return await work(await manager.reopen(sessionId));
    } catch (error) {
      if (['SESSION_NOT_FOUND', 'UPLOAD_DAMAGED'].includes(systemCode(error))) return undefined;
      throw error;
    }
  }

  return {
    fields,
    sessionId,
    uploads,
    plainFiles,
    async files() {
      const earlier =
        uploads.length > 0 ? await inSession((session) => session.merge(uploads)) : [];
      let next = 0;
      return inOrder.map((entry) => {
        const file = 'stream' in entry ? entry : earlier?.[next++];
        if (!file) throw uploadNotFound(entry.fieldName);
        return file;
      });
    },
    async release() {
      await Promise.all([plain.release(), inSession((session) => session.close())]);
    },
    discard: () => plain.release(),
  };
}

/** Reads a submitted form: urlencoded, multipart or JSON. If it fails, it has kept nothing. */
export async function readSubmission(
  request: Request,
  options: ReadSubmissionOptions = {},
): Promise<SubmittedForm> {
  const {
    manager,
    maxBodyBytes = (manager ? 128 : 16) * MIB,
    maxTextBytes = MIB,
    maxFields = 1000,
  } = options;
  const limits = {
    maxBodyBytes: positive('maxBodyBytes', maxBodyBytes),
    maxTextBytes: positive('maxTextBytes', maxTextBytes),
    maxFields: positive('maxFields', maxFields),
  };
  assertUnread(request);
  const plain = manager ? filesOnDisk(manager) : filesInMemory();
  try {
    return toSubmission(await readEntries(request, limits, plain), plain, manager);
  } catch (error) {
    await plain.release().catch(ignore);
    throw error;
  }
}
