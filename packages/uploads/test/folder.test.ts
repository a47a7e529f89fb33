import { execFile, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { describeWithPrograms } from '@formstage/testing';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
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

const run = promisify(execFile);
const worker = join(import.meta.dirname, 'worker.mjs');
const passMinutes = (minutes) => vi.setSystemTime(Date.now() + minutes * 60_000);
afterEach(() => vi.useRealTimers());

function write(directory, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), text);
  }
}

test('a folder of version 1 opens whole', async () => {
  const { manager, directory } = newManager();
  const id = 'A'.repeat(43);
  const added = (time, slot, text) =>
    `{"type":"add","time":${time},"fieldName":"cv","slot":${slot},"id":"${text}","fileName":"简历.txt","contentType":"text/plain","size":3,"md5":"${md5(text)}"}`;
  write(join(directory, 'v1', createHash('sha256').update(id).digest('hex')), {
    used: '',
    '1/change.json': added(1, 0, 'old'),
    '1/data': 'old',
    '2/change.json': '{"type":"remove","time":2,"fieldName":"cv"}',
    '3/change.json': added(3, 1, 'new'),
    '3/data': 'new',
    '4/change.json': '{"type":"remove","time":7,"fieldName":"cv","slot":2}',
  });
  // The first file's data is there as after a crash just behind its removal.
  expect(await manager.sweep()).toEqual({ expiredSessions: 0, leftovers: 1 });
  const session = await manager.reopen(id);
  await session.add(upload('late', 2));
  await session.add(upload('late', 7, { slot: 2 }));
  const files = await session.list();
  expect(files).toEqual([
    {
      id: 'new',
      fieldName: 'cv',
      fileName: '简历.txt',
      contentType: 'text/plain',
      size: 3,
      md5: md5('new'),
    },
  ]);
  expect(await textOf(await session.get(files[0]))).toBe('new');
});

test('use renews a session, and an expired one goes when it is asked for', async () => {
  const { session, directory } = await newSession();
  await session.add(upload('a'));
  for (let round = 0; round < 2; round++) {
    passMinutes(119);
    expect(await ids(session)).toEqual(['a']);
  }
  passMinutes(121);
  await expect(session.list()).rejects.toMatchObject({ code: 'SESSION_NOT_FOUND' });
  expect(entriesIn(directory)).toEqual([]);
});

test('an expired session goes without anyone asking', async () => {
  const { directory } = await newSession({ sweepIntervalMs: 10 });
  passMinutes(121);
  await vi.waitFor(() => expect(entriesIn(directory)).toEqual([]), 20_000);
});

test('expired sessions make room for new ones', async () => {
  const { manager, directory } = await newSession({ maxSessions: 1 });
  passMinutes(121);
  await manager.open();
  expect(entriesIn(directory)).toHaveLength(2);
});

test('after kill -9 the session reopens, and a sweep removes the partial file', async () => {
  const { session, directory } = await newSession();
  await session.add(upload('earlier'));
  const child = spawn(process.execPath, [worker, 'hang', directory, session.id]);
  onTestFinished(() => child.kill('SIGKILL'));
  await once(child.stdout, 'data');
  child.kill('SIGKILL');
  await once(child, 'exit');

  const { manager } = newManager({ directory });
  expect(await manager.sweep()).toEqual({ expiredSessions: 0, leftovers: 0 });
  expect(partialsIn(directory)).not.toEqual([]);
  passMinutes(11);
  expect(await manager.sweep()).toEqual({ expiredSessions: 0, leftovers: 1 });
  expect(partialsIn(directory)).toEqual([]);
  const reopened = await manager.reopen(session.id);
  expect(await textOf(await reopened.get({ fieldName: 'cv', id: 'earlier' }))).toBe('earlier');
  passMinutes(121);
  expect(await manager.sweep()).toEqual({ expiredSessions: 1, leftovers: 0 });
  expect(entriesIn(directory)).toEqual([]);
});

test('a sweep spares a long upload that is still running', async () => {
  const { session, manager, directory } = await newSession();
  const gate = held('long');
  const result = session.add(upload('long', 1, { data: gate.data }));
  await gate.started;
  await vi.waitFor(() => expect(partialsIn(directory)).toHaveLength(2), 20_000);
  const incoming = join(directory, 'v1', partialsIn(directory)[0]);
  utimesSync(incoming, 0, 0);
  await vi.waitFor(() => expect(statSync(incoming).mtimeMs).toBeGreaterThan(0), 20_000);
  expect(await manager.sweep()).toEqual({ expiredSessions: 0, leftovers: 0 });
  gate.finish();
  expect(await result).toMatchObject({ id: 'long' });
});

test('a sweep finishes a cut-off close or open, and leaves what is not its own', async () => {
  const { manager, directory } = newManager();
  const foreign = ['notes.txt', 'v1/notes.txt', `v2/${'b'.repeat(64)}/used`];
  write(
    directory,
    Object.fromEntries([...foreign, `v1/trash-${'a'.repeat(32)}/1/data`].map((path) => [path, ''])),
  );
  mkdirSync(join(directory, 'v1', 'c'.repeat(64)));
  passMinutes(200);
  expect(await manager.sweep()).toEqual({ expiredSessions: 0, leftovers: 2 });
  expect(entriesIn(directory)).toEqual(['notes.txt']);
  expect(foreign.filter((path) => existsSync(join(directory, path)))).toEqual(foreign);
});

test('a session that a power cut tore is refused, and goes when it expires', async () => {
  const { session, directory } = await newSession();
  await session.add(upload('a'));
  writeFileSync(join(directory, 'v1', dirname(dataFilesIn(directory)[0]), 'change.json'), '');
  const { manager } = newManager({ directory });
  await expect(manager.reopen(session.id)).rejects.toMatchObject({ code: 'UPLOAD_DAMAGED' });
  expect(await manager.sweep()).toEqual({ expiredSessions: 0, leftovers: 0 });
  passMinutes(121);
  expect(await manager.sweep()).toEqual({ expiredSessions: 1, leftovers: 0 });
});

test('three processes that race keep the limit exactly, and lose nothing they confirmed', async () => {
  const { session, directory } = await newSession();
  const outputs = await Promise.all(
    ['a', 'b', 'c'].map((name) =>
      run(process.execPath, [worker, 'race', directory, session.id, name]),
    ),
  );
  const results = outputs.flatMap(({ stdout }) => stdout.trim().split('\n')).sort();
  expect(results).toEqual([...Array(25).fill('TOO_MANY_FILES'), ...Array(20).fill('stored')]);
  const files = await session.merge(await session.list());
  expect(await Promise.all(files.map(textOf))).toEqual(files.map(({ id }) => id));
  expect([files.length, partialsIn(directory)]).toEqual([20, []]);
});

describeWithPrograms(['sh'], 'when the system refuses to write more', () => {
  test('no partial file stays, and the earlier upload does', async () => {
    const { session, directory } = await newSession();
    await session.add(upload('earlier'));
    const command = [process.execPath, worker, 'large', directory, session.id];
    const { stdout } = await run('sh', ['-c', 'ulimit -f 100 && exec "$@"', 'sh', ...command]);
    expect([stdout, partialsIn(directory), await ids(session)]).toEqual([
      'STORAGE_FULL\n',
      [],
      ['earlier'],
    ]);
  });
});
