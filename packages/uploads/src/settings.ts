import { resolve } from 'node:path';
import { invalid } from './errors.js';
import type { UploadLimits, UploadManagerOptions } from './types.js';

export const MIB = 1024 * 1024;
const MINUTE_MS = 60_000;

export interface Settings {
  /** The folder of this format version, inside the upload folder. */
  readonly root: string;
  readonly limits: UploadLimits;
  readonly expiresAfterMs: number;
  readonly stallTimeoutMs: number;
  readonly sweepIntervalMs: number;
}

export function positive(name: string, value: number): number {
  if (typeof value === 'number' && value > 0) return value;
  throw invalid(`${name} must be a number above 0, not ${String(value)}.`);
}

function normalExtensions(extensions: UploadLimits['extensions']): string[] | undefined {
  if (extensions === undefined) return undefined;
  const isExtension = (text: unknown) =>
    typeof text === 'string' && /^\.?[^\s.*/,][^\s*/,]*$/.test(text);
  if (!Array.isArray(extensions) || !extensions.every(isExtension)) {
    throw invalid('extensions must be a list such as ["pdf", ".tar.gz"].');
  }
  return extensions.map((extension: string) => extension.toLowerCase().replace(/^\.?/, '.'));
}

export function readSettings(options: UploadManagerOptions): Settings {
  if (typeof options?.directory !== 'string' || options.directory === '') {
    throw invalid('directory must be the path of the upload folder.');
  }
  const {
    maxFileBytes = 100 * MIB,
    maxFiles = 100,
    maxSessionBytes = Math.max(500 * MIB, maxFileBytes),
    maxSessions = 10_000,
    expiresAfterMs = 120 * MINUTE_MS,
    stallTimeoutMs = 2 * MINUTE_MS,
    sweepIntervalMs = 5 * MINUTE_MS,
  } = options;
  return {
    root: resolve(options.directory, 'v1'),
    limits: Object.freeze({
      maxFileBytes: positive('maxFileBytes', maxFileBytes),
      maxFiles: positive('maxFiles', maxFiles),
      maxSessionBytes: positive('maxSessionBytes', maxSessionBytes),
      maxSessions: positive('maxSessions', maxSessions),
      extensions: normalExtensions(options.extensions),
    }),
    expiresAfterMs: positive('expiresAfterMs', expiresAfterMs),
    stallTimeoutMs: positive('stallTimeoutMs', stallTimeoutMs),
    sweepIntervalMs: positive('sweepIntervalMs', sweepIntervalMs),
  };
}
