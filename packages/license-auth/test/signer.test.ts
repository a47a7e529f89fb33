import { expect, onTestFinished, test, vi } from 'vitest';
import { createSigner, createVerifier, hashPayload } from '../src/index.js';
import { client, kidOf, partsOf, payload, sha256, T } from './support.js';

const now = () => T * 1000 + 999;
const signer = await createSigner({ ...client, now });

test('the token has exactly the header and claims of the protocol', async () => {
  const { body, headers, token, claims } = await signer.sign(payload);
  const kid = kidOf(client);
  expect(headers).toEqual({ authorization: `Bearer ${token}`, 'content-type': 'application/json' });
  expect(partsOf(token)).toEqual([{ alg: 'RS256', typ: 'JWT', kid }, claims]);
  expect(claims).toEqual({
    iss: 'xima-ccaas',
    sub: kid,
    aud: 'xima-ccaas',
    payload_hash: sha256(body),
    jti: expect.stringMatching(/^[0-9a-f-]{36}$/),
    exp: T + 1800,
    iat: T,
  });
  expect((await signer.sign(payload)).claims.jti).not.toBe(claims.jti);
});

test.each([
  [60_000, 60],
  [1, 1],
  [1_800_001, 1800],
  [Infinity, 1800],
])('a lifetime of %d ms gives %d s', async (lifetimeMs, seconds) => {
  const { claims } = await (await createSigner({ ...client, lifetimeMs })).sign({});
  expect(claims.exp - claims.iat).toBe(seconds);
});

test.each([0, -1, Number.NaN, '60', null])('a lifetime of %s is refused', async (lifetimeMs) => {
  await expect(createSigner({ ...client, lifetimeMs })).rejects.toMatchObject({
    code: 'INVALID_INPUT',
    option: 'lifetimeMs',
  });
});

test('text is signed unchanged', async () => {
  const text = '{ "dialerSeats": 1, "name": "Müller" }\r\n';
  expect(await signer.sign(text)).toMatchObject({
    body: text,
    claims: { payload_hash: sha256(text) },
  });
});

test('bytes are signed unchanged, even if the caller reuses them', async () => {
  const bytes = Buffer.from([9, 0xff, 0, 0xfe, 9]).subarray(1, 4);
  const signing = signer.sign(bytes);
  bytes.fill(1);
  const { body, claims } = await signing;
  expect([...body]).toEqual([0xff, 0, 0xfe]);
  expect(claims.payload_hash).toBe(sha256(body));
});

test('an object is signed as it was at the call', async () => {
  const reused = { dialerSeats: 5 };
  const signing = signer.sign(reused);
  reused.dialerSeats = 1;
  expect((await signing).body).toBe('{"dialerSeats":5}');
});

test('a token can be made from a hash alone', async () => {
  const verifier = await createVerifier({ certificates: [client.certificate], now });
  const authorization = `Bearer ${await signer.createToken(hashPayload('abc'))}`;
  expect((await verifier.verify({ authorization, body: 'abc' })).kid).toBe(signer.kid);
  await expect(signer.createToken('{}')).rejects.toMatchObject({ option: 'payloadHash' });
});

test('each key is imported once, also behind a look-up', async () => {
  const importKey = vi.spyOn(crypto.subtle, 'importKey');
  onTestFinished(() => importKey.mockRestore());
  const fresh = await createSigner(client);
  for (const certificates of [[client.certificate], async () => Buffer.from(client.certificate)]) {
    const verifier = await createVerifier({ certificates });
    const requests = await Promise.all([{}, {}, {}].map((each) => fresh.sign(each)));
    await Promise.all(requests.map(({ headers, body }) => verifier.verify({ ...headers, body })));
  }
  expect(importKey).toHaveBeenCalledTimes(3);
});
