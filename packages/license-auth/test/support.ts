import { createHash, randomUUID, sign, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { inspect } from 'node:util';
import { createIdentity } from '@formstage/testing';
import { onTestFinished } from 'vitest';

export const client = createIdentity('client');
export const kidOf = ({ certificate }) =>
  createHash('sha1').update(new X509Certificate(certificate).raw).digest('hex');
export const sha256 = (body) => createHash('sha256').update(body).digest('hex');
export const base64url = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
export const partsOf = (token) =>
  token.split('.', 2).map((part) => JSON.parse(Buffer.from(part, 'base64url').toString()));

/** The second at which the tests' fixed clocks stand. */
export const T = Date.UTC(2030, 0, 1) / 1000;

export const sip = {
  username: 'trunk-7',
  password: 'pä"ss <wörd>&\\7',
  sipServer: 'sip_1.example.org',
  outboundProxy: 'proxy.example.org',
};

export const payload = {
  ccId: { resellerId: 'R-1', resellerName: 'Müller & Söhne', tenantName: '東京 😀' },
  eliteSeats: 2,
  sipCredentials: sip,
};

/** A request made without the package or jose, so that any part of it can be wrong. */
export function handMade({ from = client, header = {}, claims = {}, body = '{}', signWith } = {}) {
  const kid = kidOf(from);
  const message = [
    { alg: 'RS256', typ: 'JWT', kid, ...header },
    {
      iss: 'xima-ccaas',
      sub: kid,
      aud: 'xima-ccaas',
      payload_hash: sha256(body),
      jti: randomUUID(),
      exp: T + 1800,
      iat: T,
      ...claims,
    },
  ]
    .map(base64url)
    .join('.');
  const signature =
    signWith?.(message) ?? sign('sha256', Buffer.from(message), from.keys.privateKey);
  return { authorization: `Bearer ${message}.${signature.toString('base64url')}`, body };
}

export const rejection = (promise) =>
  promise.then(
    () => {
      throw new Error('Expected a rejection');
    },
    (error) => error,
  );

/** All that a logger could get out of a value. */
export const logged = (value) =>
  inspect(value, { depth: null, showHidden: true, maxStringLength: null, breakLength: Infinity });

/** A loopback server for the running test. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}/v1/licensing/update`;
}

/** The same, for a Fetch API handler. */
export const serve = (handler) =>
  listen(async (incoming, outgoing) => {
    const { method, headers } = incoming;
    const init = { method, headers, body: Readable.toWeb(incoming), duplex: 'half' };
    const response = await handler(new Request(`http://${headers.host}${incoming.url}`, init));
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    outgoing.end(Buffer.from(await response.arrayBuffer()));
  });
