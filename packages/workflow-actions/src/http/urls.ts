import type { Placeholders } from '@formstage/placeholders';
import { NodeError } from '@formstage/workflow';
import { marker } from '../marker.js';

export interface FilledUrl {
  url: URL;
  /** Whether the author fixed its scheme, host and port. */
  isTrusted: boolean;
}

const parse = (text: string, base?: string): URL | undefined =>
  URL.canParse(text, base) ? new URL(text, base) : undefined;

/** Values are encoded as parts of the URL, unless one is the whole of it. */
export function fillUrl(written: string, placeholders: Placeholders, base?: string): FilledUrl {
  const outline = placeholders.replaceAll(written, () => marker).trim();
  const isWhole = outline === marker;
  const url = parse(placeholders.replaceAll(written, isWhole ? 'plain' : 'url').trim(), base);
  if (url === undefined || !/^https?:$/.test(url.protocol))
    throw new NodeError('INVALID_URL', `"${written}" does not give an http or https address.`);
  const fixed = isWhole ? undefined : parse(outline, base);
  const isTrusted = fixed?.origin === url.origin && !fixed.host.includes(marker);
  // No encoding keeps a value of ".." from climbing the path.
  if (isTrusted && url.pathname.split('/').length < fixed.pathname.split('/').length) {
    throw new NodeError('INVALID_URL', `A value leads out of the path of "${written}".`);
  }
  return { url, isTrusted };
}
