import { createPrivateKey, type KeyObject } from 'node:crypto';
import { isTextOrBytes, type TextOrBytes, toBuffer } from '../bytes.js';
import { LicenseKeyError, LicenseOptionError } from '../errors.js';
import { type KeyBlock, readKeyFile, unreadable } from './key-file.js';
import { describeMixUp } from './mix-ups.js';

export function readPrivateKey(source: TextOrBytes, passphrase?: TextOrBytes): KeyObject {
  // Node's own error for another type would quote the value.
  if (passphrase !== undefined && !isTextOrBytes(passphrase))
    throw new LicenseOptionError('passphrase', 'text or bytes');
  const blocks = readKeyFile(source, 'private key');
  const block = blocks.find(
    ({ label }) => label === undefined || /^(?!OPENSSH).*PRIVATE KEY$/.test(label),
  );
  if (!block)
    throw unreadable('private key', describeMixUp(blocks[0]) ?? 'it has no PRIVATE KEY block');

  let failure: unknown;
  if (!block.dekInfo && block.label !== 'ENCRYPTED PRIVATE KEY') {
    try {
      return open(block);
    } catch (error) {
      failure = error;
    }
    const mixUp = block.label === undefined ? describeMixUp(block) : undefined;
    if (mixUp && !mixUp.startsWith('it is a private key')) throw unreadable('private key', mixUp);
    if ((failure as NodeJS.ErrnoException).code !== 'ERR_MISSING_PASSPHRASE')
      throw unreadable('private key', 'it is damaged, or is neither PKCS#8 nor PKCS#1', failure);
  }
  return decrypt(block, passphrase);
}

function decrypt(block: KeyBlock, passphrase: TextOrBytes | undefined): KeyObject {
  try {
    return open(block, toBuffer(passphrase ?? ''));
  } catch (cause) {
    if (!passphrase)
      throw new LicenseKeyError(
        'PASSPHRASE_REQUIRED',
        'The private key is encrypted, and no passphrase was given.',
      );
    throw new LicenseKeyError(
      'WRONG_PASSPHRASE',
      'The passphrase does not open the private key: it is wrong, or the key is damaged or uses a retired cipher.',
      { cause },
    );
  }
}

function open({ label, dekInfo, der }: KeyBlock, passphrase?: Buffer): KeyObject {
  if (label !== undefined) {
    const headers = dekInfo ? `Proc-Type: 4,ENCRYPTED\nDEK-Info: ${dekInfo}\n\n` : '';
    const lines = der.toString('base64').replace(/.{1,64}/g, '$&\n');
    const key = `-----BEGIN ${label}-----\n${headers}${lines}-----END ${label}-----\n`;
    return createPrivateKey({ key, passphrase });
  }
  const errors: unknown[] = [];
  for (const type of ['pkcs8', 'pkcs1', 'sec1'] as const) {
    try {
      return createPrivateKey({ key: der, format: 'der', type, passphrase });
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}
