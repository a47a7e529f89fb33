import { describe, expect, test } from 'vitest';
import {
  attempt,
  check,
  httpServer,
  nasty,
  runSteps,
  testBadConnections,
  textOf,
  upload,
} from './helpers.js';

const values = { v: nasty, list: ['a', 'b'] };
const answering = (status, headers, body?) =>
  httpServer((_, response) => response.writeHead(status, headers).end(body));
const json = { 'content-type': 'application/json' };

async function sent(step, options = {}) {
  const { url, requests } = await httpServer();
  const { failure } = await attempt(
    { type: 'http', ...step, url: url + (step.url ?? '') },
    { values, ...options },
  );
  expect(failure).toBeUndefined();
  return requests[0];
}

testBadConnections((port) => [{ type: 'http', url: `http://user:s3cret@127.0.0.1:${port}` }]);

describe('a value stays text', () => {
  test('in JSON', async () => {
    const { method, headers, body } = await sent({
      json: { a: ['[%v%]', 1, true, null], zip: '007' },
    });
    expect([method, headers['content-type'], JSON.parse(body)]).toEqual([
      'POST',
      'application/json',
      { a: [nasty, 1, true, null], zip: '007' },
    ]);
  });

  test('in a JSON list, where a repeated field gives an entry for each value', async () => {
    const { body } = await sent({
      json: { text: '[%list%]', many: ['[%list%]', 'c'], one: ['[%v%]'] },
    });
    expect(JSON.parse(body)).toEqual({ text: 'a,b', many: ['a', 'b', 'c'], one: [nasty] });
  });

  test('in a body, by its content type', async () => {
    expect(
      JSON.parse(
        (await sent({ headers: { 'Content-Type': 'application/json' }, body: '{"a":"[%v%]"}' }))
          .body,
      ),
    ).toEqual({ a: nasty });
    expect(
      String((await sent({ headers: { 'content-type': 'text/xml' }, body: '<a>[%v%]</a>' })).body),
    ).toContain('&lt;script&gt;');
    expect(String((await sent({ body: '[%v%]' })).body)).toBe(nasty);
  });

  test('in a form, where a list repeats its name', async () => {
    const { body } = await sent({ form: { a: '[%v%]', b: '[%list%]' } });
    expect([...new URLSearchParams(String(body))]).toEqual([
      ['a', nasty],
      ['b', 'a'],
      ['b', 'b'],
    ]);
  });

  test('in the path, the query and a header', async () => {
    const { url, headers, method } = await sent({
      method: 'get',
      url: '/p/[%v%]?q=[%v%]',
      headers: { 'X-Name': '[%v%]' },
    });
    const { pathname, searchParams } = new URL(url, 'http://x');
    expect([method, pathname.split('/').map(decodeURIComponent), [...searchParams]]).toEqual([
      'GET',
      ['', 'p', nasty],
      [['q', nasty]],
    ]);
    expect(Buffer.from(headers['x-name'], 'latin1').toString()).toBe(nasty.replace('\r\n', ' '));
    expect(headers.bcc).toBeUndefined();
  });

  test('".." does not climb the path', async () => {
    const { url, requests } = await httpServer();
    const { failure } = await attempt(
      { type: 'http', url: `${url}/users/[%v%]/card` },
      { values: { v: '..' } },
    );
    expect([failure.code, requests]).toEqual(['INVALID_URL', []]);
  });
});

test('files go as multipart, with their names', async () => {
  const { headers, body } = await sent(
    { files: { document: 'upload' }, form: { a: 'é' } },
    { files: [upload('照片 é.txt')] },
  );
  const parts = await new Response(body, { headers }).formData();
  expect([parts.get('a'), parts.get('document').name, await parts.get('document').text()]).toEqual([
    'é',
    '照片 é.txt',
    'sent',
  ]);
});

test('the idempotency key is the same for a repeat, and new for another step', async () => {
  const { url, requests } = await httpServer((_, response, count) =>
    response.writeHead(count === 1 ? 503 : 200).end(),
  );
  await runSteps([
    { type: 'http', url, retry: { attempts: 2 } },
    { type: 'http', url },
  ]);
  const keys = requests.map(({ headers }) => headers['idempotency-key']);
  expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 0, 2]);
});

test.each([
  [json, '\ufeff{"a":[1]}', { a: [1] }],
  [
    json,
    '[12345678901234567890,"1234567890123456789",0.12345678901234567]',
    ['12345678901234567890', '1234567890123456789', 0.12345678901234566],
  ],
  [json, 'Oops', 'Oops'],
  [{ 'content-type': 'text/plain; charset=iso-8859-1' }, Buffer.from('é', 'latin1'), 'é'],
  [{ 'content-type': 'image/png' }, 'x', null],
])('the answer %j %s', async (headers, body, expected) => {
  const { url } = await answering(201, headers, body);
  expect((await attempt({ type: 'http', url })).result).toMatchObject({
    status: 201,
    headers,
    body: expected,
  });
});

test('an answer can be kept as a file', async () => {
  const { url } = await answering(200, { 'content-type': 'application/pdf' }, '%PDF');
  const { files } = await attempt({ type: 'http', url, fileName: 'a.pdf' });
  expect([files[0].contentType, await textOf(files[0])]).toEqual(['application/pdf', '%PDF']);
});

test.each([
  [404, 'fail', 'HTTP_CLIENT_ERROR', undefined],
  [404, 'soft', undefined, 'HTTP_CLIENT_ERROR'],
  [500, 'soft', 'HTTP_SERVER_ERROR', undefined],
])('status %i with clientErrors: %s', async (status, clientErrors, code, soft) => {
  const { url } = await answering(status, json, '{"why":"no"}');
  const { failure, softErrors, result } = await attempt({ type: 'http', url, clientErrors });
  expect([failure?.code, softErrors]).toEqual([code, soft]);
  expect(failure ?? result).toMatchObject({ status, body: { why: 'no' } });
});

test('an answer that is too large, cut short or endless in time', async () => {
  const large = await answering(200, {}, 'x'.repeat(11));
  const cut = await httpServer((_, response) =>
    response.writeHead(200, { 'content-length': 9 }).write('x', () => response.destroy()),
  );
  const slow = await httpServer((_, response) => response.write('x'));
  const codeAt = async ({ url }, network = {}) =>
    (await attempt({ type: 'http', url, maxBytes: 10 }, { settings: { network } })).failure.code;
  expect([await codeAt(large), await codeAt(cut), await codeAt(slow, { timeoutMs: 200 })]).toEqual([
    'RESPONSE_TOO_LARGE',
    'CONNECTION_LOST',
    'TIMEOUT',
  ]);
});

describe('hosts', () => {
  const lookup = (_, { all }, answer) =>
    all ? answer(null, [{ address: '127.0.0.1', family: 4 }]) : answer(null, '127.0.0.1', 4);

  test.each([
    '[%url%]',
    'http://[%ip%]:PORT',
    'http://[%name%].example:PORT',
    'http://127.0.0.1:[%port%]',
  ])('%s passes the guard', async (written) => {
    const { url, port, requests } = await httpServer();
    const step = { type: 'http', url: written.replace('PORT', port) };
    const values = { url, port, ip: '127.0.0.1', name: 'inside' };
    expect((await attempt(step, { values, settings: { network: { lookup } } })).failure.code).toBe(
      'ADDRESS_REFUSED',
    );
    expect(requests).toEqual([]);
    const env = { FORMSTAGE_ALLOW_ADDRESSES: '127.0.0.1' };
    expect(
      (await attempt(step, { values, settings: { env, network: { lookup } } })).result.status,
    ).toBe(200);
  });

  test("a host in a stored template is the author's", async () => {
    const { url } = await httpServer();
    expect(
      (await attempt({ type: 'http', url: '[%$$api%]' }, { templates: { api: url } })).result
        .status,
    ).toBe(200);
  });

  test('only http and https', async () => {
    expect(
      (await attempt({ type: 'http', url: '[%v%]' }, { values: { v: 'data:,x' } })).failure.code,
    ).toBe('INVALID_URL');
  });

  test('a redirect to another host passes the guard', async () => {
    const target = await httpServer();
    const { url } = await answering(302, { location: `http://inside.example:${target.port}` });
    const { failure } = await attempt({ type: 'http', url }, { settings: { network: { lookup } } });
    expect([failure.code, target.requests]).toEqual(['ADDRESS_REFUSED', []]);
  });

  test.each([
    [303, 'GET', ''],
    [307, 'POST', '1'],
  ])('a %i to another origin leaves secrets behind', async (status, method, body) => {
    const target = await httpServer();
    const first = await answering(status, { location: target.url });
    await attempt(
      { type: 'http', url: first.url, json: 1, secretHeaders: { 'X-Key': 'crm' } },
      { settings: { env: { FORMSTAGE_SECRET_CRM: 's3cret' } } },
    );
    const [{ headers, ...request }] = target.requests;
    expect([
      first.requests[0].headers['x-key'],
      headers['x-key'],
      request.method,
      String(request.body),
    ]).toEqual(['s3cret', undefined, method, body]);
  });

  test('redirects end', async () => {
    const { url } = await answering(302, { location: '/' });
    expect((await attempt({ type: 'http', url })).failure.code).toBe('TOO_MANY_REDIRECTS');
  });
});

test('a secret is in no error, and goes to no host from a value', async () => {
  const { url } = await answering(401, {}, 'Unknown token s3cret');
  const options = {
    values: { url },
    settings: { secrets: { crm: 'Bearer s3cret' }, network: { allowAddresses: ['127.0.0.1'] } },
  };
  const step = { type: 'http', url, secretHeaders: { Authorization: 'crm' } };
  const run = await attempt(step, options);
  expect(run.failure.body).toBe('Unknown token ***');
  expect(JSON.stringify(run)).not.toContain('s3cret');
  expect((await attempt({ ...step, url: '[%url%]' }, options)).failure.code).toBe(
    'ADDRESS_REFUSED',
  );
  expect((await attempt(step)).failure).toMatchObject({
    code: 'NOT_CONFIGURED',
    message: expect.stringContaining('FORMSTAGE_SECRET_CRM'),
  });
});

test('the check knows what the settings exclude', async () => {
  const steps = (fileName) => [
    { id: 'call', type: 'http', url: 'x', fileName },
    { type: 'zip', files: 'call' },
  ];
  expect([await check(steps('a')), await check(steps(undefined))]).toEqual([
    [],
    ['UNKNOWN_RESULT_PATH'],
  ]);
  await expect(check([{ type: 'http', url: 'x', json: {}, body: '' }])).rejects.toThrow(
    'at most one of',
  );
});
