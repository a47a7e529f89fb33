import { describeWithPrograms, useLdap } from '@formstage/testing';
import { expect, test } from 'vitest';
import { attempt, check, testBadConnections } from './helpers.js';

const query = (filter, more = {}) => ({
  type: 'ldap-query',
  connection: 'staff',
  baseDn: 'dc=example,dc=org',
  filter,
  ...more,
});
const person = (uid, more = '') =>
  `dn: uid=${uid},dc=example,dc=org\nobjectClass: inetOrgPerson\nuid: ${uid}\ncn: ${uid}\nsn: ${uid}\n${more}\n`;

testBadConnections((port) => [
  query('(uid=a)'),
  {
    settings: {
      ldap: { staff: { url: `ldap://127.0.0.1:${port}`, bindDn: 'cn=a', bindPassword: 's3cret' } },
    },
  },
]);

describeWithPrograms(['slapd', 'slapadd'], 'on OpenLDAP', () => {
  const people = Array.from({ length: 450 }, (_, index) => person(`p${index}`));
  const zoe = person('zoe', 'givenName: Zoë (*)\nmail: a@example.org\nmail: b@example.org\n');
  // Without pages, the server gives no more than 250 entries.
  const ldap = useLdap(
    [zoe, ...people].join(''),
    () => 'sizelimit size.soft=250 size.hard=250 size.prtotal=unlimited',
  );
  const run = (step, values = {}, env = {}) =>
    attempt(step, { values, settings: { env: { FORMSTAGE_LDAP_STAFF_URL: ldap.url, ...env } } });
  const login = (password) => ({
    FORMSTAGE_LDAP_STAFF_BIND_DN: ldap.adminDn,
    FORMSTAGE_LDAP_STAFF_BIND_PASSWORD: password,
  });

  test('gives attributes as they were asked for', async () => {
    const { result } = await run(
      query('(givenName=[%name%])', { attributes: ['givenname', 'mail', 'title'] }),
      { name: 'Zoë (*)' },
      login(ldap.adminPassword),
    );
    expect(result.rows).toEqual([
      {
        dn: 'uid=zoe,dc=example,dc=org',
        givenname: 'Zoë (*)',
        mail: ['a@example.org', 'b@example.org'],
        title: [],
      },
    ]);
  });

  test.each(['*', 'x)(uid=*', '\\2a'])('%j in a filter is text', async (v) => {
    expect((await run(query('(|(uid=[%v%]))'), { v })).result.rows).toEqual([]);
  });

  test('a value in the base is one name', async () => {
    const step = query('(uid=*)', { baseDn: 'uid=[%v%],dc=org' });
    expect((await run(step, { v: 'zoe,dc=example' })).failure).toMatchObject({
      code: 'LDAP_FAILED',
      resultCode: 32,
    });
  });

  test("pages reach past the server's limit, up to ours", async () => {
    expect((await run(query('(uid=*)'))).result.rows).toHaveLength(451);
    expect((await run(query('(uid=*)', { maxRows: 450 }))).failure.code).toBe('TOO_MANY_ROWS');
  });

  test('refusals', async () => {
    const codeOf = async (filter, env?) => (await run(query(filter), {}, env)).failure.code;
    expect([
      await codeOf('(uid=a)', login('wrong')),
      await codeOf('(uid=a)', login('')),
      await codeOf('(uid=a'),
    ]).toEqual(['AUTH_FAILED', 'NOT_CONFIGURED', 'INVALID_FILTER']);
  });
});

test('the check knows the attributes', async () => {
  const steps = [
    query('(uid=a)', { id: 'q', attributes: ['mail'] }),
    { type: 'log', message: '[%$q.RESULT.rows[0].mail%] [%$q.RESULT.rows[0].cn%]' },
  ];
  expect(await check(steps)).toEqual(['UNKNOWN_RESULT_PATH']);
});
