import { invalid, quote, UploadError } from './errors.js';
import type { AddUpload, RemoveUpload, UploadLimits } from './types.js';

function checkText(name: string, value: unknown, min: number, max: number): void {
  if (typeof value !== 'string' || value.length < min || value.length > max) {
    throw invalid(`${name} must be text of ${min} to ${max} characters.`);
  }
}

export function checkRemoval({ time, fieldName, slot = 0 }: RemoveUpload): void {
  if (!Number.isFinite(time)) throw invalid('time must be a finite number.');
  checkText('fieldName', fieldName, 1, 256);
  if (!Number.isSafeInteger(slot) || slot < 0) throw invalid('slot must be 0, 1, 2 and so on.');
}

export function checkUpload(upload: AddUpload, { extensions }: UploadLimits): void {
  const { id, fieldName, fileName, contentType = '', md5 } = upload;
  checkRemoval(upload);
  checkText('id', id, 1, 256);
  checkText('fileName', fileName, 0, 1024);
  checkText('contentType', contentType, 0, 256);
  if (md5 !== undefined && !(typeof md5 === 'string' && /^[\da-f]{32}$/i.test(md5))) {
    throw invalid('md5 must be 32 hex digits.');
  }
  if (extensions && !extensions.some((end) => fileName.toLowerCase().endsWith(end))) {
    const message = `${quote(fileName)} is not an allowed kind of file (${extensions.join(', ')}).`;
    throw new UploadError('EXTENSION_NOT_ALLOWED', message, { fieldName });
  }
}

export function fileTooLarge(what: string, limit: number, fieldName?: string): UploadError {
  const message = `${what} is larger than the limit of ${limit} bytes.`;
  return new UploadError('FILE_TOO_LARGE', message, { fieldName, limit });
}

export function sessionTooLarge(fieldName: string, limit: number): UploadError {
  const message = `The files together are larger than the limit of ${limit} bytes.`;
  return new UploadError('SESSION_TOO_LARGE', message, { fieldName, limit });
}

/** Refuses a file of this size beside `others`, the session's files that it does not replace. */
export function checkRoom(
  { fieldName, fileName, size }: { fieldName: string; fileName: string; size: number },
  others: { files: number; bytes: number },
  { maxFileBytes, maxFiles, maxSessionBytes }: UploadLimits,
): void {
  if (others.files >= maxFiles) {
    const message = `There are more files than the limit of ${maxFiles}.`;
    throw new UploadError('TOO_MANY_FILES', message, { fieldName, limit: maxFiles });
  }
  if (size > maxFileBytes) throw fileTooLarge(quote(fileName), maxFileBytes, fieldName);
  if (others.bytes + size > maxSessionBytes) throw sessionTooLarge(fieldName, maxSessionBytes);
}
