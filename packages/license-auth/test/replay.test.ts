import { createIdentity, usePostgres } from '@formstage/testing';
import fc from 'fast-check';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  createMemoryReplayStore,
  createPostgresReplayStore,
  createVerifier,
} from '../src/index.js';
import { client, handMade, T } from './support.js';

const other = createIdentity('other', { keys: client.keys });
const postgres = usePostgres();
const HOUR = 3_600_000;

const verifierOn = (replayStore, now = () => T * 1000) =>
  createVerifier({ certificates: [client.certificate, other.certificate], replayStore, now });
const outcome = (verifier, request) =>
  verifier.verify(request).then(
    () => 'passed',
    ({ check, code }) => check ?? code,
  );

function newPool(options = {}) {
  const pool = new pg.Pool({ connectionString: postgres.url, max: 5, ...options });
  onTestFinished(() => pool.end());
  return pool;
}

let tables = 0;
describe.each([
  ['the default store', async () => Array(4).fill(await verifierOn(undefined))],
  [
    'Postgres, from four machines that start together',
    () => {
      const table = `replay_${++tables}`;
      const start = async () =>
        verifierOn(await createPostgresReplayStore({ client: newPool(), table }));
      return Promise.all(Array.from({ length: 4 }, start));
    },
  ],
])('%s', (_, machines) => {
  test('of 100 simultaneous copies exactly one passes', async () => {
    const verifiers = await machines();
    const request = handMade();
    const outcomes = await Promise.all(
      Array.from({ length: 100 }, (_, copy) => outcome(verifiers[copy % 4], request)),
    );
    expect(outcomes.sort()).toEqual([...Array(99).fill('jti'), 'passed']);
  });

  test("neither a forgery nor another sender uses up a request's id", async () => {
    const [verifier] = await machines();
    const claims = { jti: 'one' };
    const real = handMade({ claims });
    expect(await outcome(verifier, handMade({ claims, signWith: () => Buffer.alloc(256) }))).toBe(
      'signature',
    );
    expect(await outcome(verifier, { ...real, body: 'changed' })).toBe('payload_hash');
    expect(await outcome(verifier, handMade({ claims, from: other }))).toBe('passed');
    expect(await outcome(verifier, real)).toBe('passed');
    expect(await outcome(verifier, handMade({ claims, body: 'new' }))).toBe('jti');
  });

  test('any text is an id of its own', async () => {
    const [verifier] = await machines();
    for (const jti of ['\0', "o'clock", '\ud800', '\ud801', 'é'.repeat(2000)]) {
      const request = handMade({ claims: { jti } });
      expect([await outcome(verifier, request), await outcome(verifier, request)]).toEqual([
        'passed',
        'jti',
      ]);
    }
  });
});

test('an id is kept for as long as the tolerance lets its token pass', async () => {
  let seconds = T;
  const verifier = await verifierOn(undefined, () => seconds * 1000);
  const request = handMade();
  expect(await outcome(verifier, request)).toBe('passed');
  seconds = T + 1829.9;
  expect(await outcome(verifier, request)).toBe('jti');
  seconds = T + 1830;
  expect(await outcome(verifier, request)).toBe('exp');
});

test('a token that expires while a slow store answers does not pass', async () => {
  let seconds = T + 1829;
  const claim = async () => {
    seconds += 5;
    return true;
  };
  expect(await outcome(await verifierOn({ claim }, () => seconds * 1000), handMade())).toBe('exp');
});

test('a store that fails, or answers anything but true, lets nothing pass', async () => {
  const through = async (claim) => outcome(await verifierOn({ claim }), handMade());
  expect(await through(() => Promise.reject(new Error('offline')))).toBe('REPLAY_STORE_FAILED');
  expect(await through(() => ({ rowCount: 0 }))).toBe('jti');
});

describe('in memory', () => {
  test('a full store refuses, forgets nothing, and recovers as ids expire', async () => {
    let seconds = T;
    const verifier = await verifierOn(
      createMemoryReplayStore({ maxEntries: 2 }),
      () => seconds * 1000,
    );
    const [long, short, third] = [1800, 10, 1800].map((life) =>
      handMade({ claims: { exp: T + life } }),
    );
    const outcomes = [];
    for (const request of [long, short, third, long])
      outcomes.push(await outcome(verifier, request));
    seconds = T + 40;
    for (const request of [third, long]) outcomes.push(await outcome(verifier, request));
    expect(outcomes).toEqual(['passed', 'passed', 'REPLAY_STORE_FULL', 'jti', 'passed', 'jti']);
  });

  test('setting the clock back does not revive a forgotten id', () => {
    const store = createMemoryReplayStore();
    expect(store.claim('a', 5000, 0)).toBe(true);
    expect(store.claim('b', 20_000, 10_000)).toBe(true);
    expect(store.claim('a', 5000, 1000)).toBe(false);
  });

  test('it agrees with a plain model, whatever the order of expiry', () => {
    const step = fc.tuple(fc.nat(8), fc.integer({ min: 1, max: 9 }), fc.nat(2));
    fc.assert(
      fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
        const store = createMemoryReplayStore({ maxEntries: 4 });
        let [live, now] = [[], 0];
        for (const [id, life, pause] of steps) {
          now += pause;
          live = live.filter(({ end }) => end > now);
          const claim = () => store.claim(`${id}`, (now + life) * 1000, now * 1000);
          if (live.some((entry) => entry.id === id)) expect(claim()).toBe(false);
          else if (live.length === 4) expect(claim).toThrow(/full/);
          else {
            expect(claim()).toBe(true);
            live.push({ id, end: now + life });
          }
        }
      }),
    );
  });
});

describe('in Postgres', () => {
  test('ids outlive a restart of the application', async () => {
    const request = handMade();
    const start = async () => verifierOn(await createPostgresReplayStore({ client: newPool() }));
    expect(await outcome(await start(), request)).toBe('passed');
    expect(await outcome(await start(), request)).toBe('jti');
  });

  test('the stored id has a fixed recipe', async () => {
    const pool = newPool();
    const store = await createPostgresReplayStore({ client: pool, table: 'recipe' });
    const { kid } = await (await verifierOn(store)).verify(handMade({ claims: { jti: 'one' } }));
    const { rows } = await pool.query(
      `SELECT expires_at FROM recipe WHERE id = translate(encode(sha256($1), 'base64'), '+/=', '-_')`,
      [Buffer.from(`${kid}"one"`)],
    );
    expect(rows).toEqual([{ expires_at: new Date((T + 1830) * 1000) }]);
  });

  test('only long-expired ids are deleted, even by a machine whose clock is far ahead', async () => {
    const pool = newPool();
    const store = await createPostgresReplayStore({ client: pool, table: 'public.order' });
    const now = Date.now();
    for (const [id, hours] of [
      ['old', -2],
      ['recent', -0.5],
      ['live', 0.5],
    ])
      await store.claim(id, now + hours * HOUR, now - 3 * HOUR);
    await store.claim('ahead', now + 25 * HOUR, now + 24 * HOUR);
    const { rows } = await pool.query('SELECT id FROM "order" ORDER BY id');
    expect(rows.map(({ id }) => id)).toEqual(['ahead', 'live', 'recent']);
  });

  test('a role that may not create tables uses one made for it', async () => {
    const owner = newPool();
    await createPostgresReplayStore({ client: owner, table: 'granted' });
    await owner.query('CREATE ROLE app; GRANT SELECT, INSERT, UPDATE, DELETE ON granted TO app');
    const app = newPool({ options: '-c role=app' });
    const store = await createPostgresReplayStore({ client: app, table: 'granted' });
    expect(await outcome(await verifierOn(store), handMade())).toBe('passed');
    await expect(createPostgresReplayStore({ client: app, table: 'absent' })).rejects.toThrow(
      /absent: permission denied/,
    );
  });

  test('a lost connection lets nothing pass', async () => {
    const connection = new pg.Client(postgres.url);
    await connection.connect();
    const verifier = await verifierOn(await createPostgresReplayStore({ client: connection }));
    await connection.end();
    expect(await outcome(verifier, handMade())).toBe('REPLAY_STORE_FAILED');
  });

  test.each(['a"b', "a'b", 'a; b', 'a.b.c', '', 'A'])(
    'the table name %j is refused',
    async (table) => {
      await expect(createPostgresReplayStore({ client: newPool(), table })).rejects.toMatchObject({
        option: 'table',
      });
    },
  );
});
