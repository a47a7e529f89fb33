import {
  createVerifier,
  hashPayload,
  LicenseVerificationError,
  type VerifiedLicenseRequest,
} from '@formstage/license-auth';
import { CommandError } from '../../errors.js';
import { print, printJson } from '../../terminal.js';
import { asWrongCall, readKeyMaterial, readOption, textOf } from './inputs.js';
import { compactJson } from './payload-file.js';

interface VerifyOptions {
  token: string;
  certificate?: string[];
  body?: string;
  data?: string;
  at?: string;
  json?: boolean;
}

export async function verify(options: VerifyOptions): Promise<void> {
  const nowMs = options.at === undefined ? Date.now() : readTime(options.at);
  const paths = options.certificate ?? [undefined];
  const certificates = await Promise.all(
    paths.map((path) => readKeyMaterial('--certificate', path)),
  );
  const verifier = await createVerifier({ certificates, now: () => nowMs }).catch(asWrongCall);
  const token = await readToken(options.token);
  const body = await readBody(options);

  let verified: VerifiedLicenseRequest;
  try {
    verified = await verifier.verify({ authorization: `Bearer ${token}`, body });
  } catch (error) {
    if (!(error instanceof LicenseVerificationError)) throw error;
    const { check, code } = error;
    const message = error.message + (check === 'payload_hash' ? await hashHint(token, body) : '');
    if (options.json) printJson({ valid: false, check, code, message });
    throw new CommandError(1, `The token fails the "${check}" check. ${message} [${code}]`);
  }
  const { kid, claims } = verified;
  if (options.json) return printJson({ valid: true, kid, claims });
  print(
    `The token is valid until ${new Date(claims.exp * 1000).toISOString()}, from certificate ${kid}.`,
  );
  print('Only the server can know whether it was already used.');
}

/** The zone is required, or the same call would give another result elsewhere. */
function readTime(text: string): number {
  const time = /^\d{4}-\d\d-\d\d[T ].+(Z|[+-]\d\d:?\d\d)$/.test(text)
    ? Date.parse(text)
    : Number.NaN;
  if (Number.isNaN(time))
    throw new CommandError(2, '--at takes a time with its zone, such as 2030-01-31T12:00:00Z.');
  return time;
}

/** Takes a whole header line too, and a token that a mail program has wrapped. */
async function readToken(argument: string): Promise<string> {
  const isToken = /^\s*(authorization:|bearer\s|eyJ|[\w-]+\.[\w-]{100})/i.test(argument);
  const text = isToken ? argument : await textOf(await readOption('--token', argument));
  return text.replace(/[\s"']/g, '').replace(/^(authorization:)?(bearer)?/i, '');
}

async function readBody({ body, data }: VerifyOptions): Promise<Uint8Array | string> {
  if (body !== undefined) return readOption('--body', body);
  if (data !== undefined) return compactJson(await readOption('--data', data), data);
  throw new CommandError(2, 'A token is for one body. Give --body FILE, or --data FILE.');
}

/** Names the usual causes: an editor's line end, or JSON written again after it was hashed. */
async function hashHint(token: string, body: Uint8Array | string): Promise<string> {
  const claims = JSON.parse(Buffer.from(token.split('.')[1] ?? '', 'base64url').toString());
  const fits = (candidate: string): boolean => hashPayload(candidate) === claims.payload_hash;
  if (typeof body === 'string') return ' If the file was signed byte for byte, pass it as --body.';
  const text = await textOf(body);
  if (fits(text.trim())) return ' It fits the same text as plain UTF-8, with no line end after it.';
  const compact = await compactJson(body, '--body').catch(() => undefined);
  return compact && fits(compact) ? ' It fits the same JSON in compact form: send that.' : '';
}
