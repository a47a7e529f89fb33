import { join } from 'node:path';
import {
  createAccounts,
  createMemoryAccountStore,
  createPostgresAccountStore,
} from '@formstage/accounts';
import {
  describeWithPrograms,
  runTypeScriptExamples,
  useLdap,
  usePostgres,
} from '@formstage/testing';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { alignSnapshot, applyPlan, checkUpgrade, planUpgrade, redactPlan } from '../src/index.js';

const postgres = usePostgres();
const quick = { scrypt: { N: 16 }, minFailureMs: 0 };

function postgresStore() {
  const client = new pg.Pool({ connectionString: postgres.url });
  onTestFinished(() => client.end());
  return createPostgresAccountStore({ client });
}

test.each([
  ['memory', createMemoryAccountStore],
  ['Postgres', postgresStore],
])('applying to %s is all or nothing, and safe to repeat', async (_, createStore) => {
  const store = await createStore();
  const verifyLegacyPassword = (password, hash) => hash === `old:${password}`;
  const accounts = createAccounts({ store, verifyLegacyPassword, ...quick });
  const snapshot = {
    clients: ['A', 'B'].map((name) => ({
      name,
      users: [
        { username: 'ada', email: 'ada@example.org', passwordHash: 'old:pw' },
        { username: 'kim', email: `kim@${name}.example`, passwordHash: 'old:pw' },
      ],
    })),
  };
  const plan = planUpgrade(snapshot);
  const squatter = await accounts.createUser({ username: 'x', email: 'kim@b.example' });
  await expect(applyPlan(plan, store)).rejects.toThrow('"kim@b.example" is already taken');
  await expect(applyPlan(redactPlan(plan), store)).rejects.toMatchObject({ code: 'REDACTED_PLAN' });
  expect([await accounts.listUsers(), await accounts.listClients()]).toEqual([[squatter], []]);

  await accounts.removeUser(squatter.id);
  const results = await Promise.all([applyPlan(plan, store), applyPlan(plan, store)]);
  expect(results.map(({ applied }) => applied).sort()).toEqual([false, true]);
  const signIn = (login, password = 'pw') => accounts.signIn({ login, password });
  expect((await signIn(plan.users[2].username)).clients).toEqual(['B']);
  await expect(signIn('ada')).rejects.toMatchObject({ code: 'SIGN_IN_FAILED' });
  const password = await accounts.generatePassword((await accounts.findUser('ada')).id);

  const again = planUpgrade(snapshot, { randomSuffix: () => 'other' });
  expect(await applyPlan(again, store)).toEqual({ applied: false });
  expect(await accounts.listUsers()).toHaveLength(3);
  expect((await signIn('ada', password)).clients).toEqual(['A', 'B']);
});

const root = 'dc=example,dc=org';
const unit = (ou) => `dn: ou=${ou},${root}\nobjectClass: organizationalUnit\nou: ${ou}\n`;
const person = (uid, ou, city) =>
  `dn: uid=${uid},ou=${ou},${root}\nobjectClass: inetOrgPerson\nuid: ${uid}\ncn: ${uid}\nsn: ${uid}\nl: ${city}\nuserPassword: secret\n`;
const entries = [
  ...['staff', 'guests'].map(unit),
  person('ada', 'staff', 'Bonn'),
  person('kim', 'staff', 'Jena'),
  person('lou', 'guests', 'Bonn'),
  person('max', 'guests', 'Jena'),
];

describeWithPrograms(['slapd', 'slapadd'], 'two near-equal connections', () => {
  const server = useLdap(entries.join('\n'));

  async function accessAfter(snapshot) {
    const store = createMemoryAccountStore();
    await applyPlan(planUpgrade(snapshot), store);
    const accounts = createAccounts({ store, ...quick });
    const access = {};
    for (const login of ['ada', 'kim', 'lou', 'max']) {
      const session = await accounts.signIn({ login, password: 'secret' }).catch(() => {});
      access[login] = '';
      for (const client of ['A', 'B'])
        if (await accounts.hasAccess(session, client)) access[login] += client;
    }
    return access;
  }

  test('cost a user one client; aligned, everyone has just what they had', async () => {
    const ldap = { url: server.url, bindDn: server.adminDn, bindPassword: server.adminPassword };
    const members = [`uid=ada,ou=staff,${root}`, `uid=lou,ou=guests,${root}`];
    const snapshot = {
      clients: [
        {
          name: 'A',
          ldap: { ...ldap, baseDn: `ou=staff,${root}` },
          ldapGroups: [{ name: 'All', filter: '(uid=*)' }],
        },
        {
          name: 'B',
          ldap: { ...ldap, url: server.url.toUpperCase(), baseDn: root, filter: '(l=Bonn)' },
          ldapGroups: [{ name: 'All', filter: '(uid=*)', members }],
        },
      ],
    };
    expect(await accessAfter(snapshot)).toEqual({ ada: 'A', kim: 'A', lou: 'B', max: '' });
    expect(checkUpgrade(snapshot)).toMatchObject([
      { losses: [{ client: 'B', members: [members[0]], possibleMembers: [] }] },
    ]);
    const aligned = alignSnapshot(snapshot);
    expect(checkUpgrade(aligned)).toEqual([]);
    expect(await accessAfter(aligned)).toEqual({ ada: 'AB', kim: 'A', lou: 'B', max: '' });
  });
});

test("the README's examples compile, and print what they promise", async () => {
  const { printed, promised } = await runTypeScriptExamples(join(import.meta.dirname, '..'));
  expect(printed).toEqual(promised);
});
