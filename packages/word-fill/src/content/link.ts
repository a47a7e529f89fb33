import { excerpt } from '../errors.js';
import type { Rendering } from '../rendering.js';
import type { Properties } from '../xml/properties.js';

const PROTOCOLS = ['http:', 'https:', 'mailto:'];
/** Word's limit. */
const LONGEST = 2083;

export const LINK_LOOK: Properties = {
  color: '<w:color w:val="0563C1"/>',
  u: '<w:u w:val="single"/>',
};

/** People leave out the scheme of `www.example.org` and of a mail address. */
function addressOf(written: string): string | undefined {
  let text = written.trim();
  if (text.length > LONGEST) return undefined;
  if (/^www\./i.test(text)) text = `https://${text}`;
  else if (/^[\w.+-]+@[\w-]+(?:\.[\w-]+)+$/.test(text)) text = `mailto:${text}`;
  if (!URL.canParse(text)) return undefined;
  const { protocol, href } = new URL(text);
  // Word calls a whole file damaged if one address is malformed.
  const address = href.replace(
    /[^\w.~:/?#[\]@!$&'()*+,;=%-]|%(?![\da-f]{2})/gi,
    encodeURIComponent,
  );
  return PROTOCOLS.includes(protocol) && address.length <= LONGEST ? address : undefined;
}

/** The start tag of a hyperlink; or, with a warning, nothing if the address is not allowed. */
export function openLink(written: string, label: string, rendering: Rendering): string | undefined {
  const url = addressOf(written);
  if (url === undefined) {
    const message = `${excerpt(written)} in ${label} is no http, https or mailto address, so it is not a link.`;
    rendering.warn('LINK_REFUSED', message);
    return undefined;
  }
  const id = `rId${rendering.newId()}`;
  rendering.effects.push({ type: 'link', part: rendering.part, id, url });
  return `<w:hyperlink xmlns:r="${rendering.file.namespaces.r}" r:id="${id}">`;
}
