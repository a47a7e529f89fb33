import { isJsonObject, parseJson, type TextOrBytes } from '../bytes.js';
import { escapeLikePython } from '../payload/serialize.js';

const HIDDEN = '[hidden]';

export interface Redactor {
  text(text: string): string;
  /** The JSON value that the text holds, or else the text. */
  body(text: string): unknown;
}

/** Servers and proxies quote requests in their errors, and errors end up in logs. */
export function createRedactor(authorization: string, body: TextOrBytes): Redactor {
  const token = authorization.replace(/^Bearer +/i, '');
  const password = sipPasswordOf(parseJson(body));
  const secrets = [token, token.slice(token.lastIndexOf('.') + 1), ...spellings(password)]
    .filter(Boolean)
    .sort((a, b) => b.length - a.length);

  // Splitting keeps a short password from matching inside the marker.
  const hide = (text: string, index = 0): string => {
    const secret = secrets[index];
    if (secret === undefined) return text;
    return text
      .split(secret)
      .map((part) => hide(part, index + 1))
      .join(HIDDEN);
  };
  // Whole keys only: callers read the others by name.
  const hideKey = (key: string): string => (secrets.includes(key) ? HIDDEN : key);
  return {
    text: (text) => hide(text),
    body(text) {
      try {
        // Value by value, so that the JSON keeps its shape whatever the password is.
        return JSON.parse(text, (key, value) => {
          if (typeof value === 'string') return hide(value);
          if (isJsonObject(value))
            return Object.fromEntries(
              Object.entries(value).map(([name, inner]) => [hideKey(name), inner]),
            );
          const isPassword =
            key === 'password' && typeof value === 'number' && `${value}` === password;
          return isPassword ? HIDDEN : value;
        });
      } catch {
        return hide(text);
      }
    },
  };
}

function sipPasswordOf(payload: unknown): string {
  const credentials = isJsonObject(payload) ? payload.sipCredentials : undefined;
  const password = isJsonObject(credentials) ? credentials.password : undefined;
  return typeof password === 'string' || typeof password === 'number' ? String(password) : '';
}

/** As typed, and as JSON, a URL or an HTML page would quote it. */
function spellings(secret: string): string[] {
  const json = JSON.stringify(secret).slice(1, -1);
  const plain = [secret, json, escapeLikePython(json)];
  const html = plain.flatMap((text) => {
    const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
    const quoted = escaped.replaceAll('"', '&quot;');
    return [escaped, quoted.replaceAll("'", '&#39;'), quoted.replaceAll("'", '&#x27;')];
  });
  const wellFormed = Buffer.from(secret).toString();
  const form = new URLSearchParams({ s: secret }).toString().slice(2);
  return [...new Set([...plain, ...html, encodeURIComponent(wellFormed), form])];
}
