// Throughout this package, XML is UTF-8 held one byte to a character. A part is then read and
// written by plain copying, with no decoding. Text crosses into
// and out of that form only through `escapeXml` and `unescapeXml`.

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const NOT_ASCII = /[\x80-\uffff]/;

/** For text and for attribute values in double quotes. */
export function escapeXml(text: string): string {
  const escaped = text.replace(/[&<>"]/g, (character) => ESCAPES[character] ?? character);
  return NOT_ASCII.test(escaped) ? Buffer.from(escaped).toString('latin1') : escaped;
}

/** Drops control characters and lone surrogates, which no escape can bring into XML. */
export function dropForbidden(text: string): string {
  return text.replace(FORBIDDEN, '');
}

export function unescapeXml(xml: string): string {
  const text = NOT_ASCII.test(xml) ? Buffer.from(xml, 'latin1').toString() : xml;
  if (!text.includes('&') && !text.includes('<')) return text;
  return text.replace(
    /<!\[CDATA\[(.*?)\]\]>|<!--.*?-->|&(?:#(x?[\da-fA-F]{1,8})|(amp|lt|gt|quot|apos));/gs,
    (_, literal?: string, number?: string, name?: string) => {
      if (number === undefined) return literal ?? ENTITIES[name ?? ''] ?? '';
      const code = Number(`0${number}`);
      return code <= 0x10ffff ? String.fromCodePoint(code) : '';
    },
  );
}
