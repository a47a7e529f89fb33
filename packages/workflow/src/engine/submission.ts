import type { FileStore } from '../backend/ports.js';
import type {
  StoredFile,
  SubmittedValue,
  SubmittedValues,
  WorkflowEvent,
} from '../backend/record.js';
import { buttonField } from '../document/system-names.js';
import { WorkflowError } from '../errors.js';
import { isPlainObject } from '../json.js';

/** A file that came with a form. */
export interface SubmittedFile {
  fieldName: string;
  /** Kept exactly, and never used as a path. */
  fileName: string;
  /** Default: `application/octet-stream`. */
  contentType?: string | undefined;
  data: Uint8Array | string;
}

/** What someone sent. */
export interface Submission {
  values: Readonly<Record<string, SubmittedValue | undefined>>;
  /** They become the record's attachments. */
  files?: readonly SubmittedFile[] | undefined;
  /** The name of the button that was pressed. */
  button?: string | undefined;
  user?: WorkflowEvent['user'];
}

export function submitEvent({
  values,
  button = values[buttonField] as string,
  user,
}: Submission): WorkflowEvent {
  return {
    type: 'submit',
    data: { button: typeof button === 'string' ? button : undefined },
    user,
  };
}

/** A copy, so that the caller may go on changing theirs. */
export function readValues(values: unknown): SubmittedValues {
  if (!isPlainObject(values))
    throw new WorkflowError(
      'INVALID_SUBMISSION',
      '"values" must be an object of field names and their values.',
    );
  function copy(value: unknown, field: string, depth: number): SubmittedValue {
    if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
      return value as SubmittedValue;
    if (value === null || value === undefined) return null;
    if (Array.isArray(value) && depth < 2)
      return Array.from(value, (item) => copy(item, field, depth + 1));
    throw new WorkflowError(
      'INVALID_SUBMISSION',
      `The value of "${field}" must be text, a number, true or false, or a list of these.`,
    );
  }
  return Object.fromEntries(
    Object.entries(values).flatMap(([field, value]) =>
      value === undefined ? [] : [[field, copy(value, field, 0)]],
    ),
  );
}

export async function storeUploads(
  files: readonly SubmittedFile[],
  recordId: string,
  store: FileStore,
): Promise<StoredFile[]> {
  const isFile = (file: Partial<SubmittedFile> | undefined): boolean =>
    typeof file?.fieldName === 'string' &&
    typeof file.fileName === 'string' &&
    (typeof file.data === 'string' || ArrayBuffer.isView(file.data));
  if (!Array.isArray(files) || !files.every(isFile)) {
    throw new WorkflowError(
      'INVALID_SUBMISSION',
      '"files" must be a list of { fieldName, fileName, contentType, data }, with bytes or text as data.',
    );
  }
  const stored: StoredFile[] = [];
  for (const { fieldName, fileName, contentType, data } of files) {
    const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : data;
    stored.push({
      id: await store.put(recordId, bytes),
      name: fileName,
      contentType: contentType || 'application/octet-stream',
      size: bytes.length,
      fieldName,
    });
  }
  return stored;
}
