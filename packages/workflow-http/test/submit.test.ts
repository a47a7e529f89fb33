import { readdirSync } from 'node:fs';
import { temporaryFolder } from '@formstage/testing';
import { createUploadManager } from '@formstage/uploads';
import { createMemoryBackend, defineAction } from '@formstage/workflow';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { multipart, on, serve } from './helpers.js';

const json = { accept: 'application/json' };

test.each([
  ['urlencoded', new URLSearchParams('name=Zoë&child=Kim&__proto__=x&child=Lou'), {}],
  [
    'multipart',
    multipart(['name', 'Zoë'], ['child', 'Kim'], ['__proto__', 'x'], ['child', 'Lou']),
    {},
  ],
  [
    'JSON',
    '{"name":"Zoë","child":["Kim","Lou"],"__proto__":"x"}',
    { 'content-type': 'application/json' },
  ],
])('takes %s, and keeps repeated fields', async (_, body, headers) => {
  const { post, engine } = serve([]);
  const response = await post('/submit', body, { ...json, ...headers });
  const answer = await response.json();
  expect([response.status, Object.keys(answer)]).toEqual([200, ['processId']]);
  expect(JSON.stringify((await engine.getRecord(answer)).values)).toBe(
    '{"name":"Zoë","child":["Kim","Lou"],"__proto__":"x"}',
  );
});

test("a browser gets a page, in the workflow's language", async () => {
  const response = await serve([], { locale: 'de-CH', texts: { receivedTitle: '<Merci>' } }).submit(
    '',
    { accept: 'text/html' },
  );
  expect(await response.text()).toMatch(
    new RegExp(
      `lang="de-CH".*&lt;Merci&gt;.*Referenz lautet ${response.headers.get('formstage-process-id')}`,
      's',
    ),
  );
});

describe("the workflow's response", () => {
  const answer = (steps, body = multipart(['v', '<b>é'])) =>
    serve([on('submit', ...steps)]).post('/submit', body);

  test('a page', async () => {
    const response = await answer([{ type: 'show-template', html: '<p>[%v%]', status: 201 }]);
    expect([response.status, await response.text()]).toEqual([201, '<p>&lt;b&gt;é']);
    expect(response.headers.get('content-security-policy')).toContain("script-src 'self'");
  });

  test('a redirect', async () => {
    const { status, headers } = await answer([{ type: 'redirect', url: '/thanks?v=[%v%]' }]);
    expect([status, headers.get('location')]).toEqual([303, '/thanks?v=%3Cb%3E%C3%A9']);
  });

  test('a file, also of a record that is gone', async () => {
    const response = await answer([
      { id: 'f', type: 'create-text-file', fileName: '照 é.txt', content: 'made' },
      { type: 'return-file', file: 'f', inline: true },
      { type: 'delete-record' },
    ]);
    expect([await response.text(), response.headers.get('content-disposition')]).toEqual([
      'made',
      `inline; filename="_ _.txt"; filename*=UTF-8''%E7%85%A7%20%C3%A9.txt`,
    ]);
  });

  test('an uploaded page is never shown inline', async () => {
    const { headers } = await answer(
      [{ type: 'return-file', file: 'f', inline: true }],
      multipart(['f', new File(['<script>'], 'a.html', { type: 'text/html' })]),
    );
    expect([
      headers.get('content-disposition').split(';')[0],
      headers.get('x-content-type-options'),
    ]).toEqual(['attachment', 'nosniff']);
  });
});

test.each([
  ['failed', { type: 'throw', message: 'internal detail' }],
  ['slow', { type: 'hang', timeoutMs: 2000 }],
])('a %s run is stored, and confirmed with 202', async (_, step) => {
  const nodes = [
    defineAction({ type: 'hang', schema: z.object({}), execute: () => new Promise(() => {}) }),
  ];
  const { submit, engine } = serve([on('submit', step)], { nodes, waitMs: 20 });
  const response = await submit('a=1');
  expect([response.status, await response.text(), await engine.listRecords()]).toMatchObject([
    202,
    expect.not.stringContaining('internal'),
    [{ values: { a: '1' } }],
  ]);
});

test('a submission that cannot be stored is not confirmed, and shows no internals', async () => {
  const backend = createMemoryBackend();
  backend.queue.enqueue = () => Promise.reject(new Error('db.internal is down'));
  const errors = [];
  const response = await serve([], {
    backend,
    onError: (error) => errors.push(error.message),
  }).submit();
  expect([response.status, await response.text(), errors]).toEqual([
    500,
    expect.not.stringContaining('internal'),
    ['db.internal is down'],
  ]);
});

test('a repeated Idempotency-Key makes one record, and gives nobody else its answer', async () => {
  const { submit, engine } = serve([
    on('submit', { type: 'show-template', html: '[%$PROCESS_ID%]' }),
  ]);
  const send = (query) => submit(query, { 'idempotency-key': 'k' });
  const pages = await Promise.all([1, 2, 3].map(async () => (await send('a=1')).text()));
  expect([
    new Set(pages).size,
    (await send('a=2')).status,
    (await engine.listRecords()).length,
  ]).toEqual([1, 422, 1]);
});

describe('earlier uploads', () => {
  async function start() {
    const directory = temporaryFolder();
    const served = serve([], { uploads: createUploadManager({ directory }) });
    const { sessionId } = await (await served.post('/uploads/sessions')).json();
    const fields = {
      time: 1,
      id: 'one',
      fieldName: 'photo',
      md5: '5d41402abc4b2a76b9719d911017c592',
      file: new File(['hello'], '照片.txt'),
    };
    await served.post(`/uploads/sessions/${sessionId}/files`, multipart(...Object.entries(fields)));
    const send = (id) =>
      served.post(
        '/submit',
        multipart(
          ['formstage-upload-session', sessionId],
          ['formstage-upload:photo', id],
          ['plain', new File(['p'], 'p.txt')],
        ),
        json,
      );
    return { ...served, send, leftOver: () => readdirSync(`${directory}/v1`) };
  }

  test('are merged with plain files and released, and sending the form twice makes one record', async () => {
    const { send, engine, leftOver } = await start();
    const first = await (await send('one')).json();
    expect(await (await send('one')).json()).toEqual(first);
    const [{ values, attachments }, ...others] = await engine.listRecords();
    expect([values, attachments.map(({ name }) => name), others, leftOver()]).toEqual([
      {},
      ['照片.txt', 'p.txt'],
      [],
      [],
    ]);
    expect(Buffer.from(await engine.readFile(attachments[0])).toString()).toBe('hello');
  });

  test('an unknown one refuses the form, names its field, and keeps the others', async () => {
    const { send, engine } = await start();
    const response = await send('other');
    expect([
      response.status,
      (await response.json()).error.message,
      await engine.listRecords(),
    ]).toEqual([410, expect.stringContaining('photo'), []]);
    expect((await send('one')).status).toBe(200);
  });

  test('the browser client is served', async () => {
    expect(await (await (await start()).call('/uploads/client.js')).text()).toContain(
      'attachUploads',
    );
  });
});

test('size and field count give 413', async () => {
  const { submit, post } = serve([], { maxFields: 2, maxTextBytes: 20, maxBodyBytes: 1000 });
  const answers = [
    await submit('a=1&b=2'),
    await submit('a=1&b=2&c=3'),
    await submit(`a=${'x'.repeat(30)}`),
    await post('/submit', multipart(['f', new File(['x'.repeat(1000)], 'f')])),
  ];
  expect(answers.map(({ status }) => status)).toEqual([200, 413, 413, 413]);
});

test('the rate gives 429, by address or IPv6 network, for a minute', async () => {
  const { call, clock } = serve([], { requestsPerMinute: 1 });
  const from = (address) =>
    call('/submit', { method: 'POST', body: new URLSearchParams() }, address);
  const statuses = [];
  for (const address of [
    '192.0.2.1',
    '192.0.2.2',
    '2001:db8::1',
    '2001:db8:0:1::1',
    '::ffff:192.0.2.1',
    '2001:db8:0:0:5::9',
  ])
    statuses.push((await from(address)).status);
  expect(statuses).toEqual([200, 200, 200, 200, 429, 429]);
  expect([
    (await from('192.0.2.1')).headers.get('retry-after'),
    (await call('/health', {}, '192.0.2.1')).status,
  ]).toEqual(['60', 200]);
  await clock.advance(60_000);
  expect((await from('192.0.2.1')).status).toBe(200);
});

test('other requests, under a base path', async () => {
  const { call, post } = serve([], {
    basePath: '/forms',
    health: () => Promise.reject(new Error('down')),
  });
  const answers = [
    await post('/forms/submit', new URLSearchParams()),
    await call('/forms/submit'),
    await post('/forms/submit', 'text'),
    await post('/submit'),
    await call('/forms/health'),
  ];
  expect(answers.map(({ status }) => status)).toEqual([200, 405, 415, 404, 503]);
});
