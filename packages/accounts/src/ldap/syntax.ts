const MAX_FILTER_DEPTH = 50;
const COMPARISON =
  /(?:[\w-]+(?:[~<>]?|(?::[\w.-]+){0,2}:)|(?::[\w.-]+){1,2}:)=(?:[^()\\]|\\[\da-f]{2})*\)/iy;

/** Whether this is `ldap://host[:port]` or `ldaps://host[:port]`, with no path or credentials. */
export function isLdapUrl(url: string): boolean {
  return /^ldaps?:\/\/(?:[\w.-]+|\[[\da-f:.]+\])(?::\d+)?\/?$/i.test(url) && URL.canParse(url);
}

/** Whether this is one whole LDAP filter (RFC 4515). A single comparison needs no brackets. */
export function isLdapFilter(filter: string): boolean {
  // The parser of ldapts would load the whole client, and lets a missing last bracket pass.
  const text = filter.startsWith('(') ? filter : `(${filter})`;
  let at = 0;
  function read(depth: number): boolean {
    if (depth > MAX_FILTER_DEPTH || text[at++] !== '(') return false;
    const operator = text[at];
    if (operator !== '&' && operator !== '|' && operator !== '!') {
      COMPARISON.lastIndex = at;
      if (!COMPARISON.test(text)) return false;
      at = COMPARISON.lastIndex;
      return true;
    }
    at++;
    do if (!read(depth + 1)) return false;
    while (operator !== '!' && text[at] === '(');
    return text[at++] === ')';
  }
  return read(0) && at === text.length;
}
