import { getEventListeners } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { describe, expect, test, vi } from 'vitest';
import {
  createSigner,
  createVerifier,
  LicenseApiError,
  sendLicenseRequest,
  serializePayload,
  updateLicense,
  withLicenseAuth,
} from '../src/index.js';
import {
  client,
  listen,
  logged,
  partsOf,
  payload,
  rejection,
  serve,
  sha256,
  sip,
} from './support.js';

const signer = await createSigner(client);
const update = (options) => updateLicense({ signer, payload, ...options });
const answer =
  (status, body = '', headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end(body);
const hangUp = (response) => response.destroy();
const silence = () => {};

/** A server that gives these answers in turn, and then repeats the last. */
async function scripted(...answers) {
  const requests = [];
  const url = await listen(async (incoming, response) => {
    const { method, headers } = incoming;
    const request = {
      method,
      headers,
      token: headers.authorization.slice(7),
      body: await buffer(incoming),
    };
    (answers[requests.push(request) - 1] ?? answers.at(-1))(response, request);
  });
  return { url, requests };
}

describe('client and verifier over loopback', () => {
  async function api() {
    const verifier = await createVerifier({ certificates: [client.certificate] });
    return serve(withLicenseAuth(verifier, async (request) => Response.json(await request.json())));
  }

  test('one call does it all', async () => {
    const { certificate, privateKey } = client;
    const response = await updateLicense({ url: await api(), certificate, privateKey, payload });
    expect(response).toMatchObject({ status: 200, body: payload });
  });

  test('a request sent twice, or changed, is refused with the fitting advice', async () => {
    const url = new URL(await api());
    const request = await signer.sign(payload);
    const changed = await rejection(sendLicenseRequest({ ...request, body: '{}' }, { url }));
    expect(changed).toMatchObject({
      status: 401,
      code: 'INVALID_SIGNATURE',
      body: { check: 'payload_hash' },
    });
    expect(changed.message).toMatch(/bytes that were hashed.*sort the keys.*private key.*kid/s);
    expect((await sendLicenseRequest(request, { url })).status).toBe(200);
    const again = await rejection(sendLicenseRequest(request, { url }));
    expect(again).toMatchObject({ status: 401, code: 'INVALID_TOKEN', body: { check: 'jti' } });
    expect(again.message).toMatch(/NTP.*jti and exp/s);
  });
});

test.each([
  [payload, serializePayload(payload)],
  ['\ufeff{ "é": "\ud800" }\r\n', '\ufeff{ "é": "\ud800" }\r\n'],
  [Buffer.from([0xff, 0, 0xfe]), [0xff, 0, 0xfe]],
])('the bytes hashed are the bytes sent: %#', async (given, sent) => {
  const { url, requests } = await scripted(answer(204));
  expect(await update({ url, payload: given })).toMatchObject({ status: 204, body: '' });
  const [{ method, headers, token, body }] = requests;
  expect([method, headers['content-type']]).toEqual(['POST', 'application/json']);
  expect(body).toEqual(Buffer.from(sent));
  expect(partsOf(token)[1].payload_hash).toBe(sha256(body));
});

test.each([
  ['url', { url: undefined }],
  ['url', { url: '/update' }],
  ['url', { url: 'data:,1' }],
  ['url', { url: 'http://me:barley@127.0.0.1/' }],
  ['timeoutMs', { timeoutMs: 0 }],
  ['timeoutMs', { timeoutMs: 2 ** 31 }],
  ['retry', { retry: true }],
  ['retry.attempts', { retry: { attempts: 0 } }],
])('a wrong %s is refused before anything is sent', async (option, options) => {
  const fetch = vi.fn();
  const error = await rejection(update({ url: 'http://127.0.0.1/', fetch, ...options }));
  expect(error).toMatchObject({ code: 'INVALID_INPUT', option });
  expect(logged(error)).not.toContain('barley');
  expect(fetch).not.toHaveBeenCalled();
});

test('an invalid payload is sent only with validation off', async () => {
  const { url, requests } = await scripted(answer(200));
  await expect(update({ url, payload: { dialerSeats: 1 } })).rejects.toThrow(/dialerSeats/);
  await update({ url, payload: { dialerSeats: 1 }, validate: false });
  expect(requests).toHaveLength(1);
});

test.each([301, 302, 303, 307, 308])('a %i is not followed', async (status) => {
  const elsewhere = await scripted(answer(200));
  const { url } = await scripted(answer(status, '', { location: elsewhere.url }));
  await expect(update({ url })).rejects.toMatchObject({
    status,
    message: expect.stringContaining('Redirects'),
  });
  expect(elsewhere.requests).toEqual([]);
});

test.each([
  [
    '{"error":{"code":"INVALID_SIGNATURE"}}',
    { error: { code: 'INVALID_SIGNATURE' } },
    'INVALID_SIGNATURE',
  ],
  ['Error: INVALID_TOKEN', 'Error: INVALID_TOKEN', 'INVALID_TOKEN'],
  ['<h1>Bad\ngateway</h1>', '<h1>Bad\ngateway</h1>', 'API_ERROR'],
  ['{"cut', '{"cut', 'API_ERROR'],
  ['null', null, 'API_ERROR'],
  ['[1]', [1], 'API_ERROR'],
  ['', '', 'API_ERROR'],
  [Buffer.from('Ungültig', 'latin1'), 'Ungültig', 'API_ERROR', 'text/plain; charset=iso-8859-1'],
  ['plain', 'plain', 'API_ERROR', 'text/plain; charset=unheard-of'],
])(
  'an API error keeps status and body: %#',
  async (sent, body, code, type = 'application/json') => {
    const { url } = await scripted(answer(400, sent, { 'content-type': type }));
    const error = await rejection(update({ url }));
    expect(error).toBeInstanceOf(LicenseApiError);
    expect(error).toMatchObject({ status: 400, body, code, truncated: false });
    expect(error.advice.length > 0).toBe(code !== 'API_ERROR');
  },
);

test('an answer past 1 MiB is cut, or refused if it claims success', async () => {
  const long = 'a'.repeat(2 ** 20 + 1);
  const { url } = await scripted(answer(500, long), answer(200, long));
  const error = await rejection(update({ url }));
  expect([error.status, error.truncated, error.body.length]).toEqual([500, true, 2 ** 20]);
  expect(error.message.length).toBeLessThan(400);
  await expect(update({ url })).rejects.toMatchObject({ code: 'RESPONSE_TOO_LARGE', status: 200 });
});

test('JSON nested too deeply to walk is kept as text', async () => {
  const deep = '['.repeat(50_000) + ']'.repeat(50_000);
  const { url } = await scripted(answer(400, deep));
  await expect(update({ url })).rejects.toMatchObject({ status: 400, body: deep });
});

test.each([
  ['the body in JSON', ({ body }) => `{"got":${body}}`],
  ['the body as text', ({ body }) => `Bad: ${body}`],
  ['the body as a JSON string', ({ body }) => JSON.stringify({ got: `${body}` })],
  ['the password as a key', () => JSON.stringify({ errors: { [sip.password]: 'weak' } })],
  ['the password', () => `Weak: ${sip.password}`],
  ['the password in a URL', () => `?p=${encodeURIComponent(sip.password)}`],
  ['the password in HTML', () => '<p>pä&quot;ss &lt;wörd&gt;&amp;\\7</p>'],
  ['the headers', ({ headers }) => JSON.stringify(headers)],
  ['the signature', ({ token }) => `Bad: ${token.split('.')[2]}`],
])('an answer that quotes %s leaks nothing', async (_, quote) => {
  const { url } = await scripted((response, request) => answer(400, quote(request))(response));
  const text = logged(await rejection(update({ url })));
  expect(text).toContain('[hidden]');
  expect(text).not.toMatch(/eyJ|[\w-]{100}|rd(>|%3E|&gt)/);
});

test('a peer that is no HTTP server, and echoes the token, leaks nothing', async () => {
  const { url } = await scripted((response, { token }) => response.socket.end(`x${token}`));
  const error = await rejection(update({ url }));
  expect(error.code).toBe('NETWORK_ERROR');
  expect(logged(error)).not.toContain('eyJ');
});

test('a network error names its cause', async () => {
  const { url } = await scripted(hangUp);
  await expect(update({ url })).rejects.toMatchObject({
    code: 'NETWORK_ERROR',
    cause: { code: 'UND_ERR_SOCKET' },
  });
});

test.each([
  ['no answer', silence],
  ['an answer that never ends', (response) => response.writeHead(200).write('{')],
])('the time limit ends %s', async (_, behave) => {
  const { url } = await scripted(behave);
  await expect(update({ url, timeoutMs: 150 })).rejects.toMatchObject({ code: 'REQUEST_TIMEOUT' });
});

test.each(['before', 'request', 'wait'])('a signal stops it: %s', async (moment) => {
  const stop = new AbortController();
  const reason = new Error('enough');
  const abort = () => stop.abort(reason);
  const { url, requests } = await scripted(moment === 'wait' ? answer(503) : abort);
  if (moment === 'before') abort();
  const retry = { attempts: 3, delayMs: 50_000, onRetry: abort };
  await expect(update({ url, retry, signal: stop.signal })).rejects.toBe(reason);
  expect(requests).toHaveLength(moment === 'before' ? 0 : 1);
  expect(getEventListeners(stop.signal, 'abort')).toEqual([]);
});

describe('retry', () => {
  test('is off by default', async () => {
    const { url } = await scripted(answer(503), answer(200));
    await expect(update({ url })).rejects.toMatchObject({ status: 503 });
  });

  test('follows network errors, 429 and 5xx, with a new token for the same bytes', async () => {
    const { url, requests } = await scripted(hangUp, answer(429), answer(500), answer(200, 'ok'));
    const changing = { eliteSeats: 1 };
    const onRetry = vi.fn(() => changing.eliteSeats++);
    const retry = { attempts: 4, delayMs: 4, maxDelayMs: 12, onRetry };
    expect((await update({ url, payload: changing, retry })).body).toBe('ok');
    expect(new Set(requests.map(({ token }) => partsOf(token)[1].jti)).size).toBe(4);
    expect(requests.map(({ body }) => `${body}`)).toEqual(Array(4).fill('{"eliteSeats":1}'));
    expect(onRetry.mock.calls.map(([{ delayMs }]) => delayMs).join()).toMatch(/^[45],(8|9|10),12$/);
  });

  test('follows a time-out', async () => {
    const { url } = await scripted(silence, answer(200));
    const retry = { attempts: 20, delayMs: 0 };
    expect((await update({ url, timeoutMs: 300, retry })).status).toBe(200);
  });

  test.each([
    ['the attempts are used up', answer(502), 502, 3],
    ['a 400', answer(400), 400, 1],
    ['a 401', answer(401), 401, 1],
    ['a wait that is too long', answer(429, '', { 'retry-after': '61' }), 429, 1],
    [
      'a success that broke off',
      (response) => response.writeHead(200).write('{', () => response.socket.end()),
      200,
      1,
    ],
  ])('ends at %s', async (_, behave, status, count) => {
    const { url, requests } = await scripted(behave);
    await expect(update({ url, retry: { attempts: 3, delayMs: 0 } })).rejects.toMatchObject({
      status,
    });
    expect(requests).toHaveLength(count);
  });

  test('waits as Retry-After asks, and signs after the wait', async () => {
    const { url, requests } = await scripted(answer(429, '', { 'retry-after': '2' }), answer(200));
    await update({ url, retry: { attempts: 2, delayMs: 0 } });
    const [first, second] = requests.map(({ token }) => partsOf(token)[1].iat);
    expect(second).toBeGreaterThan(first);
  });

  test.each([
    ['120', 120_000],
    ['Tue, 01 Jan 2030 00:00:09 GMT', 9000],
    ['Tuesday, 01-Jan-30 00:00:09 GMT', 9000],
    ['Tue Jan  1 00:00:09 2030', 9000],
    ['Mon, 31 Dec 2029 00:00:00 GMT', 0],
    ['-1', undefined],
    ['soon', undefined],
  ])('reads Retry-After: %s', async (value, expected) => {
    const { url } = await scripted(
      answer(503, '', { 'retry-after': value, date: 'Tue, 01 Jan 2030 00:00:00 GMT' }),
    );
    expect((await rejection(update({ url }))).retryAfterMs).toBe(expected);
  });
});
