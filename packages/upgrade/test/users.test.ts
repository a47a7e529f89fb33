import { createAccounts, createMemoryAccountStore } from '@formstage/accounts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyPlan, planUpgrade, redactPlan } from '../src/index.js';

const snapshotOf = (...lists) => ({
  clients: lists.map((users, index) => ({ name: 'ABCDE'[index], users })),
});

test('users with one address merge, with a reason for each change', () => {
  const plan = planUpgrade(
    snapshotOf(
      [{ username: 'ada', email: ' Ada@Example.org', language: 'de', passwordHash: 'h1' }],
      [{ username: 'lovelace', email: 'ada@example.org ', language: 'en', active: false }],
      [{ username: 'kim', email: 'kim@example.org', passwordHash: 'h2' }],
    ),
  );
  expect(plan.users).toMatchObject([
    {
      ...{ username: 'ada', email: 'Ada@Example.org', language: 'de', clients: ['A', 'B'] },
      ...{ active: false, passwordReset: true, passwordHash: undefined },
    },
    { username: 'kim', active: true, passwordReset: false, passwordHash: 'h2', clients: ['C'] },
  ]);
  expect(plan.changes.map(({ code, reason }) => `${code} ${reason}`)).toEqual([
    'USERS_MERGED "ada" of "A", "lovelace" of "B" have the same address, Ada@Example.org.',
    'PASSWORD_RESET The merged users may have had different passwords, so none is kept.',
    'USER_INACTIVE Inactive in "B", so inactive everywhere.',
    'LANGUAGE_CHOSEN The language is de, as in the first client, "A".',
  ]);
  expect(JSON.stringify(redactPlan(plan))).not.toMatch(/h1|h2/);
});

test('users without an address never merge, and a suffix takes no name in use', () => {
  const suffixes = ['x', 'y', 'y', 'z', 'w'];
  const plan = planUpgrade(
    snapshotOf(
      [{ username: 'kim', email: '' }, { username: 'lou@example.org' }],
      [{ username: 'KIM', email: ' ' }],
      [{ username: 'kim', email: null }],
      [{ username: 'kim-x', email: 'lou@example.org' }],
    ),
    { randomSuffix: () => suffixes.shift() },
  );
  expect(plan.users.map(({ username }) => username).join()).toBe(
    'kim,lou@example.org-x,KIM-y,kim-z,kim-x',
  );
  expect(plan.changes.filter(({ code }) => code === 'USER_RENAMED')).toHaveLength(3);
});

test('each user without a hash is listed, with the way to a password', () => {
  const { users, changes } = planUpgrade(
    snapshotOf([
      { username: 'nomail' },
      { username: 'mail', email: 'm@x' },
      { username: 'kept', passwordHash: 'h' },
    ]),
  );
  expect(users.map(({ passwordReset }) => passwordReset)).toEqual([false, false, false]);
  expect(changes).toMatchObject([
    {
      code: 'PASSWORD_MISSING',
      subject: 'nomail',
      reason: expect.stringMatching(/no address.*generatePassword/),
    },
    {
      code: 'PASSWORD_MISSING',
      subject: 'mail',
      reason: expect.stringContaining('takes a reset link'),
    },
  ]);
});

test.each([
  ['store', () => applyPlan(planUpgrade(snapshotOf([])), createAccounts())],
  ['plan', () => applyPlan(undefined, createMemoryAccountStore())],
])('a wrong %s is refused clearly', async (name, call) => {
  const message = expect.stringContaining(`The ${name} must`);
  await expect(call()).rejects.toMatchObject({ code: 'INVALID_INPUT', message });
});

test('a source of suffixes that gives no text is refused', () => {
  const twins = snapshotOf([{ username: 'a' }], [{ username: 'a' }]);
  expect(() => planUpgrade(twins, { randomSuffix: Math.random })).toThrow('randomSuffix must');
});

const user = fc.record({
  username: fc.constantFrom(
    'a',
    'A',
    ' a',
    'a-0',
    'a-0-2',
    'b',
    'p@x',
    'é',
    'e\u0301',
    '__proto__',
  ),
  email: fc.constantFrom(undefined, null, '', ' ', 'p@x', ' P@X ', 'q@x', 'Q@x', 'r@x'),
  active: fc.boolean(),
  language: fc.constantFrom('de', 'en', 'fr'),
});
const snapshots = fc
  .array(fc.array(user, { maxLength: 6 }), { maxLength: 5 })
  .map((lists) => snapshotOf(...lists));
const sources = fc.constantFrom(undefined, () => '0');

test('no person or membership is lost, and names end unique', async () => {
  const property = fc.asyncProperty(snapshots, sources, async (snapshot, randomSuffix) => {
    const before = structuredClone(snapshot);
    const plan = planUpgrade(snapshot, { randomSuffix });
    expect(snapshot).toEqual(before);
    expect(planUpgrade(snapshot, { randomSuffix })).toEqual(plan);

    const rows = snapshot.clients.flatMap(({ name, users }) =>
      users.map((row) => ({ ...row, client: name, address: row.email?.trim().toLowerCase() })),
    );
    const people = rows
      .map((row) => rows.filter((o) => o === row || (row.address && o.address === row.address)))
      .filter(([first], index) => first === rows[index]);
    expect(plan.users).toMatchObject(
      people.map((person) => ({
        active: person.every(({ active }) => active),
        language: person[0].language,
        passwordReset: person.length > 1,
        clients: [...new Set(person.map(({ client }) => client))],
        sources: person.map(({ client, username }) => ({ client, username: username.trim() })),
      })),
    );
    const names = plan.users.map(({ username }) => username.toLowerCase().normalize());
    expect(new Set(names).size).toBe(people.length);

    const store = createMemoryAccountStore();
    await applyPlan(plan, store);
    const accounts = createAccounts({ store });
    for (const { username, email, clients } of plan.users)
      for (const login of [username, email ?? username])
        expect(await accounts.findUser(login)).toMatchObject({ username, clients });
  });
  await fc.assert(property, { numRuns: 300 });
});
