import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { project } from './command.js';

const ldap = { url: 'ldap://dir', bindDn: 'cn=s', bindPassword: 'SECRET1', baseDn: 'dc=x' };
const ada = { username: 'ada', email: 'ada@example.org', passwordHash: 'SECRET2' };
const kim = { username: 'kim', passwordHash: 'SECRET3' };
const snapshot = JSON.stringify({
  kerberos: { useClientLdap: true },
  clients: [
    { name: 'North', users: [ada, kim], ldap },
    {
      name: 'Süd',
      users: [{ ...ada, active: false }, kim],
      ldap: { ...ldap, bindPassword: 'SECRET4', filter: '(l=Bonn)' },
      ldapGroups: [{ name: 'Sales', filter: '(ou=sales)', members: ['lou'] }],
    },
  ],
});
const jar = (text) => zipSync({ 'META-INF/MANIFEST.MF': Buffer.from(text) });

test('check names who loses access, and writes a snapshot that passes', async () => {
  const { formstage, path } = project({ 'v7.json': Buffer.from(`\ufeff${snapshot}`, 'utf16le') });
  const { code, stdout } = await formstage('upgrade check v7.json --aligned aligned.json');
  expect(code).toBe(1);
  expect(stdout).toMatch(/To "Süd", group "Sales": everyone.*\n +lou\n/);
  expect(stdout).toContain('(&(l=Bonn)(ou=sales))');
  expect(stdout).not.toContain('SECRET');
  expect(statSync(path('aligned.json')).mode & 0o077).toBe(0);
  expect(await formstage('upgrade check aligned.json')).toMatchObject({
    code: 0,
    stdout: '0 errors, 0 warnings.\n',
  });
  expect((await formstage('upgrade check v7.json --aligned ./v7.json')).code).toBe(2);
});

test('the plan is the same as text and as JSON, and nothing shows a secret', async () => {
  const { formstage } = project();
  const [text, json, check] = await Promise.all(
    ['plan -', 'plan - --json', 'check - --json'].map((args) =>
      formstage(`upgrade ${args}`, { input: snapshot }),
    ),
  );
  expect(JSON.stringify([text, json, check])).not.toContain('SECRET');
  const { users, changes, findings } = JSON.parse(json.stdout);
  expect(users[2].username).toMatch(/^kim-\w{6}$/);
  for (const { subject, reason } of changes) expect(text.stdout).toContain(`${subject}: ${reason}`);
  expect(JSON.parse(check.stdout)).toEqual(findings);
  expect([text.code, json.code, check.code]).toEqual([1, 1, 1]);
});

test('the plan names users who have no password', async () => {
  const input = JSON.stringify({ clients: [{ name: 'N', users: [{ username: 'nomail' }] }] });
  const { stdout } = await project().formstage('upgrade plan -', { input });
  expect(stdout).toMatch(/Users without a password.*\n +nomail: .*generatePassword/);
});

test("the README's snapshot passes, and JARs are checked with it", async () => {
  const readme = readFileSync(join(import.meta.dirname, '../../upgrade/README.md'), 'utf8');
  const { formstage } = project({
    'v7.json': readme.split('```json\n')[1].split('```')[0],
    'jars/old/a.JAR': jar('Plugin-Repository: none\r\n'),
    'jars/._a.jar': 'left by macOS',
    'bad.jar': 'not a zip',
  });
  const { code, stdout } = await formstage('upgrade check v7.json --jars jars --json');
  expect([code, JSON.parse(stdout)]).toMatchObject([0, [{ code: 'PLUGIN_KEY_MISSING' }]]);
  expect(await formstage('upgrade check v7.json --jars bad.jar')).toMatchObject({
    code: 2,
    stderr: 'Cannot read bad.jar: it is not a JAR, or is damaged.\n',
  });
});

test.each([
  ['{\n "bindPassword": SECRET }', '- is not JSON: there is a mistake at line 2, column 18.\n'],
  ['{"clients": [', '- is not JSON: it ends too early, at line 1, column 14.\n'],
  [
    '{"clients": [{"users": 1}]}',
    '- has 2 problems:\n  clients[0].name: is missing\n  clients[0].users: must be a list\n',
  ],
])('%s is refused with its place', async (input, stderr) => {
  const result = await project().formstage('upgrade plan -', { input });
  expect(result).toEqual({ code: 2, stdout: '', stderr });
});
