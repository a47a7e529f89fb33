import { isUtf8 } from 'node:buffer';
import { LicenseKeyError, LicenseOptionError } from '@formstage/license-auth';
import { CommandError, reasonOf } from '../../errors.js';
import { readInput } from '../../files.js';

let standardInputOwner: string | undefined;

/** People paste a key or a payload where its file's name belongs, and no error may repeat that. */
export async function readOption(flag: string, path: string): Promise<Uint8Array> {
  if (path === '-') {
    if (standardInputOwner)
      throw new CommandError(
        2,
        `${standardInputOwner} and ${flag} cannot both read the standard input.`,
      );
    standardInputOwner = flag;
  }
  try {
    return await readInput(path);
  } catch (error) {
    if (path.length < 300 && !/-----|[{\n]|eyJ/.test(path)) throw error;
    const { cause } = error as Error;
    const reason = reasonOf({ code: Object(cause).code, message: 'it is not a valid path' });
    throw new CommandError(
      2,
      `Cannot read the file for ${flag}: ${reason}. Give its name, not what it holds.`,
    );
  }
}

export async function readKeyMaterial(
  flag: '--certificate' | '--key',
  path: string | undefined,
): Promise<Uint8Array | string> {
  if (path !== undefined) return readOption(flag, path);
  const variable = `FORMSTAGE_LICENSE_${flag.slice(2).toUpperCase()}`;
  const text = process.env[variable];
  if (text) return text;
  throw new CommandError(2, `Give ${flag} FILE, or put the PEM text in ${variable}.`);
}

/** Loads the workflow package's decoder only for a file that needs it. */
export async function textOf(bytes: Uint8Array): Promise<string> {
  if (isUtf8(bytes) && !bytes.includes(0)) return new TextDecoder().decode(bytes);
  return (await import('@formstage/workflow')).decodeText(bytes);
}

/** An unusable key or option is a wrong call, not a failed job. */
export function asWrongCall(error: unknown): never {
  if (!(error instanceof LicenseKeyError || error instanceof LicenseOptionError)) throw error;
  const hint =
    error.code === 'PASSPHRASE_REQUIRED' ? ' Put it in FORMSTAGE_LICENSE_PASSPHRASE.' : '';
  throw new CommandError(2, `${error.message}${hint} [${error.code}]`, { cause: error });
}
