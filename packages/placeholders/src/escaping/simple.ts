// Escapers that need to know nothing of the text around a value.

const entities: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  '\r': '&#13;',
};

const toEntity = (character: string): string => entities[character] ?? character;

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, toEntity);
}

/** XML cannot hold most control characters at all, and its parsers turn a bare CR into LF. */
export function escapeXml(text: string): string {
  return text
    .replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '')
    .replace(/[&<>"'\r]/g, (character) => (character === "'" ? '&apos;' : toEntity(character)));
}

function hex(character: string): string {
  return character.charCodeAt(0).toString(16).padStart(2, '0');
}

/** Leaves only the unreserved characters of RFC 3986. */
export function escapeUrl(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd')).replace(
    /[!'()*]/g,
    (character) => `%${hex(character).toUpperCase()}`,
  );
}

export function escapeHeader(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}

/** A leading dot goes too, so that two values side by side cannot spell `..`. */
export function escapeFileName(text: string): string {
  return text.replace(/[/\\:*?"<>|\p{Cc}\p{Surrogate}\p{Bidi_Control}]|\.{2,}|^\./gu, '_');
}

/** RFC 4515, section 3. */
export function escapeLdapFilter(text: string): string {
  return text.replace(/[\\*()\0]/g, (character) => `\\${hex(character)}`);
}
