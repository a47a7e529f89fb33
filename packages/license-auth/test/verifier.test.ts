import { constants, createHmac, sign } from 'node:crypto';
import { createIdentity } from '@formstage/testing';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { createSigner, createVerifier, LicenseVerificationError } from '../src/index.js';
import { base64url, client, handMade, kidOf, logged, rejection, sha256, T } from './support.js';

const other = createIdentity('other');
const stranger = createIdentity('stranger', { keys: other.keys });
const dated = (dates) => createIdentity('dated', { keys: client.keys, ...dates });
const expired = dated({ validTo: new Date((T - 31) * 1000) });
const early = dated({ validFrom: new Date((T + 31) * 1000) });
const lastMinute = dated({
  validFrom: new Date((T + 30) * 1000),
  validTo: new Date((T + 60) * 1000),
});
const certificates = [client, other, expired, early, lastMinute].map((each) => each.certificate);
const verifierWith = (options = {}) =>
  createVerifier({ certificates, now: () => T * 1000, ...options });

const good = handMade();
const withHeader = (authorization) => ({ ...good, authorization });
const claiming = (claims) => handMade({ claims });
const hmacWith = (key) =>
  handMade({
    header: { alg: 'HS256' },
    signWith: (text) => createHmac('sha256', key).update(text).digest(),
  });
const signedBy =
  (key, digest = 'sha256') =>
  (text) =>
    sign(digest, Buffer.from(text), key);
const [head, , signature] = good.authorization.split('.');
const publicKey = (format) => client.keys.publicKey.export({ type: 'spki', format });
const listAsClaims = `${head.slice(7)}.${base64url([])}`;

// Each request is right in all but one thing, so only its own check can stop it.
test.each([
  ['authorization', 'no header', withHeader(undefined)],
  ['authorization', 'another scheme', withHeader(good.authorization.replace('Bearer', 'Digest'))],
  ['authorization', 'no scheme', withHeader(good.authorization.slice(7))],
  ['format', 'no token', withHeader('Bearer')],
  ['format', 'padding', withHeader(`${good.authorization}==`)],
  ['format', 'four parts', withHeader(`${good.authorization}.a`)],
  ['format', 'a header that is not JSON', withHeader('Bearer abcd.abcd.abcd')],
  [
    'format',
    'claims that are a list',
    withHeader(
      `Bearer ${listAsClaims}.${signedBy(client.privateKey)(listAsClaims).toString('base64url')}`,
    ),
  ],
  ['format', 'an extension', handMade({ header: { crit: ['b64'], b64: true } })],
  ['format', 'a huge token', claiming({ more: 'a'.repeat(8192) })],
  ['alg', 'none', handMade({ header: { alg: 'none' }, signWith: () => Buffer.alloc(0) })],
  ['alg', 'HS256 keyed with the public key', hmacWith(publicKey('pem'))],
  ['alg', 'HS256 keyed with the DER public key', hmacWith(publicKey('der'))],
  ['alg', 'HS256 keyed with the certificate', hmacWith(client.certificate)],
  [
    'alg',
    'RS512',
    handMade({ header: { alg: 'RS512' }, signWith: signedBy(client.privateKey, 'sha512') }),
  ],
  [
    'alg',
    'PS256',
    handMade({
      header: { alg: 'PS256' },
      signWith: signedBy({
        key: client.privateKey,
        padding: constants.RSA_PKCS1_PSS_PADDING,
        saltLength: 32,
      }),
    }),
  ],
  ['kid', 'missing', handMade({ header: { kid: undefined } })],
  ['kid', 'in upper case', handMade({ header: { kid: kidOf(client).toUpperCase() } })],
  ['kid', 'not registered', handMade({ from: stranger })],
  ['signature', "another sender's key", handMade({ signWith: signedBy(other.privateKey) })],
  [
    'signature',
    'a key that the token brings',
    handMade({
      header: { jwk: other.keys.publicKey.export({ format: 'jwk' }) },
      signWith: signedBy(other.privateKey),
    }),
  ],
  ['signature', 'empty', handMade({ signWith: () => Buffer.alloc(0) })],
  [
    'signature',
    'changed claims',
    withHeader([head, handMade().authorization.split('.')[1], signature].join('.')),
  ],
  ['iss', 'wrong', claiming({ iss: 'else' })],
  ['iss', 'missing', claiming({ iss: undefined })],
  ['aud', 'wrong', claiming({ aud: 'xima-ccaas-test' })],
  ['aud', 'a list without us', claiming({ aud: ['else'] })],
  ['aud', 'missing', claiming({ aud: undefined })],
  ['sub', 'another sender', claiming({ sub: kidOf(other) })],
  ['sub', 'missing', claiming({ sub: undefined })],
  ['exp', 'past', claiming({ iat: T - 100, exp: T - 30 })],
  ['exp', 'missing', claiming({ exp: undefined })],
  ['exp', 'text', claiming({ exp: `${T + 60}` })],
  ['iat', 'in the future', claiming({ iat: T + 31 })],
  ['iat', 'in milliseconds', claiming({ iat: T * 1000, exp: T * 1000 + 60 })],
  ['iat', 'missing', claiming({ iat: undefined })],
  ['nbf', 'in the future', claiming({ nbf: T + 31 })],
  ['lifetime', 'a second too long', claiming({ exp: T + 1801 })],
  ['lifetime', 'endless', claiming({ exp: 1e308 })],
  ['lifetime', 'zero', claiming({ exp: T })],
  ['certificate', 'expired', handMade({ from: expired })],
  ['certificate', 'not valid yet', handMade({ from: early })],
  ['payload_hash', 'the same JSON, spaced', { ...good, body: '{ }' }],
  ['payload_hash', 'missing', claiming({ payload_hash: undefined })],
  ['jti', 'missing', claiming({ jti: undefined })],
  ['jti', 'empty', claiming({ jti: '' })],
])('fails %s: %s', async (check, _, request) => {
  const claim = vi.fn(() => true);
  const error = await rejection((await verifierWith({ replayStore: { claim } })).verify(request));
  expect(error).toBeInstanceOf(LicenseVerificationError);
  expect(error.check).toBe(check);
  expect(claim).not.toHaveBeenCalled();
  expect(logged(error)).not.toMatch(/eyJ|[\w-]{100}/);
});

test.each([
  ['as it should be', good],
  ['a scheme in lower case', withHeader(good.authorization.replace('Bearer', 'bearer '))],
  ['no typ', handMade({ header: { typ: undefined } })],
  ['aud as a list', claiming({ aud: ['else', 'xima-ccaas'] })],
  ['just expired', claiming({ iat: T - 100, exp: T - 29 })],
  ['a clock a little ahead', claiming({ iat: T + 30, nbf: T + 30 })],
  ['times with fractions', claiming({ iat: T + 0.1234567, exp: T + 0.1234567 + 1800 })],
  ['a certificate about to begin', handMade({ from: lastMinute })],
  ['an empty body', handMade({ body: '' })],
  ['a body that is no text', handMade({ body: Buffer.from([0xff, 0xfe, 0]) })],
  ['an ArrayBuffer', { ...good, body: new TextEncoder().encode('{}').buffer }],
])('passes: %s', async (_, request) => {
  const { kid, claims } = await (await verifierWith()).verify(request);
  expect(claims).toMatchObject({ sub: kid, payload_hash: sha256(Buffer.from(request.body)) });
});

test('no change of one character passes, or throws anything but a refusal', async () => {
  const verifier = await verifierWith({ replayStore: { claim: () => true } });
  const { authorization } = good;
  // The last character has spare bits, so several spell the same signature.
  const place = fc.integer({ min: 7, max: authorization.length - 2 });
  await fc.assert(
    fc.asyncProperty(place, fc.string({ minLength: 1, maxLength: 1 }), async (at, character) => {
      fc.pre(character !== authorization[at]);
      const changed = authorization.slice(0, at) + character + authorization.slice(at + 1);
      await expect(verifier.verify(withHeader(changed))).rejects.toThrow(LicenseVerificationError);
    }),
    { numRuns: 300 },
  );
});

test('tolerance, issuer and audience can be set', async () => {
  const strict = await verifierWith({ clockToleranceMs: 0 });
  await expect(strict.verify(claiming({ iat: T + 1 }))).rejects.toMatchObject({ check: 'iat' });
  const names = { issuer: 'shop', audience: 'billing', now: () => T * 1000 };
  const verifier = await verifierWith(names);
  const { headers, body } = await (await createSigner({ ...client, ...names })).sign({});
  expect((await verifier.verify({ ...headers, body })).claims.aud).toBe('billing');
  await expect(verifier.verify(good)).rejects.toMatchObject({ check: 'iss' });
});

test.each([
  ['certificates', { certificates: client.certificate }],
  ['clockToleranceMs', { clockToleranceMs: Number.NaN }],
  ['replayStore', { replayStore: Promise.resolve({}) }],
  ['now', { now: () => undefined }],
  ['body', {}, { body: {} }],
])('a wrong %s is named', async (option, options, request = {}) => {
  const verifying = verifierWith(options).then((each) => each.verify({ ...good, ...request }));
  await expect(verifying).rejects.toMatchObject({ code: 'INVALID_INPUT', option });
});

describe('a look-up', () => {
  test('lets certificates rotate', async () => {
    const registered = new Map([[kidOf(client), client.certificate]]);
    const verifier = await verifierWith({ certificates: async (kid) => registered.get(kid) });
    const outcome = (from) =>
      verifier.verify(handMade({ from })).then(
        () => 'passed',
        ({ check }) => check,
      );
    expect([await outcome(client), await outcome(other)]).toEqual(['passed', 'kid']);
    registered.set(kidOf(other), other.certificate).delete(kidOf(client));
    expect([await outcome(client), await outcome(other)]).toEqual(['kid', 'passed']);
  });

  test('is only asked for fingerprints', async () => {
    const lookUp = vi.fn();
    const verifier = await verifierWith({ certificates: lookUp });
    for (const kid of ['../client', `${kidOf(client)}\n`, [kidOf(client)]])
      await expect(verifier.verify(handMade({ header: { kid } }))).rejects.toMatchObject({
        check: 'kid',
      });
    expect(lookUp).not.toHaveBeenCalled();
  });

  test('cannot pass one certificate off as another', async () => {
    const verifier = await verifierWith({ certificates: () => other.certificate });
    const request = handMade({ from: other, header: { kid: kidOf(client) } });
    await expect(verifier.verify(request)).rejects.toMatchObject({ check: 'kid' });
  });

  test('that fails is no fault of the request', async () => {
    const cause = new Error('offline');
    const lookUp = vi
      .fn()
      .mockRejectedValueOnce(cause)
      .mockReturnValueOnce('nonsense')
      .mockReturnValue(client.certificate);
    const verifier = await verifierWith({ certificates: lookUp });
    await expect(verifier.verify(good)).rejects.toMatchObject({
      code: 'CERTIFICATE_LOOKUP_FAILED',
      cause,
    });
    await expect(verifier.verify(good)).rejects.toThrow(/look-up.*neither PEM nor DER/);
    expect((await verifier.verify(good)).kid).toBe(kidOf(client));
  });
});
