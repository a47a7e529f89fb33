import { isTextOrBytes, type TextOrBytes, toBuffer } from '../bytes.js';
import { LicenseKeyError } from '../errors.js';

const MAX_BYTES = 1024 * 1024;

export interface KeyBlock {
  /** From the BEGIN line. Undefined for bare DER. */
  label?: string;
  /** The cipher and IV of an encrypted PKCS#1 key. */
  dekInfo?: string;
  der: Buffer;
}

export type KeyRole = 'certificate' | 'private key';

export function unreadable(role: KeyRole, reason: string, cause?: unknown): LicenseKeyError {
  const code = role === 'certificate' ? 'UNREADABLE_CERTIFICATE' : 'UNREADABLE_KEY';
  const message = `The ${role} cannot be read: ${reason}.`;
  return new LicenseKeyError(code, message, cause === undefined ? undefined : { cause });
}

/** The blocks of a PEM or DER file, however an editor, a shell or a secret store has left it. */
export function readKeyFile(source: TextOrBytes, role: KeyRole): KeyBlock[] {
  if (!isTextOrBytes(source))
    throw unreadable(role, source == null ? 'it is missing' : 'it is neither text nor bytes');
  const bytes = toBuffer(source);
  if (bytes.length > MAX_BYTES) throw unreadable(role, 'it is larger than 1 MiB');

  const text = unescapeLines(typeof source === 'string' ? source : decode(bytes)).trim();
  if (text === '') throw unreadable(role, 'it is empty');
  if (text.includes('-----BEGIN ')) return pemBlocks(text, role);

  const base64 = text.replace(/[\s"']/g, '');
  // Base64 of DER begins with M, and base64 of a whole PEM file with LS0t.
  if (/^(M|LS0t)[A-Za-z0-9+/]{60}/.test(base64) && isBase64(base64))
    return readKeyFile(Buffer.from(base64, 'base64'), role);
  if (typeof source !== 'string' && bytes[0] === 0x30) return [{ der: bytes }];
  if (/^[^\n]{1,500}\.(pem|crt|cer|key|der)$/i.test(text))
    throw unreadable(role, "it looks like a file's name. Pass what the file holds");
  throw unreadable(role, 'it is neither PEM nor DER. PEM has a BEGIN line; DER must be bytes');
}

/** Windows PowerShell redirects output as UTF-16. */
function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return bytes.toString('utf16le');
  if ((first === 0xfe && second === 0xff) || first === 0)
    return new TextDecoder('utf-16be').decode(bytes);
  return bytes.toString();
}

/** Undoes what JSON and environment variables do to lines. Base64 itself has no backslash. */
function unescapeLines(text: string): string {
  return text.replace(/\\+[rnt]?/g, (escaped) => (escaped.endsWith('\\') ? '' : '\n'));
}

function isBase64(text: string): boolean {
  return text !== '' && !/[^A-Za-z0-9+/=]/.test(text);
}

function pemBlocks(text: string, role: KeyRole): KeyBlock[] {
  return text
    .split('-----BEGIN ')
    .slice(1)
    .map((block) => {
      const label = /^([A-Z0-9 #]{1,40})-----/.exec(block)?.[1];
      if (!label) throw unreadable(role, 'a BEGIN line is damaged');
      const end = block.indexOf(`-----END ${label}-----`);
      if (end < 0) throw unreadable(role, 'its END line is missing, so it was probably cut short');
      const content = block.slice(label.length + 5, end);
      const dekInfo = /DEK-Info: ?([\w-]{1,40},[0-9A-Fa-f]{16,32})/.exec(content);
      const base64 = content
        .slice(dekInfo ? dekInfo.index + dekInfo[0].length : 0)
        .replace(/\s/g, '');
      if (!isBase64(base64)) throw unreadable(role, 'the text after a BEGIN line is not base64');
      return { label, dekInfo: dekInfo?.[1], der: Buffer.from(base64, 'base64') };
    });
}
