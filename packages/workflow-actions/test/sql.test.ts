import { usePostgres } from '@formstage/testing';
import { expect, test, vi } from 'vitest';
import { attempt, check, nasty, testBadConnections } from './helpers.js';

const postgres = usePostgres();
const sql = (query, more = {}) => ({ type: 'sql', connection: 'main db', query, ...more });
const run = (steps, values = {}, url = postgres.url) =>
  attempt(steps, { values, settings: { env: { FORMSTAGE_SQL_MAIN_DB_URL: url } } });

testBadConnections((port) => [
  sql('select 1'),
  { settings: { sql: { 'main db': `postgres://u:s3cret@127.0.0.1:${port}/db` } } },
]);

test('values are bound', async () => {
  const name = `${nasty}'); drop table members; --`;
  const inserted = await run(
    [
      sql('create table members (name text, age int)'),
      sql("insert into members values ([%name%], [%age%]), ('x [%name%]', 1)"),
    ],
    { name, age: '007' },
  );
  expect(inserted.result).toEqual({ rows: [], updateCount: 2 });
  expect((await run(sql('select * from members where name = [%name%]'), { name })).result).toEqual({
    rows: [{ name, age: 7 }],
    updateCount: 0,
  });
});

test('dates and exact numbers come as the server wrote them', async () => {
  const { result } = await run(
    sql(
      `select date '2030-01-02' as day, 1.50 as price, 9007199254740993 as big, true as yes, null as none, '{"a":1,"id":12345678901234567890}'::jsonb as json, array['a'] as list`,
    ),
  );
  expect(result.rows).toEqual([
    {
      day: '2030-01-02',
      price: '1.50',
      big: '9007199254740993',
      yes: true,
      none: null,
      json: { a: 1, id: '12345678901234567890' },
      list: ['a'],
    },
  ]);
});

test.each([
  [sql('select * from nowhere'), { code: 'SQL_FAILED', sqlState: '42P01' }],
  [sql('select 1; select 2'), { code: 'SQL_FAILED' }],
  [sql('select generate_series(1, 100000)', { maxRows: 3 }), { code: 'TOO_MANY_ROWS' }],
  [sql('select pg_terminate_backend(pg_backend_pid())'), { code: 'CONNECTION_LOST' }],
  [
    sql('select 1', { connection: 'other' }),
    { code: 'NOT_CONFIGURED', message: expect.stringContaining('FORMSTAGE_SQL_OTHER_URL') },
  ],
])('%j fails', async (step, failure) => {
  expect((await run(step)).failure).toMatchObject(failure);
});

test("the README's ways to a list and to NULL", async () => {
  const query =
    "select 'K' = any(string_to_array([%kids%], ',')) as found, nullif([%age%], '')::int as age";
  expect((await run(sql(query), { kids: ['K', 'L'], age: '' })).result.rows).toEqual([
    { found: true, age: null },
  ]);
});

test('a wrong password', async () => {
  const { failure } = await run(sql('select 1'), {}, postgres.url.replace(/:\w+@/, ':s3cret@'));
  expect(failure.code).toBe('AUTH_FAILED');
  expect(failure.message).not.toContain('s3cret');
});

test('a statement that runs out of time is cancelled on the server', async () => {
  expect((await run(sql('select pg_sleep(600)', { timeoutMs: 1500 }))).failure.code).toBe(
    'TIMEOUT',
  );
  const sleepers = sql("select 1 from pg_stat_activity where wait_event = 'PgSleep'");
  await vi.waitFor(async () => expect((await run(sleepers)).result.rows).toEqual([]), 20_000);
});

test('another driver needs one method', async () => {
  const query = async ({ text, values }) => ({ rows: [{ text, values, id: 1n }], updateCount: 0 });
  const { result } = await attempt(sql('select [%a%]'), {
    values: { a: 'b' },
    settings: { sql: { 'main db': { query } } },
  });
  expect(result.rows).toEqual([{ text: 'select $1', values: ['b'], id: '1' }]);
});

test('the check finds a placeholder that cannot be bound', async () => {
  expect(await check([sql('select "[%column%]" from members')])).toEqual(['INVALID_PLACEHOLDER']);
});
