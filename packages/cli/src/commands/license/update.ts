import { updateLicense } from '@formstage/license-auth';
import { print, printError, printJson } from '../../terminal.js';
import { asWrongCall } from './inputs.js';
import { JSON_STRING, jsonString } from './payload-file.js';
import { prepare, type SigningOptions } from './prepare.js';

const HIDDEN = '[hidden]';
const passwordMember = new RegExp(`("password"\\s*:\\s*)(${JSON_STRING.source}|[^\\s,}]+)`, 'g');

interface UpdateOptions extends SigningOptions {
  url: string;
  dryRun?: boolean;
  timeout: number;
  retries: number;
}

export async function update(options: UpdateOptions): Promise<void> {
  const { signer, body, text } = await prepare(options);
  const tokens: string[] = [];
  // A dry run takes the same path up to the network, so it finds the same mistakes.
  const send = async (url: URL, init: RequestInit): Promise<Response> => {
    tokens.push(new Headers(init.headers).get('authorization')?.split(' ')[1] ?? '');
    return options.dryRun ? new Response() : fetch(url, init);
  };
  const response = await updateLicense({
    url: options.url,
    signer,
    payload: body,
    fetch: send,
    timeoutMs: Math.ceil(options.timeout * 1000),
    retry: {
      attempts: options.retries + 1,
      onRetry: ({ error, delayMs }) =>
        printError(`${error.message}\nTrying again in ${(delayMs / 1000).toFixed(1)} s.`),
    },
  }).catch(asWrongCall);

  if (options.dryRun) return showRequest(options.url, tokens[0] ?? '', text);
  printError(`The licence API answered ${response.status}.`);
  const hide = hider([...tokens, ...passwordsIn(text)]);
  if (typeof response.body !== 'string')
    printJson(
      JSON.parse(JSON.stringify(response.body), (_, value) =>
        typeof value === 'string' ? hide(value) : value,
      ),
    );
  else if (response.body !== '') print(hide(response.body));
}

function showRequest(url: string, token: string, body: string): void {
  const [header, claims] = token.split('.').map((part) => Buffer.from(part, 'base64url'));
  print(`POST ${url}\nAuthorization: Bearer ${HIDDEN}\nContent-Type: application/json\n`);
  print(`${body.replaceAll('\r\n', '\n').replace(passwordMember, `$1"${HIDDEN}"`)}\n`);
  print(`Token header: ${header}\nToken claims: ${claims}`);
  printError('This was a dry run: nothing was sent.');
}

/** Each as it reads, and as JSON quotes it. */
function passwordsIn(body: string): string[] {
  return [...body.matchAll(passwordMember)].flatMap(([, , typed = '']) => {
    try {
      const password = String(JSON.parse(typed) ?? '');
      return [jsonString(password).slice(1, -1), JSON.stringify(password).slice(1, -1), password];
    } catch {
      return [typed];
    }
  });
}

/** An answer may quote the request, and a command's output often ends up in a log. */
function hider(secrets: string[]): (text: string) => string {
  const patterns = secrets
    .filter(Boolean)
    .map((secret) => secret.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  const anySecret = new RegExp(patterns.join('|'), 'g');
  return (text) => text.replace(anySecret, HIDDEN);
}
