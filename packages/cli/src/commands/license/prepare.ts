import {
  checkLicensePayload,
  createSigner,
  LicensePayloadError,
  type LicenseSigner,
} from '@formstage/license-auth';
import { printError } from '../../terminal.js';
import { asWrongCall, readKeyMaterial, readOption, textOf } from './inputs.js';
import { compactJson } from './payload-file.js';

export interface SigningOptions {
  data: string;
  certificate?: string;
  key?: string;
  lifetime: number;
  raw?: boolean;
  validate: boolean;
}

interface Prepared {
  signer: LicenseSigner;
  body: string | Uint8Array;
  /** The body, decoded. */
  text: string;
}

/** What `sign` and `update` share: a signer, and a valid body. */
export async function prepare(options: SigningOptions): Promise<Prepared> {
  const signer = await createSigner({
    certificate: await readKeyMaterial('--certificate', options.certificate),
    privateKey: await readKeyMaterial('--key', options.key),
    passphrase: process.env.FORMSTAGE_LICENSE_PASSPHRASE,
    lifetimeMs: options.lifetime * 60_000,
  }).catch(asWrongCall);
  if (options.lifetime > 30) printError('The lifetime is cut to 30 minutes.');

  const bytes = await readOption('--data', options.data);
  const text = await (options.raw ? textOf(bytes) : compactJson(bytes, options.data));
  const problems = options.validate ? await checkLicensePayload(text) : [];
  if (problems.length > 0) throw new LicensePayloadError(problems);
  return { signer, body: options.raw ? bytes : text, text };
}
