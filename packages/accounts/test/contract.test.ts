import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { usePostgres } from '@formstage/testing';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  createAccounts,
  createMemoryAccountStore,
  createPostgresAccountStore,
  importAccounts,
} from '../src/index.js';
import { codeOf, failure, password, setUp } from './support.js';

const postgres = usePostgres();
let pool: pg.Pool;
let tables = 0;
beforeAll(() => {
  pool = new pg.Pool({ connectionString: postgres.url });
});
afterAll(() => pool.end());

const many = (count, make) => Promise.all(Array.from({ length: count }, (_, i) => make(i)));
const sha1 = (text) => createHash('sha1').update(text).digest('hex');
const service = { type: 'ldap', name: 'Main', url: 'ldap://127.0.0.1', baseDn: 'dc=example' };

describe.each([
  ['memory', async () => createMemoryAccountStore()],
  ['Postgres', () => createPostgresAccountStore({ client: pool, table: `accounts_${tables++}` })],
])('on the %s store', (_, createStore) => {
  async function start(options = {}) {
    const store = await createStore();
    return { store, ...(await setUp({ store, ...options })) };
  }

  test('a user signs in by name or address, never by name@client', async () => {
    const { accounts, addAda, tryLogin } = await start();
    const user = await addAda({ clients: ['North', 'South'] });
    for (const login of ['ada', ' ADA ', 'ada@EXAMPLE.org'])
      expect(await accounts.signIn({ login, password })).toEqual({
        user,
        loginService: 'system',
        userFilters: [],
        clients: ['North', 'South'],
      });
    expect(await tryLogin('ada@North')).toBe('SIGN_IN_FAILED');
    expect(JSON.stringify([user, await accounts.listUsers()])).not.toContain('scrypt');
  });

  test('access follows memberships and the active flag at once', async () => {
    const { accounts, addAda, tryLogin } = await start();
    const { id } = await addAda();
    const session = await accounts.signIn({ login: 'ada', password });
    const access = () => Promise.all(['North', 'South'].map((c) => accounts.hasAccess(session, c)));
    expect(await access()).toEqual([true, false]);
    await accounts.addMembership(id, 'South');
    await accounts.removeMembership(id, 'North');
    expect(await access()).toEqual([false, true]);
    await accounts.setActive(id, false);
    expect(await access()).toEqual([false, false]);
    expect(await tryLogin('ada')).toBe('SIGN_IN_FAILED');
    await accounts.setActive(id, true);
    expect(await accounts.hasAccess(id, 'South')).toBe(true);
    await accounts.removeUser(id);
    expect(await access()).toEqual([false, false]);
    expect(await accounts.hasAccess(undefined, 'South')).toBe(false);
    expect((await addAda()).id).not.toBe(id);
  });

  test('every refusal looks the same, and only the log has the reason', async () => {
    const { accounts, addAda, events } = await start();
    await addAda();
    await accounts.createUser({ username: 'off', password, active: false });
    await accounts.createUser({ username: 'new' });
    const errors = [];
    for (const login of ['nobody', 'off', 'new'])
      errors.push(await failure(accounts.signIn({ login, password })));
    errors.push(await failure(accounts.signIn({ login: 'ada', password: 'wrong' })));
    expect(errors[0].code).toBe('SIGN_IN_FAILED');
    expect(new Set(errors.map((e) => JSON.stringify([e, e.message, e.cause]))).size).toBe(1);
    expect(events.map(({ reason }) => reason).join()).toBe(
      'unknown-user,inactive,password-reset,wrong-password',
    );
  });

  test('odd logins and passwords fail like any other', async () => {
    const { addAda, tryLogin } = await start();
    await addAda();
    for (const odd of ['', '\0', 'a\0', '\ud800', "' OR 1=1 --", 'x'.repeat(1e6), null, {}, 7]) {
      expect(await tryLogin(odd)).toBe('SIGN_IN_FAILED');
      expect(await tryLogin('ada', odd)).toBe('SIGN_IN_FAILED');
    }
  });

  test.each(['ada', 'nobody'])('simultaneous guesses at %s are throttled', async (login) => {
    const { accounts, addAda, tryLogin, clock } = await start({ throttle: { perLogin: 3 } });
    await addAda();
    const codes = await many(12, () => tryLogin(login, 'wrong'));
    expect(codes.filter((code) => code === 'SIGN_IN_FAILED')).toHaveLength(3);
    clock.ms += 60_000;
    expect(
      await failure(accounts.signIn({ login: `${login.toUpperCase()}\u00ad`, password })),
    ).toMatchObject({ code: 'TOO_MANY_ATTEMPTS', retryAfterMs: 840_000 });
    clock.ms += 840_000;
    expect(await tryLogin(login)).toBe(login === 'ada' ? undefined : 'SIGN_IN_FAILED');
  });

  test("a source's successes neither use up nor refill its guesses", async () => {
    const { addAda, tryLogin } = await start({ throttle: { perSource: 2 } });
    await addAda();
    const codes = [];
    for (const login of ['ada', 'ada', 'ada', 'a', 'ada', 'b', 'c'])
      codes.push(await tryLogin(login, password, { source: 'one' }));
    expect(codes.join()).toBe(',,,SIGN_IN_FAILED,,SIGN_IN_FAILED,TOO_MANY_ATTEMPTS');
    expect(await tryLogin('ada', password, { source: 'two' })).toBeUndefined();
  });

  test('a reset link is stored hashed, works once, and lifts the throttle', async () => {
    const { accounts, store, addAda, tryLogin, links } = await start({ throttle: { perLogin: 1 } });
    const { id } = await addAda();
    await tryLogin('ada', 'wrong');
    await accounts.requestPasswordReset('nobody');
    await accounts.requestPasswordReset('ada');
    const [{ token, url, to }] = links;
    expect([links.length, to]).toEqual([1, 'Ada@example.org']);
    expect(url).toBe(`https://forms.example/reset?lang=de&token=${token}`);
    const stored = await store.getUser(id);
    expect(JSON.stringify(stored)).not.toContain(token);
    const use = (token, password) => codeOf(accounts.resetPassword({ token, password }));
    expect(await use(stored.reset.tokenHash, password)).toBe('INVALID_RESET_TOKEN');
    expect(await use(token, 'short')).toBe('INVALID_PASSWORD');
    const codes = await many(6, (i) => use(token, `${password}${i}`));
    expect(codes.filter((code) => code === 'INVALID_RESET_TOKEN')).toHaveLength(5);
    expect(await tryLogin('ada', `${password}${codes.indexOf(undefined)}`)).toBeUndefined();
    expect(await tryLogin('ada')).toBe('SIGN_IN_FAILED');
  });

  test.each([
    ['time', ({ clock }) => Object.assign(clock, { ms: clock.ms + 3_600_000 })],
    ['a newer link', ({ accounts }) => accounts.requestPasswordReset('ada')],
    ['a new address', ({ accounts }, id) => accounts.changeEmail(id, 'new@example.org')],
    ['a generated password', ({ accounts }, id) => accounts.generatePassword(id)],
    ['deactivation', ({ accounts }, id) => accounts.setActive(id, false)],
  ])('%s voids a link', async (_, act) => {
    const world = await start();
    const { id } = await world.addAda();
    await world.accounts.requestPasswordReset('ada');
    await act(world, id);
    expect(
      await codeOf(world.accounts.resetPassword({ token: world.links[0].token, password })),
    ).toBe('INVALID_RESET_TOKEN');
  });

  test('one who awaits a password gets a link on trying, and no flood', async () => {
    const { accounts, addAda, tryLogin, links } = await start();
    const { id } = await addAda({ password: undefined });
    expect([await tryLogin('ada'), await tryLogin('ada')].join()).toBe(
      'SIGN_IN_FAILED,SIGN_IN_FAILED',
    );
    expect(links).toHaveLength(1);
    await many(9, () => accounts.requestPasswordReset('ada'));
    expect(links).toHaveLength(3);
    expect(await tryLogin('ada', await accounts.generatePassword(id))).toBeUndefined();
  });

  test('a carried-over hash is checked by the verifier, then replaced', async () => {
    const verifyLegacyPassword = (typed, hash) => sha1(typed) === hash;
    const { store, tryLogin } = await start({ verifyLegacyPassword });
    await importAccounts(store, { id: 'a', users: [{ username: 'o', passwordHash: sha1('pw') }] });
    expect(await tryLogin('o', 'wrong')).toBe('SIGN_IN_FAILED');
    expect(await tryLogin('o', 'pw')).toBeUndefined();
    const [record] = await store.listUsers({ limit: 1 });
    expect(JSON.stringify(record)).not.toContain(sha1('pw'));
    expect(record.passwordHash).toMatch(/^\$scrypt\$ln=4,r=8,p=1\$/);
    await createAccounts({ store }).signIn({ login: 'o', password: 'pw' });
    expect((await store.getUser(record.id)).passwordHash).toMatch(/^\$scrypt\$ln=15,r=8,p=3\$/);
  });

  test('users change their name, language and password, and nothing else', async () => {
    const { accounts, addAda, tryLogin } = await start();
    const ada = await addAda();
    await accounts.createUser({ username: 'Kim' });
    const profile = { username: 'Zoë', language: 'de' };
    for (const more of [{ clients: ['South'] }, { email: 'x@y' }])
      expect(await codeOf(accounts.updateProfile(ada.id, { ...profile, ...more }))).toBe(
        'INVALID_INPUT',
      );
    expect(await accounts.getUser(ada.id)).toEqual(ada);
    const expected = { ...ada, username: 'Zoë', language: 'de' };
    expect(await accounts.updateProfile(ada.id, profile)).toEqual(expected);
    const rename = (username) => failure(accounts.updateProfile(ada.id, { username }));
    expect((await rename('kim')).message).toBe('The name or address "kim" is already taken.');
    expect((await rename('boss@example.org')).field).toBe('username');
    expect(await accounts.findUser('zoe\u0308')).toEqual(expected);
    expect(await accounts.findUser('ada')).toBeUndefined();
    const change = (current) =>
      codeOf(accounts.changePassword(ada.id, { current, next: 'crème brûlée 123' }));
    expect(await change('wrong')).toBe('SIGN_IN_FAILED');
    expect(await change(password)).toBeUndefined();
    expect(await tryLogin('zoë', 'crème brûlée 123'.normalize('NFD'))).toBeUndefined();
    await accounts.changeEmail(ada.id, 'zoe@example.org');
    expect(await accounts.findUser('ada@example.org')).toBeUndefined();
    expect((await accounts.findUser('zoe@example.org')).id).toBe(ada.id);
  });

  test('simultaneous changes all count, and a name goes to one user', async () => {
    const { accounts, addAda } = await start();
    const codes = await many(5, () => codeOf(addAda()));
    expect(codes.filter((code) => code === 'NAME_TAKEN')).toHaveLength(4);
    const { id } = await accounts.findUser('ada');
    await many(8, (i) => accounts.createClient(`c${i}`));
    await many(8, (i) => accounts.addMembership(id, `c${i}`));
    expect((await accounts.getUser(id)).clients).toHaveLength(9);
  });

  test('users are listed in pages, by client', async () => {
    const { accounts } = await start();
    await many(7, (i) =>
      accounts.createUser({ username: `u${i}`, clients: [i < 5 ? 'North' : 'South'] }),
    );
    const first = await accounts.listUsers({ client: 'North', limit: 3 });
    const rest = await accounts.listUsers({ client: 'North', after: first[2].id });
    const names = [...first, ...rest].map(({ username }) => username);
    expect(names.sort().join()).toBe('u0,u1,u2,u3,u4');
  });

  test('an import is all or nothing, and happens once', async () => {
    const { accounts, store, addAda } = await start();
    await addAda();
    const data = (last) => ({
      id: 'one',
      clients: ['East'],
      loginServices: [service],
      users: [{ username: 'kim', clients: ['East'] }, { username: last }],
    });
    const before = [await store.getSettings(), await accounts.listUsers()];
    for (const clash of ['ada@example.org', 'KIM'])
      expect(await codeOf(importAccounts(store, data(clash)))).toBe('NAME_TAKEN');
    expect((await failure(importAccounts(store, data('')))).field).toBe('users[1].username');
    expect([await store.getSettings(), await accounts.listUsers()]).toEqual(before);
    const results = await many(4, () => importAccounts(store, data('lou')));
    expect(results.map(({ applied }) => applied).sort()).toEqual([false, false, false, true]);
    expect(await accounts.listUsers()).toHaveLength(3);
  });

  test('services keep their order, their password and their filters', async () => {
    const { accounts, store } = await start();
    await accounts.saveLoginService({ ...service, bindDn: 'cn=a', bindPassword: 'hush' });
    await accounts.saveLoginService({ ...service, name: 'Other' });
    await accounts.orderLoginServices(['Other']);
    const [, main] = await accounts.listLoginServices();
    expect(main).toEqual({ ...service, bindDn: 'cn=a' });
    await accounts.saveLoginService({ ...main, baseDn: 'dc=new' });
    expect((await store.getSettings()).loginServices[1].bindPassword).toBe('hush');
    const moved = accounts.saveLoginService({ ...main, url: 'ldap://127.0.0.2' });
    expect((await failure(moved)).field).toBe('bindPassword');
    const filter = { name: 'All', client: 'North', loginService: 'Main', filter: 'uid=*' };
    expect(await codeOf(accounts.saveUserFilter({ ...filter, client: 'X' }))).toBe('NOT_FOUND');
    await accounts.saveUserFilter(filter);
    expect(await codeOf(accounts.removeLoginService('Main'))).toBe('IN_USE');
    await accounts.removeUserFilter(filter);
    await accounts.removeLoginService('Main');
    expect(await accounts.listLoginServices()).toEqual([{ ...service, name: 'Other' }]);
  });
});

describe('the Postgres schema', () => {
  const open = (table) => createPostgresAccountStore({ client: pool, table });

  test('is migrated once by machines that start together, and a newer one is refused', async () => {
    await many(8, () => open('public.race'));
    expect((await pool.query('SELECT version FROM race_migrations')).rows).toEqual([
      { version: 1 },
    ]);
    await pool.query('INSERT INTO race_migrations VALUES (999)');
    await expect(open('race')).rejects.toThrow('have version 999');
    expect(await codeOf(open('x"; DROP TABLE race'))).toBe('INVALID_INPUT');
  });

  test("is made by the README's example, and then needs no right to create", async () => {
    const cwd = join(import.meta.dirname, '..');
    const code = readFileSync(join(cwd, 'README.md'), 'utf8').split('```js\n')[1].split('```')[0];
    const args = ['--input-type=module', '-e', `${code}await client.end();`];
    const env = { ...process.env, DATABASE_URL: postgres.url };
    await promisify(execFile)(process.execPath, args, { cwd, env });

    const client = await pool.connect();
    try {
      await client.query(`CREATE ROLE app;
        GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA public TO app; SET ROLE app`);
      const { addAda, tryLogin } = await setUp({
        store: await createPostgresAccountStore({ client }),
      });
      await addAda();
      expect(await tryLogin('ada')).toBeUndefined();
    } finally {
      client.release(true);
    }
  });

  test('leaves a foreign table of its name alone', async () => {
    await pool.query('CREATE TABLE mine (x int)');
    expect(await codeOf(open('mine'))).toBe('STORE_FAILED');
    expect((await pool.query("SELECT to_regclass('mine_migrations') AS t")).rows[0].t).toBeNull();
  });

  test('of version 1 opens whole', async () => {
    // Frozen: this is what people have stored. The hash is from Python's hashlib.scrypt.
    await pool.query(`
      CREATE TABLE v1_migrations (version integer PRIMARY KEY, applied_at timestamptz NOT NULL DEFAULT now());
      CREATE TABLE v1 (id text COLLATE "C" PRIMARY KEY, revision integer NOT NULL, data jsonb NOT NULL);
      CREATE TABLE v1_keys (key text COLLATE "C" PRIMARY KEY, user_id text COLLATE "C" NOT NULL REFERENCES v1 ON DELETE CASCADE);
      CREATE TABLE v1_settings (single boolean PRIMARY KEY DEFAULT true CHECK (single), revision integer NOT NULL, data jsonb NOT NULL);
      CREATE TABLE v1_attempts (key text PRIMARY KEY, count integer NOT NULL, expires_at_ms double precision NOT NULL);
      INSERT INTO v1_migrations VALUES (1);
      INSERT INTO v1_settings VALUES (true, 1, '{"clients":["North"],"loginServices":[],"userFilters":[],"imports":[]}');
      INSERT INTO v1 VALUES ('u1', 3, '{"id":"u1","kind":"local","username":"Ada","active":true,"passwordReset":false,
        "clients":["North"],"keys":["login:ada"],"passwordHash":"$scrypt$ln=4,r=8,p=1$MDEyMzQ1Njc4OWFiY2RlZg$LYtM8Mh+uD5qDLQWvjcUOTNEVL2STXzMHwI4lieKYvI"}');
      INSERT INTO v1_keys VALUES ('login:ada', 'u1')`);
    const accounts = createAccounts({ store: await open('v1'), scrypt: { N: 32 } });
    expect((await accounts.signIn({ login: 'ada', password })).clients).toEqual(['North']);
  });
});
