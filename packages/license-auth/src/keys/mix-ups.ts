import { createPublicKey, X509Certificate } from 'node:crypto';
import type { KeyBlock } from './key-file.js';

const byLabel: [RegExp, string][] = [
  [/CERTIFICATE REQUEST$/, 'it is a signing request (CSR), not what was issued for it'],
  [/CERTIFICATE$/, 'it is a certificate. The certificate and the key may be swapped'],
  [/^OPENSSH /, 'it is an OpenSSH key. Convert a copy with "ssh-keygen -p -m PKCS8 -f FILE"'],
  [/PRIVATE KEY$/, 'it is a private key. The certificate and the key may be swapped'],
  [/PUBLIC KEY$/, 'it is only a public key'],
  [/^PKCS7$/, 'it is a PKCS#7 bundle. Convert it with "openssl pkcs7 -print_certs -in FILE"'],
  [/^PKCS12$/, 'it is a PKCS#12 (.p12, .pfx) file. Convert it with "openssl pkcs12 -in FILE"'],
];

/** Says what a file is, if it is one that people often pass in place of the right one. */
export function describeMixUp(block: KeyBlock | undefined): string | undefined {
  const label = block && (block.label ?? labelOfDer(block.der));
  return byLabel.find(([pattern]) => pattern.test(label ?? ''))?.[1];
}

function labelOfDer(der: Buffer): string | undefined {
  // Past the outer SEQUENCE's length stands a version: 3 in PKCS#12, 0 in a private key.
  const lengthByte = der[1] ?? 0;
  const start = 2 + (lengthByte > 0x80 ? lengthByte - 0x80 : 0);
  const version = der.toString('hex', start, start + 3);
  if (version === '020103') return 'PKCS12';
  if (version === '020100') return 'PRIVATE KEY';
  if (succeeds(() => new X509Certificate(der))) return 'CERTIFICATE';
  if (succeeds(() => createPublicKey({ key: der, format: 'der', type: 'spki' })))
    return 'PUBLIC KEY';
  return undefined;
}

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}
