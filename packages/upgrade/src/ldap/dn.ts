/** One step of a DN. */
export interface Rdn {
  /** As typed. */
  text: string;
  /** Without what does not count in a comparison: case, spaces, quotes and escapes. */
  key: string;
}

/** From the root down. */
export type Dn = Rdn[];

// Quoted values are from RFC 1779; administrators of Active Directory still write them.
const RDN = /\s*([a-z][\w-]*|\d+(?:\.\d+)+)\s*=(?:\s*"((?:[^"\\]|\\.)*)"\s*|((?:[^,;"\\]|\\.)+))/iy;

/** Undefined if the text is not a DN. */
export function parseDn(text: string): Dn | undefined {
  const dn: Dn = [];
  for (let at = 0; ; ) {
    RDN.lastIndex = at;
    const [whole, type, inQuotes, plain = ''] = RDN.exec(text) ?? [];
    if (!whole) return undefined;
    const value = withoutEscapes(inQuotes ?? plain).trim();
    dn.push({ text: whole.trim(), key: `${type}=${value.replace(/\s+/g, ' ')}`.toLowerCase() });
    at = RDN.lastIndex;
    if (at === text.length) return dn.reverse();
    if (!',;'.includes(text.charAt(at++))) return undefined;
  }
}

function withoutEscapes(value: string): string {
  return value.replace(
    /(?:\\[\da-f]{2})+|\\(.)/gi,
    (run, character?: string) =>
      character ?? Buffer.from(run.replaceAll('\\', ''), 'hex').toString(),
  );
}

export function formatDn(dn: Dn): string {
  const texts = dn.map(({ text }) => text);
  return texts.reverse().join(',');
}

/** Also true if the two are the same. */
export function contains(outer: Dn, inner: Dn): boolean {
  return outer.length <= inner.length && outer.every(({ key }, at) => inner[at]?.key === key);
}

export const overlap = (a: Dn, b: Dn): boolean => contains(a, b) || contains(b, a);

export function commonDn(a: Dn, b: Dn): Dn {
  const end = a.findIndex(({ key }, at) => b[at]?.key !== key);
  return end < 0 ? a : a.slice(0, end);
}

/** The top of the DN's tree. Above it (`dc=org`, `c=de`) a server usually has nothing to search. */
export function rootOf(dn: Dn): Dn {
  const end = dn.findIndex(({ key }) => !/^(dc|c)=/.test(key));
  if (end < 0) return dn;
  return dn.slice(0, dn[end - 1]?.key.startsWith('dc=') ? end : end + 1);
}
