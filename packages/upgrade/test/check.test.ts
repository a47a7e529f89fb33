import { expect, test } from 'vitest';
import { alignSnapshot, checkUpgrade, parseSnapshot, planUpgrade } from '../src/index.js';

const ldap = { url: 'ldap://dir', bindDn: 'cn=s', bindPassword: 'hush', baseDn: 'dc=x,dc=de' };
const staff = { name: 'Staff', filter: 'ou=staff' };
const two = (a, b, group = {}) => ({
  clients: [
    { name: 'A', ldap: { ...ldap, ...a }, ldapGroups: [staff] },
    { name: 'B', ldap: { ...ldap, ...b }, ldapGroups: [{ ...staff, ...group }] },
  ],
});
const codes = (more) => checkUpgrade({ clients: [], ...more }).map(({ code }) => code);

test('equal connections become one service, and each group a filter on it', () => {
  const plan = planUpgrade(two({}, { filter: '' }));
  expect(plan.loginServices).toEqual([{ type: 'ldap', name: 'LDAP (A)', ...ldap }]);
  expect(plan.userFilters).toEqual(
    ['A', 'B'].map((client) => ({ ...staff, client, loginService: 'LDAP (A)' })),
  );
  expect(plan.changes).toHaveLength(3);
  expect(plan.findings).toEqual([]);
});

test.each([
  [{ useClientLdap: true }, ['A', 'B']],
  [{ useClientLdap: true, enabled: false }, []],
  [{ enabled: true }, []],
])('Kerberos with %j gives services for %j', (kerberos, expected) => {
  const { loginServices } = planUpgrade({ clients: [...two().clients, { name: 'C' }], kerberos });
  expect(loginServices.filter(({ type }) => type === 'kerberos')).toEqual(
    expected.map((client) => ({ type: 'kerberos', name: `Kerberos (${client})`, client, ...ldap })),
  );
});

test.each([
  [{ url: 'LDAP://Dir' }, 'url'],
  [{ url: 'ldap://dir:389/' }, 'url'],
  [{ bindDn: 'cn=other' }, 'searchUser'],
  [{ bindPassword: 'hush2' }, 'searchUser'],
  [{ baseDn: 'OU="a, b", DC="x",DC="de"' }, 'baseDn'],
  [{ baseDn: 'dc=sub,dc=x,dc=de' }, 'baseDn'],
  [{ filter: '(l=Bonn)' }, 'filter'],
  [{ startTls: true }, 'startTls'],
])('a difference in %j is found, and aligned away', (change, difference) => {
  const snapshot = two({}, change);
  const { findings, loginServices } = planUpgrade(snapshot);
  expect(loginServices).toHaveLength(2);
  expect(findings).toMatchObject([
    {
      severity: 'error',
      alignment: { differences: [difference] },
      losses: [{ client: 'B', group: 'Staff', loginService: 'LDAP (A)', everyone: true }],
    },
  ]);
  expect(JSON.stringify(findings)).not.toContain('hush');
  const aligned = planUpgrade(alignSnapshot(snapshot, [findings[0].alignment]));
  expect(aligned).toMatchObject({ findings: [], loginServices: [{ bindPassword: 'hush' }] });
  expect(snapshot).toEqual(two({}, change));
});

test.each([{ url: 'ldap://other' }, { url: 'ldap://dir:1389' }, { baseDn: 'dc=y,dc=de' }])(
  'another server or tree, %j, is left alone',
  (change) => expect(checkUpgrade(two({}, change))).toEqual([]),
);

test('sibling base DNs cost nobody access, and align on their parent', () => {
  const [a, b] = ['a', 'b'].map((ou) => `OU="${ou}",OU="internal",DC="company",DC="de"`);
  expect(checkUpgrade(two({ baseDn: a }, { baseDn: b, filter: 'l=Bonn' }))).toMatchObject([
    {
      severity: 'warning',
      losses: [],
      alignment: {
        connection: { baseDn: 'OU="internal",DC="company",DC="de"', filter: undefined },
        groups: [
          { client: 'A', filter: 'ou=staff', baseDn: a },
          { client: 'B', filter: '(&(l=Bonn)(ou=staff))', baseDn: b },
        ],
      },
    },
  ]);
});

const siblings = (...members) => ({
  clients: ['a', 'b'].map((name, at) => ({
    name,
    ldap: { ...ldap, baseDn: `ou=${name},dc=x` },
    ldapGroups: [{ ...staff, members: [members[at]] }],
  })),
});

test.each([
  ['uid=lee,ou=a,dc=x', 'UID=Lee,ou=b,dc=x'],
  ['uid=lee,ou=a,dc=x', 'lee'],
  ['lee', 'LEE'],
])('%s and %s clash, so no alignment is proposed', (a, b) => {
  const snapshot = siblings(a, b);
  const [finding] = checkUpgrade(snapshot);
  expect(finding.suggestion).toMatch(/^Do not align.*"lee" \(.*ou=a,dc=x and .*ou=b,dc=x\)/);
  expect(finding.alignment).toBeUndefined();
  expect(alignSnapshot(snapshot)).toEqual(parseSnapshot(snapshot));

  const [{ alignment }] = checkUpgrade(siblings(a, 'kim'));
  expect(checkUpgrade(alignSnapshot(snapshot, [alignment]))).toMatchObject([
    { code: 'LDAP_LOGIN_AMBIGUOUS', severity: 'error', message: expect.stringContaining('"lee"') },
  ]);
});

test('one entry listed twice, or a shared name that is no login, is no clash', () => {
  const members = ['uid=lee,ou=a,dc=x,dc=de', 'UID=Lee, ou=a,dc=x,dc=de', 'lee'];
  expect(checkUpgrade(two({}, {}, { members }))).toEqual([]);
  expect(checkUpgrade(siblings('cn=Lee,ou=a,dc=x', 'cn=Lee,ou=b,dc=x'))[0].alignment).toBeDefined();
});

test('members are sorted into those who lose, may lose and keep access', () => {
  const members = ['uid=in,OU=A,dc=x,dc=de', 'uid=out,ou=b,dc=x,dc=de', 'kim'];
  const [{ losses }] = checkUpgrade(two({ baseDn: 'ou=a,dc=x,dc=de' }, {}, { members }));
  expect(losses).toMatchObject([
    { everyone: false, members: [members[0]], possibleMembers: ['kim'] },
  ]);
});

test.each([
  [{ database: { type: 'MySQL', version: '5.7.44-log' } }, ['MYSQL_5']],
  [{ database: { type: 'mysql', version: 5.6 } }, ['MYSQL_5']],
  [{ database: { type: 'mysql', version: '8.0.5' } }, []],
  [{ database: { type: 'mysql', version: '5.5.5-10.6.12-MariaDB' } }, []],
  [{ database: { type: 'mysql' } }, ['VERSION_UNKNOWN']],
  [{ ntlm: { enabled: true } }, ['NTLM']],
  [{ ntlm: { enabled: false } }, []],
  [{ clients: [{ name: 'A', ldap: { ...ldap, bindPassword: null } }] }, ['LDAP_PASSWORD_MISSING']],
])('%j gives %j', (more, expected) => expect(codes(more)).toEqual(expected));

test.each([
  ['4.4.3', 'PRINT_SERVICE_TOO_OLD'],
  ['4.4', 'PRINT_SERVICE_TOO_OLD'],
  ['3.10.9', 'PRINT_SERVICE_TOO_OLD'],
  ['4.4.4-SNAPSHOT', 'PRINT_SERVICE_TOO_OLD'],
  ['4.4.4', 'PLUGIN_NOT_CHECKED'],
  ['4.10.0', 'PLUGIN_NOT_CHECKED'],
  ['latest', 'VERSION_UNKNOWN'],
])('print service %s gives %s first', (version, code) => {
  expect(codes({ plugins: [{ name: 'Print Service', version }] })[0]).toBe(code);
});

function faultsOf(value) {
  try {
    parseSnapshot(value);
  } catch (error) {
    return error.problems.map(({ path, message }) => `${path}: ${message}`);
  }
  return [];
}

test('a faulty snapshot gets every problem with its path', () => {
  const users = [{ email: 'n/a', active: 'yes' }, null, { username: 'a\0', pasword: 'hush' }];
  const badLdap = { url: 'ldap://u:hush@dir', baseDn: 'x', filter: '(&(a=b)' };
  const outside = { ...staff, baseDn: 'dc=de' };
  const clients = [
    { name: 'A', users, ldapGroups: [staff, staff] },
    { name: 'A', ldap: badLdap },
    { name: 'C', ldap, ldapGroups: [outside] },
  ];
  expect(faultsOf({ version: 2, clients })).toEqual([
    'version: must be 1; this release knows no other format',
    'clients[0].users[0].username: is missing',
    'clients[0].users[0].email: must be an e-mail address, or empty',
    'clients[0].users[0].active: must be true or false',
    'clients[0].users[1]: must be an object',
    'clients[0].users[2].username: must be one line, without control characters',
    'clients[0].users[2].pasword: is not a key of the format',
    'clients[1].ldap.url: must be ldap://host[:port] or ldaps://host[:port]',
    'clients[1].ldap.baseDn: must be a DN, such as ou=staff,dc=example,dc=org',
    'clients[1].ldap.filter: must be an LDAP filter, such as (ou=sales)',
    'clients[1].name: repeats clients[0].name',
    'clients[0].ldap: is missing, but the LDAP groups need it',
    'clients[0].ldapGroups[1].name: repeats clients[0].ldapGroups[0].name',
    "clients[2].ldapGroups[0].baseDn: must be at or below the connection's base DN",
  ]);
  expect(faultsOf(null)).toEqual(['(top): must be an object']);
});

test('a mistake in every row of a large export is listed, too', () => {
  const users = Array.from({ length: 70_000 }, () => ({ login: 'a' }));
  const problems = faultsOf({ clients: [{ name: 'A', users }] });
  expect(problems.length).toBe(140_000);
  expect(problems.at(-2)).toBe('clients[0].users[69999].username: is missing');
});
