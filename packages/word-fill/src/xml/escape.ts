const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** For text and for attribute values in double quotes. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ESCAPES[character] ?? character);
}

/** Drops control characters and lone surrogates, which no escape can bring into XML. */
export function dropForbidden(text: string): string {
  return text.replace(FORBIDDEN, '');
}

export function unescapeXml(text: string): string {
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
