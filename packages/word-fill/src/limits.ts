import { WordFillError } from './errors.js';

/** How large a template may be. */
export interface TemplateLimits {
  /** All parts together, unpacked. Default: 256 MiB. */
  readonly maxUnpackedBytes: number;
  /** Files in the zip archive. Default: 10,000. */
  readonly maxEntries: number;
  /** Levels of XML elements, and of fields within fields. Default: 256. */
  readonly maxDepth: number;
  /** XML elements in one part. Default: 3 million, which is some thousands of pages. */
  readonly maxElements: number;
}

export function withDefaultLimits(limits: Partial<TemplateLimits> = {}): TemplateLimits {
  return {
    maxUnpackedBytes: limits.maxUnpackedBytes ?? 256 * 1024 * 1024,
    maxEntries: limits.maxEntries ?? 10_000,
    maxDepth: limits.maxDepth ?? 256,
    maxElements: limits.maxElements ?? 3_000_000,
  };
}

const MEASURES: Record<keyof TemplateLimits, string> = {
  maxUnpackedBytes: 'bytes when unpacked',
  maxEntries: 'zip entries',
  maxDepth: 'levels of nesting',
  maxElements: 'XML elements in one part',
};

export function pastLimit(limits: TemplateLimits, name: keyof TemplateLimits): WordFillError {
  const amount = `${limits[name].toLocaleString('en')} ${MEASURES[name]}`;
  return new WordFillError('TEMPLATE_LIMIT', `The template has more than ${amount} (${name}).`);
}
