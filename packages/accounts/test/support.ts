import { createAccounts } from '../src/index.js';

export const password = 'correct horse battery';
export const failure = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );
export const codeOf = async (promise) => (await failure(promise))?.code;

/** Accounts with two clients, cheap hashes, a clock to move, and lists of links and events. */
export async function setUp(options = {}) {
  const clock = { ms: 1_800_000_000_000 };
  const [links, events] = [[], []];
  const accounts = createAccounts({
    scrypt: { N: 16, p: 1 },
    minFailureMs: 0,
    now: () => clock.ms,
    resetLinks: { url: 'https://forms.example/reset?lang=de', send: (link) => links.push(link) },
    onEvent: (event) => events.push(event),
    ...options,
  });
  await accounts.createClient('North');
  await accounts.createClient('South');
  const addAda = (more = {}) =>
    accounts.createUser({
      username: 'ada',
      email: 'Ada@example.org',
      password,
      clients: ['North'],
      ...more,
    });
  const tryLogin = (login, typed = password, more = {}) =>
    codeOf(accounts.signIn({ login, password: typed, ...more }));
  return { accounts, clock, links, events, addAda, tryLogin };
}
