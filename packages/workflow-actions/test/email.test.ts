import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { expect, test } from 'vitest';
import { attempt, check, listen, nasty, testBadConnections, upload } from './helpers.js';

const mail = { type: 'email', to: 'ada@example.org', subject: 'Hi', text: 'Hi' };
const refusal = (message) => Object.assign(new Error(message), { responseCode: 550 });

async function mailServer(password = 's3cr%40t') {
  const mails = [];
  const smtp = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    onAuth: (login, _, done) =>
      done(login.password === 's3cr@t' ? null : new Error(`Wrong password ${login.password}`), {
        user: 'u',
      }),
    onRcptTo: ({ address }, _, done) =>
      done(address.startsWith('nobody') ? refusal('No such user') : null),
    async onData(stream, { envelope }, done) {
      mails.push({
        ...(await simpleParser(stream)),
        envelope: envelope.rcptTo.map(({ address }) => address),
      });
      done();
    },
  });
  const { port } = await listen(smtp.server);
  const settings = {
    env: {
      FORMSTAGE_SMTP_URL: `smtp://u:${password}@127.0.0.1:${port}`,
      FORMSTAGE_MAIL_FROM: 'Club <club@example.org>',
    },
  };
  return { mails, send: (steps, options = {}) => attempt(steps, { settings, ...options }) };
}

testBadConnections((port) => [
  mail,
  { settings: { mail: { url: `smtp://u:s3cret@127.0.0.1:${port}` } } },
]);

test('a mail arrives with its addresses and attachments', async () => {
  const { mails, send } = await mailServer();
  const steps = [
    { id: 'note', type: 'create-text-file', fileName: 'Grüße.txt', content: 'made' },
    {
      ...mail,
      to: '[%name%] <[%email%]>, office@example.org',
      cc: ['[%none%]', 'cc@example.org'],
      bcc: 'hidden@example.org',
      replyTo: '[%email%]',
      attach: ['note', 'upload'],
    },
  ];
  const { result } = await send(steps, {
    values: { name: 'Lindqvist, Zoë', email: ' zoe+a@example.org ' },
    files: [upload('照片 "1".txt')],
  });
  const [{ from, to, replyTo, bcc, envelope, attachments, messageId }] = mails;
  expect([from.text, replyTo.text, bcc]).toEqual([
    '"Club" <club@example.org>',
    'zoe+a@example.org',
    undefined,
  ]);
  expect(to.value).toEqual([
    { name: 'Lindqvist, Zoë', address: 'zoe+a@example.org' },
    { name: '', address: 'office@example.org' },
  ]);
  expect(envelope).toEqual([
    'zoe+a@example.org',
    'office@example.org',
    'cc@example.org',
    'hidden@example.org',
  ]);
  expect(attachments.map(({ filename, content }) => [filename, String(content)])).toEqual([
    ['Grüße.txt', 'made'],
    ['照片 "1".txt', 'sent'],
  ]);
  expect(result).toEqual({ messageId, recipients: envelope });
});

test('a value stays text in the name, the subject and the HTML', async () => {
  const { mails, send } = await mailServer();
  await send(
    {
      type: 'email',
      to: '[%v%] <ada@example.org>',
      subject: '[%v%]',
      text: '[%v%]',
      template: 'mail.html',
    },
    { values: { v: nasty }, resources: { 'mail.html': '<p>[%v%]</p>' } },
  );
  const [{ envelope, subject, html, text, headers }] = mails;
  expect([envelope, headers.has('bcc'), subject]).toEqual([
    ['ada@example.org'],
    false,
    nasty.replace('\r\n', ' '),
  ]);
  expect(html).toContain('&lt;script&gt;');
  expect(text).toContain('<script>');
});

test.each(
  [
    'a@example.org, b@example.org',
    'a@example.org;b@example.org',
    'a@example.org\r\nb@example.org',
    'a@example.org> <b@example.org',
    ['a@example.org', 'b@example.org'],
    'nonsense',
    '',
  ].map((value) => [value]),
)('%j is not one recipient', async (v) => {
  const { mails, send } = await mailServer();
  expect([(await send({ ...mail, to: '[%v%]' }, { values: { v } })).failure.code, mails]).toEqual([
    'INVALID_ADDRESS',
    [],
  ]);
});

test('a refused recipient is a soft error, unless it is the only one', async () => {
  const { send } = await mailServer();
  expect(await send({ ...mail, cc: 'nobody@example.org' })).toMatchObject({
    softErrors: 'RECIPIENT_REFUSED',
    result: { recipients: ['ada@example.org'] },
  });
  expect((await send({ ...mail, to: 'nobody@example.org' })).failure).toMatchObject({
    code: 'MAIL_REFUSED',
    status: 550,
  });
});

test('a refused login does not show the password, even if the server quotes it', async () => {
  const run = await (await mailServer('wr%40ng')).send(mail);
  expect(run.failure).toMatchObject({
    code: 'AUTH_FAILED',
    message: expect.stringContaining('Wrong password ***'),
  });
});

test('with no server it fails, or hands the mail over as a file', async () => {
  expect((await attempt(mail)).failure.code).toBe('NOT_CONFIGURED');
  const kept = [];
  await attempt(
    { ...mail, subject: 'a/b' },
    { settings: { mail: { withoutServer: (file) => kept.push(file) } } },
  );
  expect([kept[0].name, (await simpleParser(kept[0].bytes)).to.text]).toEqual([
    'a_b.eml',
    'ada@example.org',
  ]);
});

test('the check reads attachments and the template', async () => {
  const options = { fields: { name: {} }, resources: { 'mail.html': '[%nmae%]' } };
  expect(
    await check(
      [
        { ...mail, attach: 'leter', template: 'mail.html' },
        { ...mail, template: 'lost.html' },
      ],
      options,
    ),
  ).toEqual(['UNKNOWN_NODE', 'UNKNOWN_FIELD', 'RESOURCE_NOT_FOUND']);
});
