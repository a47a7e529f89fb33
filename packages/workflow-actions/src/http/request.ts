import type { Agent, IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { NodeError } from '@formstage/workflow';
import { type ActionSettings, allowedAddresses } from '../settings.js';
import type { FilledUrl } from './urls.js';

export interface HttpRequest extends FilledUrl {
  method: string;
  /** By names in lower case. */
  headers: Record<string, string>;
  body?: Uint8Array | undefined;
  maxBytes: number;
  signal: AbortSignal;
}

export interface HttpResponse {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** The agent checks the address that it is about to use, so DNS cannot tell the check another. */
async function guardedAgent(url: URL, settings: ActionSettings): Promise<Agent> {
  const { useAgent } = await import('request-filtering-agent');
  return useAgent(url.href, { allowIPAddressList: [...allowedAddresses(settings)] });
}

/** One request, with no redirect followed. */
export async function send(
  { url, isTrusted, method, headers, body, maxBytes, signal }: HttpRequest,
  settings: ActionSettings,
): Promise<HttpResponse> {
  const { request } = await (url.protocol === 'https:'
    ? import('node:https')
    : import('node:http'));
  const options = {
    method,
    signal,
    // A kept connection that the server has closed meanwhile would fail a request that cannot be repeated.
    agent: isTrusted ? false : await guardedAgent(url, settings),
    lookup: settings.network?.lookup,
    headers: {
      'user-agent': 'Formstage',
      'accept-encoding': 'identity',
      ...headers,
      ...(body && { 'content-length': body.length }),
    },
  };
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    request(url, options, resolve).on('error', reject).end(body);
  }).catch((error: Error) => {
    if (isTrusted || !error.message.includes('is not allowed')) throw error;
    throw new NodeError(
      'ADDRESS_REFUSED',
      `The host ${url.hostname} was not written in the workflow, and its address is private.`,
    );
  });

  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response) {
    size += chunk.length;
    if (size > maxBytes)
      throw new NodeError(
        'RESPONSE_TOO_LARGE',
        `The answer of ${url.host} is larger than ${maxBytes} bytes.`,
      );
    chunks.push(chunk);
  }
  return {
    status: response.statusCode ?? 0,
    headers: response.headers,
    body: Buffer.concat(chunks),
  };
}

const maxRedirects = 5;

/** Follows redirects as a browser does. Another origin gets none of the author's headers. */
export async function sendFollowing(
  first: HttpRequest,
  settings: ActionSettings,
): Promise<HttpResponse> {
  let request = first;
  for (let redirects = 0; redirects <= maxRedirects; redirects++) {
    const response = await send(request, settings);
    const {
      status,
      headers: { location },
    } = response;
    if (![301, 302, 303, 307, 308].includes(status) || location === undefined) return response;
    const url = URL.canParse(location, request.url.href)
      ? new URL(location, request.url)
      : undefined;
    if (url === undefined || !/^https?:$/.test(url.protocol))
      throw new NodeError(
        'INVALID_URL',
        `${request.url.host} redirects to no http or https address.`,
      );
    const becomesGet = status === 303 || (status < 303 && request.method === 'POST');
    const keeps = (name: string): boolean =>
      name === 'content-type'
        ? !becomesGet
        : name === 'idempotency-key' || url.origin === request.url.origin;
    request = {
      ...request,
      url,
      isTrusted: request.isTrusted && url.hostname === request.url.hostname,
      headers: Object.fromEntries(Object.entries(request.headers).filter(([name]) => keeps(name))),
      ...(becomesGet && { method: 'GET', body: undefined }),
    };
  }
  throw new NodeError(
    'TOO_MANY_REDIRECTS',
    `${first.url.host} redirects more than ${maxRedirects} times.`,
  );
}
