import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { createUploadManager } from '../src/index.js';
import {
  dataFilesIn,
  entriesIn,
  held,
  ids,
  md5,
  newManager,
  newSession,
  partialsIn,
  textOf,
  upload,
} from './support.js';

test.each([
  ['bytes', () => Buffer.from('hello')],
  ['a web stream', () => new Blob(['hel', 'lo']).stream()],
  ['a Node stream', () => Readable.from([Buffer.from('hel'), Buffer.alloc(0), Buffer.from('lo')])],
])('stores, lists and reads %s', async (_, source) => {
  const { session } = await newSession();
  const info = {
    id: 'hello',
    fieldName: 'cv',
    fileName: 'hello.txt',
    contentType: 'text/plain',
    size: 5,
    md5: md5('hello'),
  };
  expect(
    await session.add(upload('hello', 1, { data: source(), md5: info.md5.toUpperCase() })),
  ).toEqual(info);
  expect(await session.list()).toStrictEqual([info]);
  const file = await session.get(info);
  expect(await textOf(file)).toBe('hello');
  expect(await new Response(file.stream()).text()).toBe('hello');
});

test('an empty file is a file', async () => {
  const { session } = await newSession();
  const info = await session.add(upload('', 1, { id: 'a' }));
  expect(await (await session.get(info)).bytes()).toHaveLength(0);
});

test.each(['简历 终.docx', '../../up.txt', 'C:\\a\\b.txt', 'e\u0301"\r\n\0%22.txt', '\ud800', ''])(
  'the name %j is only metadata',
  async (fileName) => {
    const { session, directory } = await newSession();
    await session.add(upload('a', 1, { fileName, id: '../id', fieldName: '__proto__' }));
    const reopened = await newManager({ directory }).manager.reopen(session.id);
    expect(await reopened.list()).toMatchObject([
      { fileName, id: '../id', fieldName: '__proto__' },
    ]);
    expect(
      entriesIn(directory)
        .map((path) => path.slice(64))
        .sort(),
    ).toEqual(['', '/1', '/1/change.json', '/1/data', '/used']);
  },
);

test('sessions are private, and their ids are long, random and not on the disk', async () => {
  const { session, manager, directory } = await newSession();
  await session.add(upload('a'));
  expect(Buffer.from(session.id, 'base64url')).toHaveLength(32);
  expect((await manager.open()).id).not.toBe(session.id);
  for (const path of entriesIn(directory)) {
    expect(path).not.toContain(session.id);
    expect(statSync(join(directory, 'v1', path)).mode & 0o077).toBe(0);
  }
  for (const id of ['', '..', undefined, entriesIn(directory)[0]]) {
    await expect(manager.reopen(id)).rejects.toMatchObject({ code: 'SESSION_NOT_FOUND' });
  }
});

describe('order', () => {
  test.each([
    ['a newer upload', (session) => session.add(upload('new', 2)), ['new']],
    ['a later removal', (session) => session.remove({ time: 2, fieldName: 'cv' }), []],
    ['a removal at the same time', (session) => session.remove({ time: 1, fieldName: 'cv' }), []],
    [
      'an upload at the same time that ends first',
      (session) => session.add(upload('quick')),
      ['quick'],
    ],
  ])('a slow upload loses to %s', async (_, overtake, expected) => {
    const { session, directory } = await newSession();
    const slow = held('slow');
    const result = session.add(upload('slow', 1, { data: slow.data }));
    await slow.started;
    await overtake(session);
    slow.finish();
    expect(await result).toBeUndefined();
    expect(await ids(session)).toEqual(expected);
    expect(dataFilesIn(directory)).toHaveLength(expected.length);
  });

  test('a repeated add is confirmed again, unless its content differs', async () => {
    const { session, directory } = await newSession();
    const first = await session.add(upload('a'));
    expect(await session.add(upload('a'))).toEqual(first);
    expect(await session.add(upload('b', 1, { id: 'a' }))).toBeUndefined();
    expect(dataFilesIn(directory)).toHaveLength(1);
  });
});

describe('a failed upload leaves no partial file and keeps the earlier one', () => {
  test.each([
    ['CHECKSUM_MISMATCH', (gate) => gate.finish()],
    ['UPLOAD_INTERRUPTED', (gate) => gate.fail(new Error('reset'))],
    ['ABORTED', (_, controller) => controller.abort({ code: 'ABORTED' })],
  ])('%s', async (code, end) => {
    const { session, directory } = await newSession();
    await session.add(upload('earlier'));
    const gate = held('garbled');
    const controller = new AbortController();
    const result = session.add(upload('later', 5, { data: gate.data, signal: controller.signal }));
    await gate.started;
    end(gate, controller);
    await expect(result).rejects.toMatchObject({ code });
    expect(partialsIn(directory)).toEqual([]);
    expect(await textOf(await session.get({ fieldName: 'cv', id: 'earlier' }))).toBe('earlier');
    // Its time did not count either.
    expect(await session.add(upload('between', 3))).toBeDefined();
  });

  test('a sender that goes silent', async () => {
    const { session, directory } = await newSession({ stallTimeoutMs: 10 });
    const gate = held('silent');
    await expect(session.add(upload('silent', 1, { data: gate.data }))).rejects.toMatchObject({
      code: 'UPLOAD_INTERRUPTED',
      limit: 10,
    });
    expect([gate.cancelled, partialsIn(directory)]).toEqual([true, []]);
  });

  test('a Node stream that fails before it is read', async () => {
    const { session } = await newSession();
    const data = new Readable({ read() {} }).destroy(new Error('gone'));
    await expect(session.add(upload('a', 1, { data }))).rejects.toMatchObject({
      code: 'UPLOAD_INTERRUPTED',
      cause: { message: 'gone' },
    });
  });
});

describe('merging', () => {
  test('takes only the files that are named, once each, in the order named', async () => {
    const { session } = await newSession();
    for (const name of ['a', 'b', 'c']) await session.add(upload(name, 1, { fieldName: name }));
    const named = [
      ['c', 'c'],
      ['b', ''],
      ['a', 'a'],
      ['c', 'c'],
    ];
    const files = await session.merge(named.map(([fieldName, id]) => ({ fieldName, id })));
    expect(await Promise.all(files.map(textOf))).toEqual(['c', 'a']);
  });

  test.each(['unknown', 'replaced', 'foreign', 'elsewhere'])(
    'names the field of the id "%s"',
    async (id) => {
      const { session, manager } = await newSession();
      await session.add(upload('replaced'));
      await session.add(upload('current', 2));
      await session.add(upload('elsewhere', 1, { fieldName: 'photo' }));
      await (await manager.open()).add(upload('foreign'));
      await expect(session.merge([{ fieldName: 'cv', id }])).rejects.toMatchObject({
        code: 'UPLOAD_NOT_FOUND',
        fieldName: 'cv',
        message: expect.stringContaining('"cv"'),
      });
    },
  );

  test.each(['hellO', 'hell', 'hello!'])(
    'never gives out a file that became %j on the disk',
    async (text) => {
      const { session, directory } = await newSession();
      const file = await session.get(await session.add(upload('hello')));
      writeFileSync(join(directory, 'v1', dataFilesIn(directory)[0]), text);
      await expect(file.bytes()).rejects.toMatchObject({ code: 'UPLOAD_DAMAGED', fieldName: 'cv' });
      await expect(file.stream().getReader().read()).rejects.toMatchObject({
        code: 'UPLOAD_DAMAGED',
      });
    },
  );
});

test.each(['the same', 'another'])(
  'closing through %s manager stops an upload and cleans up',
  async (which) => {
    const { session, manager, directory } = await newSession();
    const file = await session.get(await session.add(upload('a')));
    const gate = held('running');
    const result = session.add(upload('running', 2, { data: gate.data })).catch((error) => error);
    await gate.started;
    const closer = which === 'another' ? newManager({ directory }).manager : manager;
    await (await closer.reopen(session.id)).close();
    expect(entriesIn(directory)).toEqual([]);
    expect(await result).toMatchObject({ code: 'SESSION_NOT_FOUND' });
    expect(gate.cancelled).toBe(true);
    await expect(session.add(upload('b', 3))).rejects.toMatchObject({ code: 'SESSION_NOT_FOUND' });
    await expect(file.bytes()).rejects.toMatchObject({ code: 'UPLOAD_NOT_FOUND' });
    await session.close();
    expect(entriesIn(directory)).toEqual([]);
  },
);

describe('limits', () => {
  test.each([
    ['FILE_TOO_LARGE', { maxFileBytes: 250 }, 3],
    ['SESSION_TOO_LARGE', { maxSessionBytes: 200 }, 2],
    ['TOO_MANY_FILES', { maxFiles: 1 }, 0],
    ['EXTENSION_NOT_ALLOWED', { extensions: ['txt'] }, 0],
  ])('%s stops an endless stream at once', async (code, limits, expectedChunks) => {
    const { session, directory } = await newSession(limits);
    await session.add(upload('a'));
    let chunks = 0;
    async function* endless() {
      for (;;) {
        chunks++;
        yield Buffer.alloc(100);
      }
    }
    const big = upload('b', 1, { fieldName: 'photo', fileName: 'b.txt.exe', data: endless() });
    await expect(session.add(big)).rejects.toMatchObject({ code, fieldName: 'photo' });
    expect([chunks, partialsIn(directory), await ids(session)]).toEqual([
      expectedChunks,
      [],
      ['a'],
    ]);
  });

  test('a file right at every limit is taken, and can be replaced', async () => {
    const { session } = await newSession({
      maxFileBytes: 3,
      maxSessionBytes: 3,
      maxFiles: 1,
      extensions: ['.TAR.gz'],
    });
    await session.add(upload('abc', 1, { fileName: 'a.tar.GZ' }));
    await session.add(upload('def', 2, { fileName: 'b.tar.gz' }));
    expect(await ids(session)).toEqual(['def']);
  });

  test('uploads that run side by side cannot fill the disk', async () => {
    const { session } = await newSession({ maxSessionBytes: 1 });
    const gates = ['a', 'b'].map(held);
    const running = gates.map(({ data }, time) =>
      session.add(upload('x', time, { data, md5: undefined })),
    );
    await Promise.all(gates.map(({ started }) => started));
    await expect(session.add(upload('c', 3))).rejects.toMatchObject({ code: 'SESSION_TOO_LARGE' });
    for (const gate of gates) gate.finish();
    await Promise.all(running);
    expect(await session.add(upload('c', 3))).toBeDefined();
  });

  test('open sessions are counted exactly, and a close makes room', async () => {
    const { manager, directory } = newManager({ maxSessions: 3 });
    const results = await Promise.allSettled(Array.from({ length: 5 }, () => manager.open()));
    expect(results.map(({ reason }) => reason?.code)).toEqual([
      undefined,
      undefined,
      undefined,
      'TOO_MANY_SESSIONS',
      'TOO_MANY_SESSIONS',
    ]);
    await results[0].value.close();
    await manager.open();
    expect(entriesIn(directory)).toHaveLength(6);
  });

  test('removals cannot grow a session for ever', async () => {
    const { session } = await newSession();
    await Promise.all(
      Array.from({ length: 1000 }, (_, slot) => session.remove({ time: 1, fieldName: 'cv', slot })),
    );
    await expect(session.add(upload('a', 2))).rejects.toMatchObject({
      code: 'TOO_MANY_CHANGES',
      limit: 1000,
    });
  });
});

test.each([
  { time: Number.NaN },
  { time: '1' },
  { id: '' },
  { fieldName: 'x'.repeat(257) },
  { slot: -1 },
  { md5: 'abc' },
  { fileName: undefined },
  { data: 'text' },
  { data: Readable.from(['text']) },
])('a wrong argument is named (%#)', async (wrong) => {
  const { session } = await newSession();
  await expect(session.add(upload('a', 1, wrong))).rejects.toMatchObject({
    code: 'INVALID_INPUT',
    message: expect.stringContaining(Object.keys(wrong)[0]),
  });
});

test.each([
  { directory: '' },
  { maxFiles: 0 },
  { maxFileBytes: '5MB' },
  { extensions: ['image/*'] },
  { extensions: 'pdf' },
])('the option %j is refused', (wrong) => {
  expect(() => createUploadManager({ directory: 'unused', ...wrong })).toThrow(
    Object.keys(wrong)[0],
  );
});
