import { dropForbidden, escapeXml } from '../xml/escape.js';

// Anything but printable ASCII that needs no escape.
const NEEDS_CARE = /[^\x20-\x25\x27-\x3b=\x3f-\x7e]/;
// Word and Excel put a vertical tab on the clipboard for a line break.
const SEPARATORS = /(\r\n|[\n\r\v\u2028\u2029\t])/;

export function hasForbiddenCharacters(text: string): boolean {
  if (!NEEDS_CARE.test(text)) return false;
  const kept = text.replaceAll('\v', '');
  return dropForbidden(kept) !== kept;
}

/** One run that shows any text as it is, with its line breaks and tabs. */
export function textRun(text: string, properties: string): string {
  if (text === '') return '';
  if (!NEEDS_CARE.test(text)) {
    return `<w:r>${properties}<w:t xml:space="preserve">${text}</w:t></w:r>`;
  }
  const content = text.split(SEPARATORS).map((piece, index) => {
    if (index % 2 === 1) return piece === '\t' ? '<w:tab/>' : '<w:br/>';
    return piece && `<w:t xml:space="preserve">${escapeXml(dropForbidden(piece))}</w:t>`;
  });
  return `<w:r>${properties}${content.join('')}</w:r>`;
}
