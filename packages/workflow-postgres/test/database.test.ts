import { randomBytes } from 'node:crypto';
import { freePort, usePostgres } from '@formstage/testing';
import { createEngine, parseWorkflow } from '@formstage/workflow';
import { expect, onTestFinished, test } from 'vitest';
import { createPostgresBackend } from '../src/index.js';
import { eventually, newDatabase, on, query } from './workers.js';

const postgres = usePostgres();

async function open(url, tasks = [], options = {}) {
  const backend = await createPostgresBackend({ url, ...options });
  onTestFinished(() => backend.close());
  return {
    backend,
    engine: createEngine({ backend, workflow: parseWorkflow({ version: 1, tasks }) }),
  };
}

test('what was stored is there after a restart, a large file too', async () => {
  const url = await newDatabase(postgres);
  const data = randomBytes(2 ** 24 + 5);
  const first = await open(url);
  const run = await first.engine.submit({
    values: { a: 'b' },
    files: [{ fieldName: 'f', fileName: 'n', data }],
  });
  await expect(createPostgresBackend({ url })).rejects.toMatchObject({ code: 'BACKEND_IN_USE' });
  await first.backend.close();

  const { engine } = await open(url);
  expect(data.equals(await engine.readFile((await engine.getRecord(run)).attachments[0]))).toBe(
    true,
  );
  expect(await engine.listRuns(run)).toMatchObject([{ run }]);
});

test('a database of a later release is refused', async () => {
  const url = await newDatabase(postgres);
  await (await createPostgresBackend({ url })).close();
  await query(url, 'insert into formstage.migrations values (999)');
  await expect(createPostgresBackend({ url })).rejects.toMatchObject({
    code: 'DATABASE_TOO_NEW',
    message: expect.stringContaining('999'),
  });
});

test('a database that does not answer is named as the cause, without the password', async () => {
  const url = `postgres://u:s3cret@127.0.0.1:${await freePort()}/db`;
  await expect(createPostgresBackend({ url })).rejects.toMatchObject({
    code: 'DATABASE_UNAVAILABLE',
    message: expect.not.stringContaining('s3cret'),
  });
});

test('old runs are forgotten, with the values in them', async () => {
  const url = await newDatabase(postgres);
  const first = await open(
    url,
    [on({ type: 'submit' }, { type: 'log', message: '[%a%]' }, { type: 'delete-record' })],
    { keepRunsMs: 1 },
  );
  await first.engine.submit({ values: { a: 'private' } });
  await first.backend.close();
  const tables = await query(
    url,
    `select schemaname || '.' || tablename as name from pg_tables where schemaname like 'formstage%'`,
  );
  const mentions = () =>
    query(
      url,
      tables
        .map(({ name }) => `select '${name}' from ${name} t where t::text like '%private%'`)
        .join(' union '),
    );
  expect(await mentions()).not.toEqual([]);

  await open(url);
  await eventually(async () => expect(await mentions()).toEqual([]));
});

test("the caller's signal aborts a run of this process", async () => {
  const { engine } = await open(await newDatabase(postgres), [
    on(
      { type: 'submit' },
      { type: 'while', test: { left: '', op: 'empty' }, steps: [{ type: 'log', message: '' }] },
    ),
  ]);
  const controller = new AbortController();
  engine.subscribe(({ type }) => type === 'log' && controller.abort());
  expect((await engine.submit({ values: {} }, { signal: controller.signal })).error.code).toBe(
    'ABORTED',
  );
});
