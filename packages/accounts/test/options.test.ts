import { join } from 'node:path';
import { runTypeScriptExamples } from '@formstage/testing';
import { expect, test, vi } from 'vitest';
import {
  createAccounts,
  createMemoryAccountStore,
  createPostgresAccountStore,
  importAccounts,
} from '../src/index.js';
import { setUp } from './support.js';

test.each([
  [{ store: Promise.resolve() }, 'store'],
  [{ scrypt: { N: 1000 } }, 'scrypt.N'],
  [{ throttle: { perLogin: Number.NaN } }, 'throttle.perLogin'],
  [{ resetLinks: { url: '/reset', send() {} } }, 'resetLinks.url'],
])('the option %j is refused', (options, field) => {
  expect(() => createAccounts(options)).toThrow(`${field} must be`);
});

test.each([
  ['trottle', () => createAccounts({ trottle: {} })],
  ['throttle.perlogin', () => createAccounts({ throttle: { perlogin: 1 } })],
  ['pasword', (a) => a.createUser({ username: 'x', pasword: 'y' })],
  ['client', (a) => a.createUser({ username: 'x', client: 'North' })],
  ['email', (a) => a.updateProfile('id', { email: 'x@y' })],
  ['username', (a) => a.signIn({ username: 'x', password: 'y' })],
  ['old', (a) => a.changePassword('id', { old: 'x' })],
  ['next', (a) => a.resetPassword({ token: 'x', next: 'y' })],
  ['offset', (a) => a.listUsers({ offset: 100 })],
  ['startTLS', (a) => a.saveLoginService({ type: 'ldap', startTLS: true })],
  ['baseDN', (a) => a.saveUserFilter({ baseDN: 'dc=x' })],
  [
    'users[0].password',
    () => importAccounts(createMemoryAccountStore(), { id: 'a', users: [{ password: 'x' }] }),
  ],
  ['tabel', () => createPostgresAccountStore({ tabel: 'x' })],
  ['store', (a) => importAccounts(a, { id: 'a' })],
])('a wrong %s is refused by name', async (field, call) => {
  const { accounts } = await setUp();
  const message = expect.stringContaining(field);
  await expect(async () => call(accounts)).rejects.toMatchObject({
    code: 'INVALID_INPUT',
    field,
    message,
  });
});

test('hasAccess takes a user, and asks the store about them', async () => {
  const { accounts, addAda } = await setUp();
  const ada = await addAda();
  expect(await accounts.hasAccess(ada, 'North')).toBe(true);
  expect(await accounts.hasAccess(ada, 'north')).toBe(false);
  expect(await accounts.hasAccess({ ...ada, clients: ['South'] }, 'South')).toBe(false);
});

test('a failure is held back until minFailureMs is over', async () => {
  const { accounts, tryLogin } = await setUp({ minFailureMs: 400 });
  const both = [tryLogin('nobody'), accounts.requestPasswordReset('nobody')];
  const early = new Promise((resolve) => setTimeout(resolve, 100, 'still waiting'));
  expect(await Promise.race([...both, early])).toBe('still waiting');
  expect(await Promise.all(both)).toEqual(['SIGN_IN_FAILED', undefined]);
});

test('a broken verifier or mail server shows in the log, not in the answer', async () => {
  const store = createMemoryAccountStore();
  const broken = () => Promise.reject(new Error('broken'));
  const resetLinks = { url: 'https://forms.example/', send: broken };
  const world = await setUp({ store, verifyLegacyPassword: broken, resetLinks });
  const users = [{ username: 'old', email: 'old@example.org', passwordHash: 'x' }];
  await importAccounts(store, { id: 'a', users });
  expect(await world.tryLogin('old')).toBe('SIGN_IN_FAILED');
  await world.accounts.requestPasswordReset('old');
  await vi.waitFor(() =>
    expect(world.events.map(({ type }) => type).join()).toBe(
      'legacy-check-failed,sign-in-refused,reset-link-failed',
    ),
  );
});

test("the README's examples compile, and print what they promise", async () => {
  const { printed, promised } = await runTypeScriptExamples(join(import.meta.dirname, '..'));
  expect(printed).toEqual(promised);
});
