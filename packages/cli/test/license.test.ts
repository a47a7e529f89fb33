import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { createSigner, createVerifier } from '@formstage/license-auth';
import { createIdentity } from '@formstage/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { project } from './command.js';

const client = createIdentity();
const other = createIdentity('other');
const typed = `{
  "ccId": { "tenantName": "Müller – {A}: \\"B\\" \\/" },
  "sipCredentials": { "username": "u", "password": "bärley", "sipServer": "s", "outboundProxy": "p" },
  "7": [ 12345678901234567890, 1.0 ]
}
`;
const compact = String.raw`{"ccId":{"tenantName":"M\u00fcller \u2013 {A}: \"B\" /"},"sipCredentials":{"username":"u","password":"b\u00e4rley","sipServer":"s","outboundProxy":"p"},"7":[12345678901234567890,1.0]}`;
const sha256 = (body) => createHash('sha256').update(body).digest('hex');
const secrets = /rley|eyJ|MII/;
const signing = '--certificate cert.pem --key key.pem --data payload.json';

function folder(files = {}) {
  const { formstage, path } = project({
    'cert.pem': client.certificate,
    'key.pem': client.privateKey,
    'other.pem': other.certificate,
    'payload.json': typed,
    ...files,
  });
  const license = (args, options) =>
    formstage(['license', ...(Array.isArray(args) ? args : args.split(' '))], options);
  return { license, path };
}

/** Verifies each request, and answers the good ones with these statuses in turn. */
async function api(...statuses) {
  const verifier = await createVerifier({ certificates: [client.certificate] });
  const bodies = [];
  const server = createServer(async (request, response) => {
    const { authorization } = request.headers;
    const body = await text(request);
    const refusal = await verifier.verify({ authorization, body }).then(
      () => undefined,
      ({ code }) => code,
    );
    const status = statuses[bodies.push(body) - 1];
    if (status)
      response
        .writeHead(refusal ? 401 : status)
        .end(JSON.stringify({ refusal, authorization, body, parsed: JSON.parse(body) }));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/update`, bodies };
}

describe('sign', () => {
  test('prints a token, and writes the body that verify accepts with it', async () => {
    const { license, path } = folder();
    const signed = await license(`sign ${signing} --out body.json`);
    expect(signed).toMatchObject({ code: 0, stderr: '' });
    expect(readFileSync(path('body.json'), 'utf8')).toBe(compact);
    for (const body of ['--body body.json', '--data payload.json']) {
      const verified = await license(
        `verify --token - --certificate other.pem --certificate cert.pem ${body}`,
        { input: signed.stdout },
      );
      expect(verified).toMatchObject({ code: 0, stdout: expect.stringContaining('is valid') });
    }
  });

  test.each([
    ['a BOM and CRLF', `\ufeff${typed.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${typed}`, 'utf16le')],
    ['Windows-1252', Buffer.from(typed.replace('–', '\x96'), 'latin1')],
  ])('reads a payload with %s', async (_, file) => {
    const { stdout } = await folder({ 'payload.json': file }).license(`sign ${signing} --json`);
    expect(JSON.parse(stdout)).toMatchObject({
      body: compact,
      claims: { payload_hash: sha256(compact) },
    });
  });

  test('takes keys from the environment, and raw bytes from the standard input', async () => {
    const key = client.keys.privateKey.export({
      type: 'pkcs8',
      format: 'pem',
      cipher: 'aes-128-cbc',
      passphrase: 'barley',
    });
    const env = {
      FORMSTAGE_LICENSE_CERTIFICATE: client.certificate,
      FORMSTAGE_LICENSE_KEY: key.replaceAll('\n', '\\n'),
    };
    const sign = (more) =>
      folder().license('sign --data - --raw --json --lifetime 5', {
        input: typed,
        env: { ...env, ...more },
      });
    expect(await sign({})).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('FORMSTAGE_LICENSE_PASSPHRASE'),
    });
    const { body, claims } = JSON.parse(
      (await sign({ FORMSTAGE_LICENSE_PASSPHRASE: 'barley' })).stdout,
    );
    expect([body, claims.payload_hash, claims.exp - claims.iat]).toEqual([
      typed,
      sha256(typed),
      300,
    ]);
  });

  test('lists every fault, unless told not to validate', async () => {
    const { license } = folder({ 'payload.json': '{"dialerSeats":1,"eliteSeats":-1}' });
    expect(await license(`sign ${signing}`)).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/eliteSeats.*\n.*dialerSeats/),
    });
    expect((await license(`sign ${signing} --no-validate`)).code).toBe(0);
  });
});

test.each([
  [`sign ${signing} --certificate other.pem`, 'KEY_MISMATCH'],
  [`sign ${signing} --lifetime 0`, 'above 0'],
  [`sign ${signing} --out ./key.pem`, 'is an input'],
  [`sign ${signing} --key absent.pem`, 'absent.pem: there is no such file'],
  [`sign ${signing} --data bare.json`, 'not JSON at line 2, column 15'],
  [`sign ${signing} --data comma.json`, 'not JSON at line 1, column 22'],
  [`sign ${signing} --data mixed.json`, 'line 2 mixes another encoding'],
  [`sign ${signing} --data twice.json`, '"a" appears twice'],
  [`sign ${signing} --data {"password":"barley"}`, 'Give its name'],
  [['sign', ...signing.split(' '), '--key', client.privateKey], 'Give its name'],
  ['sign --certificate - --key - --data payload.json', 'cannot both'],
  ['sign --certificate cert.pem --data payload.json', 'FORMSTAGE_LICENSE_KEY'],
  [`update ${signing}`, '--url'],
  [`update ${signing} --url update --dry-run`, 'full address'],
  ['verify --certificate cert.pem --token eyJa.b.c', '--body'],
  ['verify --certificate cert.pem --token eyJa.b.c --at 2030-01-01T12:00', 'zone'],
])('wrong call %# names its cause, and no secret', async (args, cause) => {
  const { code, stdout, stderr } = await folder({
    'bare.json': '{\n  "password": barley\n}',
    'comma.json': '{"password":"barley",}',
    'mixed.json': Buffer.concat([Buffer.from('{"a":"ü",\n'), Buffer.from('"b":"ü"}', 'latin1')]),
    'twice.json': '{"a":1,"b":{"b":1},"\\u0061":2}',
  }).license(args);
  expect({ code, stdout, stderr }).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
  expect(stderr).not.toMatch(secrets);
});

describe('update', () => {
  test('retries, and prints the answer without its secrets', async () => {
    const { url, bodies } = await api(503, 200);
    const { code, stdout, stderr } = await folder().license(
      `update ${signing} --url ${url} --retries 1`,
    );
    expect([code, bodies]).toEqual([0, [compact, compact]]);
    expect(JSON.parse(stdout).parsed.sipCredentials).toMatchObject({
      username: 'u',
      password: '[hidden]',
    });
    expect(stderr).toMatch(/503.*Trying again.*200/s);
    expect(stdout + stderr).not.toMatch(secrets);
  });

  test('--dry-run shows the request and sends nothing', async () => {
    const { url, bodies } = await api(200);
    const { code, stdout } = await folder().license(`update ${signing} --url ${url} --dry-run`);
    expect([code, bodies]).toEqual([0, []]);
    for (const part of [
      `POST ${url}`,
      compact.replace('b\\u00e4rley', '[hidden]'),
      sha256(compact),
    ])
      expect(stdout).toContain(part);
    expect(stdout).not.toMatch(secrets);
  });

  test('a refusal comes with advice', async () => {
    const { url } = await api(200);
    const { license } = folder({ 'cert.pem': other.certificate, 'key.pem': other.privateKey });
    const { code, stderr } = await license(`update ${signing} --url ${url}`);
    expect(code).toBe(1);
    expect(stderr).toMatch(/401.*INVALID_SIGNATURE.*fingerprint/s);
    expect(stderr).not.toMatch(secrets);
  });

  test('--timeout ends a silent request', async () => {
    const { url } = await api();
    expect(await folder().license(`update ${signing} --url ${url} --timeout 0.2`)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('200 ms'),
    });
  });
});

describe('verify', async () => {
  const signer = await createSigner({ ...client, now: () => Date.UTC(2021, 0, 1) });
  const { token } = await signer.sign(compact);
  const files = {
    'token.txt': `Authorization: Bearer ${token.replace(/.{72}/g, '$&\r\n')}`,
    'body.json': compact,
    'edited.json': `${compact}\n`,
  };
  const then = '--at 2021-01-01T01:10:00+01:00';

  test('--json gives the claims, or the check', async () => {
    const verify = (more) =>
      folder(files).license(
        `verify --token token.txt --certificate cert.pem --body body.json --json${more}`,
      );
    expect(JSON.parse((await verify(` ${then}`)).stdout)).toMatchObject({
      valid: true,
      claims: { sub: signer.kid },
    });
    const late = await verify('');
    expect([late.code, JSON.parse(late.stdout)]).toMatchObject([1, { valid: false, check: 'exp' }]);
  });

  test.each([
    [/"kid" check/, token, '--certificate other.pem --body body.json'],
    [/"signature" check/, token.slice(0, -4), '--certificate cert.pem --body body.json'],
    [/"payload_hash" check.*no line end/, token, '--certificate cert.pem --body edited.json'],
    [/"payload_hash" check.*compact form/, token, '--certificate cert.pem --body payload.json'],
  ])('says %s', async (message, given, args) => {
    const { code, stderr } = await folder(files).license(`verify --token ${given} ${args} ${then}`);
    expect(code).toBe(1);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(secrets);
  });
});
