import { hash, type KeyObject, X509Certificate } from 'node:crypto';
import type { TextOrBytes } from '../bytes.js';
import { LicenseOptionError } from '../errors.js';
import { type KeyBlock, readKeyFile, unreadable } from './key-file.js';
import { describeMixUp } from './mix-ups.js';
import { requireRs256Key } from './rsa.js';

const MAX_CHAIN_LENGTH = 20;

/**
 * The SHA-1 fingerprint of a certificate, or of a chain's leaf. The `plain` form (the default) is
 * the token's `kid`; the `colon` form, `AB:CD:…`, is the one that people compare.
 */
export function certificateFingerprint(
  certificate: TextOrBytes,
  { format = 'plain' }: { format?: 'plain' | 'colon' } = {},
): string {
  if (format !== 'plain' && format !== 'colon')
    throw new LicenseOptionError('format', '"plain" or "colon"');
  const leaf = readCertificate(certificate);
  return format === 'colon' ? leaf.fingerprint : kidOf(leaf);
}

export function kidOf(certificate: X509Certificate): string {
  return hash('sha1', certificate.raw);
}

export function readCertificate(source: TextOrBytes): X509Certificate {
  const blocks = readKeyFile(source, 'certificate');
  const chain = blocks.filter(({ label }) => label === undefined || label.endsWith('CERTIFICATE'));
  if (chain.length > MAX_CHAIN_LENGTH)
    throw unreadable('certificate', `it holds more than ${MAX_CHAIN_LENGTH} certificates`);
  const leaf = leafOf(chain.map(parse));
  if (leaf) return leaf;
  throw unreadable('certificate', describeMixUp(blocks[0]) ?? 'it has no CERTIFICATE block');
}

export function publicKeyOf(certificate: X509Certificate): KeyObject {
  let key: KeyObject;
  try {
    key = certificate.publicKey;
  } catch (cause) {
    throw unreadable('certificate', 'its key is damaged, or of an unknown type', cause);
  }
  requireRs256Key(key, `The key in certificate ${kidOf(certificate)}`);
  return key;
}

function parse(block: KeyBlock): X509Certificate {
  try {
    return new X509Certificate(block.der);
  } catch (cause) {
    const mixUp = block.label === undefined ? describeMixUp(block) : undefined;
    throw unreadable('certificate', mixUp ?? 'it is damaged, or is not X.509', cause);
  }
}

/** Chains come in either order, and with gaps, so position only breaks a tie. */
function leafOf(chain: X509Certificate[]): X509Certificate | undefined {
  const issuedAnother = (issuer: X509Certificate): boolean =>
    chain.some((other) => other.subject !== other.issuer && other.checkIssued(issuer));
  const ends = chain.filter((certificate) => !issuedAnother(certificate));
  return ends.find(({ ca }) => !ca) ?? ends[0] ?? chain[0];
}
