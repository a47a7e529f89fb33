import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { request as nodeRequest } from 'node:http';
import { join } from 'node:path';
import { temporaryFolder } from '@formstage/testing';
import express from 'express';
import { Hono } from 'hono';
import { describe, expect, test, vi } from 'vitest';
import { createUploadHandler } from '../src/index.js';
import { toNodeListener } from '../src/node.js';
import {
  addBody,
  entriesIn,
  ids,
  md5,
  newManager,
  newSession,
  partialsIn,
  serve,
  upload,
} from './support.js';

const hosts = {
  'node:http': (handler) => toNodeListener(handler),
  Express: (handler) => express().use('/sessions/up', toNodeListener(handler)),
  Hono: (handler) =>
    toNodeListener(new Hono().all('/sessions/up/*', (context) => handler(context.req.raw)).fetch),
};

test.each(Object.keys(hosts))(
  'opens, adds, lists, downloads, removes and closes in %s',
  async (host) => {
    const { manager, directory } = newManager();
    const base = `${await serve(hosts[host](createUploadHandler({ manager })))}/sessions/up/sessions`;
    const { sessionId } = await (await fetch(base, { method: 'POST' })).json();
    const url = `${base}/${sessionId}`;
    const data = Buffer.alloc(3_000_000, '\r\n--李');
    const info = {
      id: 'a/b ü',
      fieldName: 'cv[]',
      fileName: `简历 "it's".html`,
      contentType: 'text/html',
      md5: md5(data),
    };
    const add = (time) =>
      fetch(`${url}/files`, { method: 'POST', body: addBody({ ...info, time, slot: 2, data }) });

    const added = await add(1);
    expect([added.status, await added.json()]).toEqual([
      201,
      { file: { ...info, size: data.length } },
    ]);
    expect((await (await fetch(url)).json()).files).toEqual([{ ...info, size: data.length }]);

    const fileUrl = `${url}/files/${encodeURIComponent(info.id)}?fieldName=cv[]`;
    const download = await fetch(fileUrl);
    expect(Object.fromEntries(download.headers)).toMatchObject({
      'content-disposition': `attachment; filename="__ _it_s_.html"; filename*=UTF-8''%E7%AE%80%E5%8E%86%20%22it%27s%22.html`,
      'x-content-type-options': 'nosniff',
      'content-length': '3000000',
    });
    expect(md5(await download.bytes())).toBe(info.md5);
    expect((await fetch(fileUrl, { method: 'HEAD' })).headers.get('content-length')).toBe(
      '3000000',
    );

    expect(
      (await fetch(`${url}/files?time=2&fieldName=cv[]&slot=2`, { method: 'DELETE' })).status,
    ).toBe(204);
    const late = await add(2);
    expect([late.status, await late.json()]).toEqual([200, { file: null }]);
    expect((await fetch(fileUrl)).status).toBe(410);
    expect((await fetch(url, { method: 'DELETE' })).status).toBe(204);
    expect(entriesIn(directory)).toEqual([]);
  },
);

async function served(options) {
  const made = await newSession(options);
  const origin = await serve(toNodeListener(createUploadHandler({ manager: made.manager })));
  return { ...made, origin, url: `${origin}/sessions/${made.session.id}` };
}

function withTrailingPart() {
  const body = addBody(upload('a'));
  body.append('slot', '1');
  return body;
}

test.each(
  [
    ['CHECKSUM_MISMATCH', 400, 'POST /files', addBody(upload('a', 1, { md5: md5('b') }))],
    ['INVALID_INPUT', 400, 'POST /files', addBody(upload('a', 1, { md5: undefined }))],
    ['INVALID_INPUT', 400, 'POST /files', addBody(upload('a', ''))],
    ['INVALID_INPUT', 400, 'POST /files', withTrailingPart()],
    ['FILE_TOO_LARGE', 413, 'POST /files', addBody(upload('a', 1, { data: Buffer.alloc(1001) }))],
    [
      'FILE_TOO_LARGE',
      413,
      'POST /files',
      addBody(upload('a', 1, { data: Buffer.alloc(20_000_000) })),
    ],
    ['BODY_TOO_LARGE', 413, 'POST /files', addBody(upload('a', 1, { id: 'x'.repeat(20_000) }))],
    ['EXTENSION_NOT_ALLOWED', 415, 'POST /files', addBody(upload('a', 1, { fileName: 'a.exe' }))],
    ['UNSUPPORTED_MEDIA_TYPE', 415, 'POST /files', 'text'],
    ['INVALID_INPUT', 400, 'DELETE /files?fieldName=cv'],
    ['INVALID_INPUT', 400, 'GET /files/%E0?fieldName=cv'],
    ['UPLOAD_NOT_FOUND', 410, 'GET /files/a?fieldName=cv'],
    ['METHOD_NOT_ALLOWED', 405, 'PUT /files'],
    ['ROUTE_NOT_FOUND', 404, 'GET /other'],
  ].map(([code, status, route, body]) => ({ code, status, route, body })),
)('$route gives $code', async ({ code, status, route, body }) => {
  const { url, session, directory } = await served({ maxFileBytes: 1000, extensions: ['txt'] });
  const [method, path] = route.split(' ');
  const response = await fetch(url + path, { method, body });
  expect([response.status, (await response.json()).error.code]).toEqual([status, code]);
  expect([await ids(session), partialsIn(directory)]).toEqual([[], []]);
});

test('a dropped connection leaves no partial file, and keeps the earlier upload', async () => {
  const { url, session, directory } = await served();
  await session.add(upload('earlier'));
  const encoded = new Response(addBody(upload('later', 2, { data: Buffer.alloc(500_000) })));
  const sending = nodeRequest(`${url}/files`, {
    method: 'POST',
    headers: Object.fromEntries(encoded.headers),
  });
  sending.on('error', () => {}).write((await encoded.bytes()).subarray(0, 300_000));
  await vi.waitFor(() => expect(partialsIn(directory)).toHaveLength(2), 20_000);
  sending.destroy();
  await vi.waitFor(() => expect(partialsIn(directory)).toEqual([]), 20_000);
  expect(await ids(session)).toEqual(['earlier']);
});

test.each(['text/javascript', 'text/html\r\nSet-Cookie: a=b', '李'])(
  'the type %j is not served',
  async (contentType) => {
    const { url, session } = await served();
    await session.add(upload('a', 1, { contentType, fileName: '\r\n\ud800' }));
    const response = await fetch(`${url}/files/a?fieldName=cv`);
    expect([response.headers.get('content-type'), await response.text()]).toEqual([
      'application/octet-stream',
      'a',
    ]);
  },
);

test('a broken folder is reported to the operator, and its path not to the visitor', async () => {
  const directory = join(temporaryFolder(), 'a-file');
  writeFileSync(directory, '');
  const onError = vi.fn();
  const handler = createUploadHandler({ manager: newManager({ directory }).manager, onError });
  const response = await handler(new Request('http://localhost/sessions', { method: 'POST' }));
  expect(response.status).toBe(500);
  expect(await response.text()).not.toContain('a-file');
  expect(onError.mock.calls[0][0].cause.message).toContain('a-file');
});

describe('the Node adapter', () => {
  test('passes the whole URL, the peer and every cookie', async () => {
    const headers = [
      ['set-cookie', 'a=1'],
      ['set-cookie', 'b=2'],
    ];
    const echo = async (request, { incoming }) =>
      Response.json([request.url, incoming.socket.remoteAddress, await request.text()], {
        headers,
      });
    const origin = await serve(express().use('/base', toNodeListener(echo)));
    const response = await fetch(`${origin}/base//x?y`, { method: 'POST', body: 'sent' });
    expect(await response.json()).toEqual([`${origin}/base//x?y`, '127.0.0.1', 'sent']);
    expect(response.headers.getSetCookie()).toEqual(['a=1', 'b=2']);
  });

  test('answers an empty 500 when the handler throws', async () => {
    const onError = vi.fn();
    const response = await fetch(
      await serve(toNodeListener(() => Promise.reject('secret'), { onError })),
    );
    expect([response.status, await response.text(), onError.mock.calls]).toEqual([
      500,
      '',
      [['secret']],
    ]);
  });

  test('breaks the connection when the body of the answer fails', async () => {
    const onError = vi.fn();
    const failing = () =>
      new Response(
        new ReadableStream({ pull: (controller) => controller.error(new Error('disk')) }),
      );
    const origin = await serve(toNodeListener(failing, { onError }));
    await expect(fetch(origin).then((response) => response.text())).rejects.toThrow();
    await vi.waitFor(() => expect(onError.mock.calls).toMatchObject([[{ message: 'disk' }]]));
  });

  test('says so when a body parser came first', async () => {
    const app = express().use(
      express.json(),
      toNodeListener(() => new Response('unreached')),
    );
    app.use((error, _request, response, _next) => response.status(500).send(error.message));
    const response = await fetch(await serve(app), {
      method: 'POST',
      body: '{}',
      headers: { 'content-type': 'application/json' },
    });
    expect(await response.text()).toContain('before any body parser');
  });

  test('answers 400 to a Host that is none', async () => {
    const origin = await serve(toNodeListener(() => new Response('unreached')));
    const [response] = await once(
      nodeRequest(origin, { headers: { host: 'a b' } }).end(),
      'response',
    );
    expect(response.resume().statusCode).toBe(400);
  });
});
