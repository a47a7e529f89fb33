import { expect, test, vi } from 'vitest';
import { createVerifier, withLicenseAuth } from '../src/index.js';
import { client, handMade, kidOf, T } from './support.js';

async function guarded(options = {}, verifierOptions = {}) {
  const verifier = await createVerifier({
    certificates: [client.certificate],
    now: () => T * 1000,
    ...verifierOptions,
  });
  const handler = vi.fn(async (request, { kid, body }) =>
    Response.json({ kid, size: body.length, text: await request.text() }),
  );
  const fetch = withLicenseAuth(verifier, handler, options);
  const post = ({ authorization, body }, { headers, ...init } = {}) =>
    fetch(
      new Request('http://127.0.0.1/update', {
        method: 'POST',
        headers: { ...(authorization && { authorization }), ...headers },
        body,
        duplex: 'half',
        ...init,
      }),
    );
  return { post, handler, fetch };
}

function endlessBody() {
  const source = { pull: vi.fn((stream) => stream.enqueue(new Uint8Array(400))), cancel: vi.fn() };
  return { source, body: new ReadableStream(source, { highWaterMark: 0 }) };
}

test('the handler gets the sender, and can read the body', async () => {
  const { post } = await guarded();
  const response = await post(handMade({ body: '"é"' }));
  expect(await response.json()).toEqual({ kid: kidOf(client), size: 4, text: '"é"' });
});

test('the token binds neither method nor URL', async () => {
  const { fetch } = await guarded();
  const { authorization } = handMade({ body: '' });
  const response = await fetch(
    new Request('http://127.0.0.1/other', { headers: { authorization } }),
  );
  expect(response.status).toBe(200);
});

test.each([undefined, 'Basic YTpi'])(
  'without a token (%s), the challenge has no error and the body is not read',
  async (authorization) => {
    const { post, handler } = await guarded({ realm: 'licences' });
    const { source, body } = endlessBody();
    const response = await post({ authorization, body });
    expect(response.status).toBe(401);
    expect(response.headers.get('www-authenticate')).toBe('Bearer realm="licences"');
    expect(await response.json()).toMatchObject({ error: 'MISSING_TOKEN' });
    expect(source.pull).not.toHaveBeenCalled();
    expect(handler).not.toHaveBeenCalled();
  },
);

test.each([
  ['INVALID_TOKEN', 'exp', handMade({ claims: { exp: T - 100 } })],
  ['INVALID_TOKEN', 'format', { authorization: 'Bearer "', body: '' }],
  ['INVALID_TOKEN', 'iss', handMade(), { issuer: 'a "b" \\ 東\r\n' }],
  ['INVALID_SIGNATURE', 'kid', handMade({ header: { kid: '"\r\nx: y' } })],
  ['INVALID_SIGNATURE', 'signature', handMade({ signWith: () => Buffer.alloc(256) })],
  ['INVALID_SIGNATURE', 'payload_hash', { ...handMade(), body: '[]' }],
])('401 %s for %s', async (error, check, request, verifierOptions = {}) => {
  const onError = vi.fn();
  const { post, handler } = await guarded({ onError }, verifierOptions);
  const response = await post(request);
  expect(response.status).toBe(401);
  expect(response.headers.get('www-authenticate')).toMatch(
    /^Bearer realm="license", error="invalid_token", error_description="[\x20\x21\x23-\x5b\x5d-\x7e]+"$/,
  );
  expect(await response.json()).toMatchObject({ error, check });
  expect(onError.mock.calls).toMatchObject([[{ check }]]);
  expect(handler).not.toHaveBeenCalled();
});

test('the body may reach the limit, but not pass it', async () => {
  const { post } = await guarded();
  expect((await post(handMade({ body: 'a'.repeat(2 ** 20) }))).status).toBe(200);
  expect((await post(handMade({ body: 'a'.repeat(2 ** 20 + 1) }))).status).toBe(413);
});

test.each([
  ['1001', 0],
  ['10', 3],
  [undefined, 3],
])('an endless body with the length %s is read %i times', async (length, reads) => {
  const { post } = await guarded({ maxBodyBytes: 1000 });
  const { source, body } = endlessBody();
  const response = await post(
    { ...handMade(), body },
    { headers: length && { 'content-length': length } },
  );
  expect(response.status).toBe(413);
  expect(source.pull).toHaveBeenCalledTimes(reads);
});

test('a body that breaks off is a 400, and leaves the token usable', async () => {
  const { post } = await guarded();
  const request = handMade();
  const body = new ReadableStream({ pull: (stream) => stream.error(new Error('gone')) });
  expect((await post({ ...request, body })).status).toBe(400);
  expect((await post(request)).status).toBe(200);
});

test('a failing store is a 503, whose cause only the operator sees', async () => {
  const cause = new Error('db-7 is down');
  const onError = vi.fn();
  const { post } = await guarded(
    { onError },
    { replayStore: { claim: () => Promise.reject(cause) } },
  );
  const response = await post(handMade());
  expect(response.status).toBe(503);
  expect(await response.text()).not.toContain('db-7');
  expect(onError.mock.calls).toMatchObject([[{ code: 'REPLAY_STORE_FAILED', cause }]]);
});

test("the handler's errors and the caller's mistakes are thrown", async () => {
  const { post, handler, fetch } = await guarded();
  handler.mockRejectedValue(new Error('mine'));
  await expect(post(handMade())).rejects.toThrow('mine');
  const used = new Request('http://127.0.0.1/', { method: 'POST', body: '{}' });
  await used.json();
  await expect(fetch(used)).rejects.toThrow(/before any body parser/);
  await expect(guarded({ realm: 'a"b' })).rejects.toMatchObject({ option: 'realm' });
  await expect(guarded({ maxBodyBytes: '1mb' })).rejects.toMatchObject({ option: 'maxBodyBytes' });
});
