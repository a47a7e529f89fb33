import type { KeyObject } from 'node:crypto';
import { LicenseKeyError } from '../errors.js';

const MIN_BITS = 2048;

/** Refuses a key that RS256 may not use (RFC 7518, section 3.3). */
export function requireRs256Key(key: KeyObject, subject: string): void {
  if (key.asymmetricKeyType !== 'rsa')
    throw new LicenseKeyError(
      'KEY_NOT_RSA',
      `${subject} is of type ${key.asymmetricKeyType?.toUpperCase()}, but RS256 needs a plain RSA key.`,
    );
  const bits = key.asymmetricKeyDetails?.modulusLength ?? 0;
  if (bits < MIN_BITS)
    throw new LicenseKeyError(
      'KEY_TOO_SHORT',
      `${subject} has ${bits} bits, but RS256 needs at least ${MIN_BITS}.`,
    );
}
