import { isUtf8 } from 'node:buffer';
import { realpath } from 'node:fs/promises';
import { CommandError } from '../../errors.js';
import { writeOutput } from '../../files.js';
import { print, printJson } from '../../terminal.js';
import { prepare, type SigningOptions } from './prepare.js';

interface SignOptions extends SigningOptions {
  out?: string;
  json?: boolean;
}

export async function sign(options: SignOptions): Promise<void> {
  const { signer, body } = await prepare(options);
  if (options.json && !isUtf8(Buffer.from(body)))
    throw new CommandError(2, '--json cannot show a --raw body that is not UTF-8.');
  if (options.out !== undefined) {
    await protectInputs(options.out, [options.data, options.certificate, options.key]);
    await writeOutput(options.out, body);
  }
  const { token, headers, claims } = await signer.sign(body);
  if (options.json) printJson({ token, headers, claims, body: Buffer.from(body).toString() });
  else print(token);
}

async function protectInputs(out: string, inputs: (string | undefined)[]): Promise<void> {
  const [target, ...sources] = await Promise.all(
    [out, ...inputs].map((path) => path && realpath(path).catch(() => undefined)),
  );
  if (target && sources.includes(target))
    throw new CommandError(2, `--out would replace ${out}, which is an input.`);
}
