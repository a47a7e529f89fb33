import type { Placeholders } from '@formstage/placeholders';
import { marker } from '../marker.js';

/** A path as the folder that its author wrote, and the rest, which values cannot lead out of it. */
export function confinedPath(
  written: string,
  placeholders: Placeholders,
): [fixed: string, rest: string] {
  const filled = placeholders.replaceAll(written, 'file-name');
  const [fixed = '', ...afterValues] = placeholders.replaceAll(written, () => marker).split(marker);
  if (afterValues.length === 0) return [filled, ''];
  const folder = fixed.replace(/[^/\\]*$/, '');
  // Empty values could leave a leading slash, or dots that the author wrote side by side.
  const segments = filled
    .slice(folder.length)
    .split(/[/\\]/)
    .filter((segment) => !/^\.*$/.test(segment));
  return [folder, segments.join('/')];
}
