import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { createIdentity, describeWithPrograms, useLdap } from '@formstage/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { isLdapFilter } from '../src/index.js';
import { codeOf, failure, setUp } from './support.js';

const base64 = (text) => Buffer.from(text).toString('base64');
const person = (uid, unit, more = '') => `
dn: uid=${uid},ou=${unit},dc=example,dc=org
objectClass: inetOrgPerson
uid: ${uid}
cn: ${uid}
sn: ${uid}
userPassword: secret
${more}
`;
const ldif = [
  ...['a', 'b'].map(
    (ou) => `\ndn: ou=${ou},dc=example,dc=org\nobjectClass: organizationalUnit\nou: ${ou}\n`,
  ),
  person('ada', 'a', `mail: ada@example.org\nl:: ${base64('Zürich')}`),
  person('kim', 'b'),
  person('x(*)', 'b'),
  person('twin', 'a'),
  person('twin', 'b'),
].join('');

describeWithPrograms(['slapd', 'slapadd'], 'sign-in through LDAP', () => {
  const identity = createIdentity('localhost');
  const ldap = useLdap(ldif, (folder) => {
    writeFileSync(join(folder, 'cert.pem'), identity.certificate);
    writeFileSync(join(folder, 'key.pem'), identity.privateKey);
    // With bind_anon_dn, a name and no password is a success, as in Active Directory.
    return `allow bind_anon_dn\nTLSCertificateFile ${folder}/cert.pem\nTLSCertificateKeyFile ${folder}/key.pem`;
  });

  async function start(services = [{}], options = {}) {
    const world = await setUp(options);
    for (const [index, service] of services.entries()) {
      const name = `S${index}`;
      await world.accounts.saveLoginService({
        ...{ type: 'ldap', name, url: ldap.url, baseDn: ldap.baseDn },
        ...{ bindDn: ldap.adminDn, bindPassword: ldap.adminPassword, ...service },
      });
      const client = ['North', 'South'][index];
      await world.accounts.saveUserFilter({ name, client, loginService: name, filter: 'uid=*' });
    }
    const signIn = (login, more = {}) =>
      world.accounts.signIn({ login, password: 'secret', ...more });
    return { ...world, signIn };
  }

  async function serve(onSocket) {
    const sockets = [];
    const server = createServer((socket) => {
      sockets.push(socket.on('error', () => {}).resume());
      onSocket?.(socket);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => {
      for (const socket of sockets) socket.destroy();
      server.close();
    });
    return { url: `ldap://127.0.0.1:${server.address().port}`, sockets };
  }

  test('the first service to accept counts, and only its filters', async () => {
    const { accounts, signIn } = await start([{ baseDn: `ou=a,${ldap.baseDn}` }, {}]);
    const ada = await signIn('ada@example.org');
    expect(ada).toMatchObject({ loginService: 'S0', clients: ['North'] });
    expect(await accounts.hasAccess(ada, 'North')).toBe(true);
    expect(await accounts.hasAccess(ada, 'South')).toBe(false);
    expect((await signIn('kim')).clients).toEqual(['South']);
    const byTab = await signIn('ADA', { loginService: 'S1' });
    expect(byTab).toMatchObject({ user: ada.user, clients: ['South'] });
    expect(await codeOf(signIn('kim', { loginService: 'S0' }))).toBe('SIGN_IN_FAILED');
    expect(await codeOf(signIn('kim', { loginService: 'system' }))).toBe('SIGN_IN_FAILED');
    expect(await codeOf(signIn('kim', { loginService: 'S9' }))).toBe('NOT_FOUND');
    await accounts.removeUserFilter({ client: 'North', name: 'S0' });
    expect(await accounts.hasAccess(ada, 'North')).toBe(false);
  });

  test('filters keep to their base DN, read escaped UTF-8, and may be many', async () => {
    const { accounts, signIn } = await start([{ bindDn: undefined, bindPassword: undefined }]);
    const add = (name, filter, baseDn) =>
      accounts.saveUserFilter({ name, client: 'South', loginService: 'S0', filter, baseDn });
    for (let i = 0; i < 150; i++) await add(`none ${i}`, `(sn=${i})`);
    await add('city', '(l=Z\\c3\\bcrich)');
    await add('b', '(uid=*)', 'OU="b",DC="example",DC="org"');
    await add('gone', '(uid=*)', `ou=gone,${ldap.baseDn}`);
    const names = async (login) => (await signIn(login)).userFilters.map(({ name }) => name);
    expect([await names('ada'), await names('kim')]).toEqual([
      ['S0', 'city'],
      ['S0', 'b'],
    ]);
  });

  test('a login is never filter syntax, and an empty password never passes', async () => {
    const { signIn, tryLogin, events } = await start();
    for (const login of ['*', 'ad*', 'ada)(uid=*', '\\61da', 'ada@North', 'twin'])
      expect(await tryLogin(login, 'secret')).toBe('SIGN_IN_FAILED');
    expect(events.filter(({ type }) => type === 'ambiguous-login')).toHaveLength(1);
    for (const password of ['', '\0', ' ', 'wrong'])
      expect(await tryLogin('ada', password)).toBe('SIGN_IN_FAILED');
    expect((await signIn('x(*)')).user.username).toBe('x(*)');
  });

  test('a directory user has one account of their own, which can be deactivated', async () => {
    const { accounts, signIn, addAda } = await start([{}, {}]);
    const local = await addAda({ clients: ['South'] });
    const [{ user, clients }, again] = await Promise.all([signIn('ada'), signIn('ada')]);
    expect([again.user.id, clients]).toEqual([user.id, ['North']]);
    expect(user.id).not.toBe(local.id);
    await accounts.updateProfile(user.id, { language: 'fr' });
    await accounts.addMembership(user.id, 'South');
    expect(await signIn('ada')).toMatchObject({
      user: { language: 'fr' },
      clients: ['South', 'North'],
    });
    expect(await codeOf(accounts.generatePassword(user.id))).toBe('DIRECTORY_USER');
    await accounts.setActive(user.id, false);
    expect(await codeOf(signIn('ada'))).toBe('SIGN_IN_FAILED');
    expect(await codeOf(signIn('ada', { loginService: 'S1' }))).toBe('SIGN_IN_FAILED');
  });

  test.each([false, true])(
    'TLS checks the issuer and the host (StartTLS: %s)',
    async (startTls) => {
      const byAddress = startTls ? ldap.url : ldap.secureUrl;
      const byName = byAddress.replace('127.0.0.1', 'localhost').toUpperCase();
      const attempt = async (url, tls) =>
        failure((await start([{ url, startTls }], { ldap: { tls } })).signIn('ada'));
      const trusting = { ca: identity.certificate };
      expect(await attempt(byName, trusting)).toBeUndefined();
      expect((await attempt(byName)).cause.message).toMatch(/self-signed/);
      expect((await attempt(byAddress, trusting)).cause.message).toMatch(/does not match/);
    },
  );

  test('a silent service is given up and closed, and the next is asked', async () => {
    const { url, sockets } = await serve();
    const { signIn, events } = await start([{ url }, {}], { ldap: { timeoutMs: 1000 } });
    const [ada, unknown, wrong] = await Promise.all([
      signIn('ada'),
      codeOf(signIn('nobody')),
      codeOf(signIn('kim', { password: 'wrong' })),
    ]);
    expect(ada.loginService).toBe('S1');
    expect([unknown, wrong]).toEqual(['DIRECTORY_UNAVAILABLE', 'DIRECTORY_UNAVAILABLE']);
    expect(events[0].error.message).toBe('No answer within 1000 ms');
    await vi.waitFor(() => expect(sockets.map(({ closed }) => closed)).toEqual([true, true, true]));
  });

  test('a signal ends the wait', async () => {
    const controller = new AbortController();
    const { url } = await serve(() => controller.abort(new Error('enough')));
    const { signIn } = await start([{ url }]);
    await expect(signIn('ada', { signal: controller.signal })).rejects.toThrow('enough');
  });

  test('a dropped connection or a wrong search user is an outage', async () => {
    const { url, sockets } = await serve((socket) => socket.on('data', () => socket.destroy()));
    const { signIn, events } = await start([{ url }, { bindPassword: 'stale' }]);
    expect(await codeOf(signIn('ada'))).toBe('DIRECTORY_UNAVAILABLE');
    expect(events.map(({ loginService }) => loginService).join()).toBe('S0,S1,');
    expect(sockets).toHaveLength(1);
  });
});

test.each([
  ['a=b', true],
  ['(&(a=b*)(!(c>=1))(|(d~=\\28)(e:1.2.840.113556.1.4.1941:=cn=x,dc=y)))', true],
  ['(&(a=b)', false],
  ['(a=b)(c=d)', false],
  ['a=b)(c=d', false],
  ['(!(a=b)(c=d))', false],
  ['(a=\\x)', false],
  ['(&)', false],
  ['staff', false],
])('isLdapFilter(%s) is %s', (filter, expected) => {
  expect(isLdapFilter(filter)).toBe(expected);
});
