import { execFile, execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describeWithPrograms, temporaryFolder } from '@formstage/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  certificateFingerprint,
  createSigner,
  createVerifier,
  serializePayload,
  withLicenseAuth,
} from '../src/index.js';
import { client, handMade, payload, serve, T } from './support.js';

// Debian's packages serve /usr/bin/python3, which need not be the first on PATH.
const python = ['/usr/bin/python3', 'python3'].find(
  (program) => spawnSync(program, ['-c', 'import cryptography']).status === 0,
);

async function peer(command, job) {
  const running = promisify(execFile)(python, [join(import.meta.dirname, 'peer.py'), command], {
    maxBuffer: 2 ** 26,
  });
  running.child.stdin.end(JSON.stringify(job));
  return JSON.parse((await running).stdout);
}

describeWithPrograms(python ? [] : ['python3-cryptography'], "Python's cryptography", () => {
  const { certificate, privateKey } = client;

  test('its request passes here, over HTTP, with non-ASCII names', async () => {
    const verifier = await createVerifier({ certificates: [certificate] });
    const url = await serve(
      withLicenseAuth(verifier, async (request) => Response.json(await request.text())),
    );
    expect(await peer('post', { url, certificate, privateKey, payload })).toBe(
      serializePayload(payload),
    );
  });

  test('our token passes there, and a changed one does not', async () => {
    const { token, body, claims } = await (await createSigner(client)).sign(payload);
    expect(await peer('verify', { certificate, token, body })).toEqual({
      kid: claims.sub,
      header: { alg: 'RS256', typ: 'JWT', kid: claims.sub },
      claims,
      hash: claims.payload_hash,
    });
    await expect(peer('verify', { certificate, token: `A${token}`, body })).rejects.toThrow(
      'InvalidSignature',
    );
  });

  test('json.dumps gives our bytes, for every UTF-16 unit and for random payloads', async () => {
    const text = fc.string({ unit: 'binary' });
    const key = text.filter((name) => !/^\d+$/.test(name));
    const values = [text, fc.maxSafeInteger(), fc.boolean(), fc.constant(null)];
    const everyUnit = Array.from({ length: 2 ** 16 }, (_, unit) => String.fromCharCode(unit));
    const payloads = [{ everyUnit }, ...fc.sample(fc.object({ key, values, maxDepth: 3 }), 300)];
    expect(payloads.map((each) => serializePayload(each))).toEqual(
      await peer('dumps', { payloads }),
    );
  });
});

describeWithPrograms(['openssl'], 'the openssl command', () => {
  function workshop() {
    const cwd = temporaryFolder();
    const openssl = (line, input?) =>
      execFileSync('openssl', line.split(' '), { cwd, input, stdio: 'pipe' });
    writeFileSync(join(cwd, 'key.pem'), client.privateKey);
    openssl('req -x509 -key key.pem -utf8 -subj /CN=Müller -days 36500 -out cert.pem');
    return { openssl, cwd, certificate: readFileSync(join(cwd, 'cert.pem')) };
  }

  test('agrees on the fingerprint, and on signatures both ways', async () => {
    const { openssl, cwd, certificate } = workshop();
    const fingerprint = `${openssl('x509 -in cert.pem -noout -fingerprint -sha1')}`
      .trim()
      .split('=')[1];
    expect(certificateFingerprint(certificate, { format: 'colon' })).toBe(fingerprint);

    const verifier = await createVerifier({
      certificates: [client.certificate],
      now: () => T * 1000,
    });
    const theirs = handMade({
      body: 'Müller',
      signWith: (text) => openssl('dgst -sha256 -sign key.pem', text),
    });
    expect((await verifier.verify(theirs)).claims.iat).toBe(T);

    const { token } = await (await createSigner({ ...client, certificate })).sign(payload);
    const [header, claims, signature] = token.split('.');
    writeFileSync(join(cwd, 'signature'), Buffer.from(signature, 'base64url'));
    openssl('x509 -in cert.pem -noout -pubkey -out public.pem');
    expect(
      `${openssl('dgst -sha256 -verify public.pem -signature signature', `${header}.${claims}`)}`,
    ).toContain('Verified OK');
  });

  test('its files are read, or named for what they are', async () => {
    const { openssl, certificate } = workshop();
    const passphrase = 'barley';
    const p12 = openssl('pkcs12 -export -in cert.pem -inkey key.pem -passout pass:barley');
    const unpacked = openssl('pkcs12 -passin pass:barley -passout pass:barley', p12);
    const signerOf = (options) => createSigner({ ...client, certificate, passphrase, ...options });
    for (const options of [
      { certificate: unpacked, privateKey: unpacked },
      { certificate: openssl('x509 -in cert.pem -text') },
      { certificate: openssl('x509 -in cert.pem -trustout -addtrust clientAuth') },
      { certificate: openssl('x509 -in cert.pem -outform DER') },
      { privateKey: openssl('rsa -in key.pem -traditional -des3 -passout pass:barley') },
    ])
      expect((await signerOf(options)).kid).toBe(certificateFingerprint(certificate));
    await expect(signerOf({ privateKey: p12 })).rejects.toThrow('PKCS#12');
    await expect(signerOf({ certificate: p12 })).rejects.toThrow('PKCS#12');
    await expect(
      signerOf({ certificate: openssl('req -new -key key.pem -subj /CN=a') }),
    ).rejects.toThrow('CSR');
    await expect(
      signerOf({ certificate: openssl('crl2pkcs7 -nocrl -certfile cert.pem') }),
    ).rejects.toThrow('PKCS#7');
  });
});
