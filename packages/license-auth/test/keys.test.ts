import { generateKeyPairSync, X509Certificate } from 'node:crypto';
import { createIdentity } from '@formstage/testing';
import { describe, expect, test } from 'vitest';
import {
  certificateFingerprint,
  createSigner,
  createVerifier,
  LicenseKeyError,
} from '../src/index.js';
import { client, kidOf, logged, rejection } from './support.js';

const kid = kidOf(client);
const certificateDer = new X509Certificate(client.certificate).raw;
const exported = (type, format, passphrase?) =>
  client.keys.privateKey.export({
    type,
    format,
    ...(passphrase && { cipher: 'aes-256-cbc', passphrase }),
  });
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

async function expectToWork(options) {
  const signer = await createSigner({ ...client, ...options });
  const verifier = await createVerifier({
    certificates: [options.certificate ?? client.certificate],
  });
  const { body, headers } = await signer.sign({});
  expect((await verifier.verify({ ...headers, body })).kid).toBe(kid);
}

test('the fingerprint has a plain and a colon form', () => {
  expect(certificateFingerprint(client.certificate)).toBe(kid);
  expect(certificateFingerprint(certificateDer, { format: 'colon' })).toBe(
    kid.toUpperCase().match(/../g).join(':'),
  );
  expect(() => certificateFingerprint(certificateDer, { format: 'hex' })).toThrow(/format/);
});

describe.each([
  ['PKCS#8', client.privateKey, undefined],
  ['PKCS#1', exported('pkcs1', 'pem'), undefined],
  ['encrypted PKCS#8', exported('pkcs8', 'pem', 'sésame'), 'sésame'],
  ['encrypted PKCS#1', exported('pkcs1', 'pem', 'sésame'), 'sésame'],
])('%s and its certificate', (_, key, passphrase) => {
  test.each(
    Object.entries({
      'as they are': (pem) => pem,
      'with CRLF': (pem) => pem.replaceAll('\n', '\r\n'),
      'with CR': (pem) => pem.replaceAll('\n', '\r'),
      'with a BOM': (pem) => `\ufeff${pem}`,
      'as bytes with a BOM': (pem) => Buffer.from(`\ufeff${pem}`),
      'as UTF-16LE': utf16,
      'as UTF-16BE': (pem) => utf16(pem).swap16(),
      'with text around': (pem) => Buffer.from(`0 Bag Attributes\n  friendlyName: é\n${pem}bye`),
      'with \\n typed': (pem) => pem.replaceAll('\n', '\\n'),
      'with \\r\\n typed, in quotes': (pem) => JSON.stringify(pem.replaceAll('\n', '\r\n')),
      'escaped twice': (pem) => JSON.stringify(JSON.stringify(pem).replaceAll('/', '\\/')),
      'on one line': (pem) => pem.replaceAll('\n', ' '),
      indented: (pem) => pem.replace(/^/gm, '    '),
      'in base64': (pem) => Buffer.from(pem).toString('base64'),
    }),
  )('%s', (_, save) =>
    expectToWork({ certificate: save(client.certificate), privateKey: save(key), passphrase }),
  );
});

test.each([
  ['PKCS#8', exported('pkcs8', 'der')],
  ['PKCS#1', exported('pkcs1', 'der')],
  ['encrypted PKCS#8', exported('pkcs8', 'der', 'sésame')],
  ['base64', exported('pkcs8', 'der').toString('base64')],
  ['an ArrayBuffer', new Uint8Array(exported('pkcs8', 'der')).buffer],
])('DER: %s', (_, privateKey) =>
  expectToWork({ certificate: certificateDer, privateKey, passphrase: 'sésame' }),
);

test('key and certificate may share a file', async () => {
  const both = client.privateKey + client.certificate;
  await expectToWork({ certificate: both, privateKey: client.certificate + client.privateKey });
});

describe('of a chain, the leaf counts', () => {
  const root = createIdentity('root', { isAuthority: true });
  const middle = createIdentity('middle', { isAuthority: true, issuer: root });
  const leaf = createIdentity('leaf', { keys: client.keys, issuer: middle });
  test.each([
    ['leaf first', [leaf, middle, root]],
    ['root first', [root, middle, leaf]],
    ['shuffled', [middle, leaf, root]],
    ['with a gap', [root, leaf]],
    ['with a repeat', [middle, leaf, leaf]],
  ])('%s', async (_, chain) => {
    const certificate = chain.map((link) => link.certificate).join('');
    expect((await createSigner({ ...client, certificate })).kid).toBe(kidOf(leaf));
  });

  test('also when it is marked as an authority', () => {
    expect(certificateFingerprint(root.certificate + middle.certificate)).toBe(kidOf(middle));
  });
});

describe('refused at set-up', () => {
  const withKeys = (type, options) =>
    createIdentity(type, { keys: generateKeyPairSync(type, options), issuer: client });
  const ec = withKeys('ec', { namedCurve: 'P-256' });
  const short = withKeys('rsa', { modulusLength: 2040 });
  const locked = exported('pkcs8', 'pem', 'sésame');
  const withoutLine = (pem) => pem.split('\n').toSpliced(3, 1).join('\n');

  test.each([
    ['another key', { privateKey: createIdentity().privateKey }, 'KEY_MISMATCH', kid],
    ['an EC pair', ec, 'KEY_NOT_RSA', 'EC'],
    [
      'an EC key as DER',
      { privateKey: ec.keys.privateKey.export({ type: 'sec1', format: 'der' }) },
      'KEY_NOT_RSA',
      'EC',
    ],
    ['an EC certificate', { certificate: ec.certificate }, 'KEY_NOT_RSA', 'certificate'],
    ['Ed25519', withKeys('ed25519', {}), 'KEY_NOT_RSA', 'ED25519'],
    ['RSA-PSS', withKeys('rsa-pss', { modulusLength: 1024 }), 'KEY_NOT_RSA', 'RSA-PSS'],
    ['2040 bits', short, 'KEY_TOO_SHORT', '2040 bits'],
    ['no passphrase', { privateKey: locked }, 'PASSPHRASE_REQUIRED', 'encrypted'],
    [
      'no passphrase, PKCS#1',
      { privateKey: exported('pkcs1', 'pem', 'x') },
      'PASSPHRASE_REQUIRED',
      'encrypted',
    ],
    [
      'no passphrase, DER',
      { privateKey: exported('pkcs8', 'der', 'x') },
      'PASSPHRASE_REQUIRED',
      'encrypted',
    ],
    [
      'a wrong passphrase',
      { privateKey: locked, passphrase: 'barley' },
      'WRONG_PASSPHRASE',
      'wrong',
    ],
    ['an unset variable', { privateKey: undefined }, 'UNREADABLE_KEY', 'missing'],
    ['an empty variable', { privateKey: ' \n' }, 'UNREADABLE_KEY', 'empty'],
    ['a path', { privateKey: './client-key.pem' }, 'UNREADABLE_KEY', "file's name"],
    ['half a key', { privateKey: client.privateKey.slice(0, 800) }, 'UNREADABLE_KEY', 'cut short'],
    [
      'a key less a line',
      { privateKey: withoutLine(client.privateKey) },
      'UNREADABLE_KEY',
      'damaged',
    ],
    [
      'half a DER key',
      { privateKey: exported('pkcs8', 'der').subarray(0, 500) },
      'UNREADABLE_KEY',
      'damaged',
    ],
    [
      'DER read as text',
      { privateKey: exported('pkcs8', 'der').toString() },
      'UNREADABLE_KEY',
      'DER must be bytes',
    ],
    [
      'a public key',
      { privateKey: client.keys.publicKey.export({ type: 'spki', format: 'pem' }) },
      'UNREADABLE_KEY',
      'public key',
    ],
    ['a certificate as key', { privateKey: client.certificate }, 'UNREADABLE_KEY', 'swapped'],
    ['a DER certificate as key', { privateKey: certificateDer }, 'UNREADABLE_KEY', 'swapped'],
    [
      'a key as certificate',
      { certificate: client.privateKey },
      'UNREADABLE_CERTIFICATE',
      'swapped',
    ],
    [
      'a DER key as certificate',
      { certificate: exported('pkcs1', 'der') },
      'UNREADABLE_CERTIFICATE',
      'swapped',
    ],
    [
      'a certificate less a line',
      { certificate: withoutLine(client.certificate) },
      'UNREADABLE_CERTIFICATE',
      'damaged',
    ],
    ['a huge file', { certificate: 'a'.repeat(2 ** 20 + 1) }, 'UNREADABLE_CERTIFICATE', '1 MiB'],
    [
      'a trust store',
      { certificate: client.certificate.repeat(21) },
      'UNREADABLE_CERTIFICATE',
      'more than 20',
    ],
  ])('%s', async (_, options, code, cause) => {
    const error = await rejection(createSigner({ ...client, ...options }));
    expect(error).toBeInstanceOf(LicenseKeyError);
    expect(error).toMatchObject({ code, message: expect.stringContaining(cause) });
    expect(logged(error)).not.toMatch(/[A-Za-z0-9+/]{60}|barley|sésame/);
  });

  test('a passphrase of the wrong type is not quoted', async () => {
    const error = await rejection(
      createSigner({ ...client, privateKey: locked, passphrase: 918273 }),
    );
    expect(error.option).toBe('passphrase');
    expect(logged(error)).not.toContain('918273');
  });

  test('the verifier says which of its certificates is unfit', async () => {
    const verifierWith = (other) =>
      createVerifier({ certificates: [client.certificate, other.certificate] });
    await expect(verifierWith(ec)).rejects.toMatchObject({ code: 'KEY_NOT_RSA' });
    await expect(verifierWith(short)).rejects.toThrow(/certificates\[1\].*2040 bits/);
  });
});

test('a logged signer shows no key', async () => {
  expect(logged(await createSigner(client))).not.toMatch(/PRIVATE|Key|[A-Za-z0-9+/]{60}/);
});
