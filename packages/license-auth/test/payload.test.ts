import { expect, test } from 'vitest';
import { checkLicensePayload, createSigner, hashPayload, serializePayload } from '../src/index.js';
import { client, logged, rejection, sha256, sip } from './support.js';

const signer = await createSigner(client);
const faultPaths = async (payload) => (await checkLicensePayload(payload)).map(({ path }) => path);
const fullSip = { ...sip, sipPort: 5061, transport: 'udp' };
const aiMessaging = { standardBundles: 5, advancedBundles: 0 };

test.each([
  [
    'a tenant, with every kind of seat',
    {
      ccId: { resellerId: 'R1', resellerName: 'North', tenantId: 'T4', tenantName: 'Sales' },
      aiMessaging,
      aiAudioServices: { additionalHours: 25 },
      ehrEmrIntegrationSeats: 1,
      digitalOnlySeats: 15,
      essentialSeats: 0,
      professionalSeats: 25,
      eliteSeats: 10,
      workforceOptimizationSeats: 10,
      speechAnalyticsSeats: 5,
      dialerSeats: 0,
      sipCredentials: fullSip,
    },
  ],
  [
    'a division, with AI bundles and no seats',
    {
      ccId: { resellerId: 'R1', resellerName: 'North', divisionId: 'T4', divisionName: 'Sales' },
      aiMessaging,
      aiAudioServices: { additionalHours: 20 },
      sipCredentials: fullSip,
    },
  ],
  ['message bundles', { aiMessaging: { additionalMessageBundles: 3 } }],
  ['AI messages with an elite seat', { additionalAiMessages: 1000, eliteSeats: 1 }],
  ['no AI messages and no elite seat', { additionalAiMessages: 0 }],
  ['SIP by SRV look-up', { sipCredentials: sip }],
  ['unknown keys, in any order', { z: [null], ccId: { b: 1, tenantId: 'T', a: 2 }, a: -1.5 }],
])('valid, and sent as given: %s', async (_, payload) => {
  expect(await checkLicensePayload(payload)).toEqual([]);
  expect((await signer.sign(payload)).body).toBe(serializePayload(payload));
  expect(JSON.stringify(JSON.parse(serializePayload(payload)))).toBe(JSON.stringify(payload));
});

test.each([
  ['ehrEmrIntegrationSeats', 1],
  ['digitalOnlySeats', 1],
  ['essentialSeats', 1],
  ['professionalSeats', 1],
  ['eliteSeats', 1],
  ['additionalAiMessages', 1],
  ['aiMessaging.standardBundles', 1],
  ['aiMessaging.advancedBundles', 1],
  ['aiMessaging.additionalMessageBundles', 1],
  ['aiAudioServices.additionalHours', 1],
  ['workforceOptimizationSeats', 10],
  ['workforceManagementSeats', 10],
  ['speechAnalyticsSeats', 5],
  ['dialerSeats', 5],
])('%s is 0, or a whole number from %i', async (path, least) => {
  const faultsAt = (value) =>
    faultPaths({
      eliteSeats: 1,
      ...path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value),
    });
  for (const good of [0, least, least + 1, undefined]) expect(await faultsAt(good)).toEqual([]);
  const tooFew = least > 1 ? [1, least - 1] : [];
  for (const bad of [...tooFew, -1, 10.5, '10', null, true, Number.NaN, 2 ** 53])
    expect(await faultsAt(bad)).toEqual([path]);
});

test.each([
  [{ additionalAiMessages: 1 }, 'additionalAiMessages'],
  [{ additionalAiMessages: 1, eliteSeats: 0 }, 'additionalAiMessages'],
  ...Object.keys(sip).flatMap((key) =>
    [undefined, '', 7].map((value) => [
      { sipCredentials: { ...sip, [key]: value } },
      `sipCredentials.${key}`,
    ]),
  ),
  [{ sipCredentials: { ...sip, sipPort: 5060 } }, 'sipCredentials.transport'],
  [{ sipCredentials: { ...sip, transport: 'tls' } }, 'sipCredentials.sipPort'],
  [{ sipCredentials: { ...fullSip, sipPort: 0 } }, 'sipCredentials.sipPort'],
  [{ sipCredentials: { ...fullSip, sipPort: 65_536 } }, 'sipCredentials.sipPort'],
  [{ sipCredentials: null }, 'sipCredentials'],
  [{ ccId: { divisionId: 4 } }, 'ccId.divisionId'],
  ['{"dialerSeats":1}', 'dialerSeats'],
  [Buffer.from('{"dialerSeats":1}'), 'dialerSeats'],
  ['{', ''],
  [[], ''],
  [undefined, ''],
])('problem %#', async (payload, path) => {
  expect(await faultPaths(payload)).toEqual([path]);
});

test('every problem is reported at once, and no value is quoted', async () => {
  const error = await rejection(
    signer.sign({
      dialerSeats: 2,
      essentialSeats: Number.NaN,
      additionalAiMessages: 5,
      sipCredentials: { username: 'a', password: 918273, sipServer: 's', sipPort: 5060 },
    }),
  );
  expect(error.code).toBe('INVALID_PAYLOAD');
  expect(error.message.split('\n  ').slice(1)).toEqual([
    'essentialSeats must be a whole number, 0 or more',
    'dialerSeats must be 0, or at least 5',
    'sipCredentials.password must be text',
    'sipCredentials.outboundProxy is required',
    'additionalAiMessages needs at least one of eliteSeats',
    'sipCredentials.transport is required with sipPort: give both or neither',
  ]);
  expect(logged(error)).not.toContain('918273');
});

test('validation can be turned off, for a signer or for a call', async () => {
  const lax = await createSigner({ ...client, validate: false });
  expect((await lax.sign({ dialerSeats: 1 })).body).toBe('{"dialerSeats":1}');
  expect((await signer.sign({ dialerSeats: 1 }, { validate: false })).body).toContain(':1');
  await expect(lax.sign({ dialerSeats: 1 }, { validate: true })).rejects.toThrow(/dialerSeats/);
});

test('everything from U+007F up is escaped in lower case', () => {
  const json = String.raw`{"\u00e9":"~\u007f\u00ff\u2028\ud83d\ude00\ud800\n\u001f/"}`;
  const payload = { é: '~\x7fÿ\u2028😀\ud800\n\x1f/' };
  expect(serializePayload(payload)).toBe(json);
  for (const form of [payload, json, Buffer.from(json)])
    expect(hashPayload(form)).toBe(sha256(json));
});

const loop = { a: {} };
loop.a = { left: loop, right: loop };

test.each([
  ['Infinity', { a: [Infinity] }, 'a.0'],
  ['a bigint', { a: 1n }, 'a'],
  ['a function', { a() {} }, 'a'],
  ['a Map', { a: { b: new Map() } }, 'a.b'],
  ['a forgotten await', Promise.resolve({}), ''],
  ['a loop', loop, 'a'],
  ['nothing', undefined, ''],
])('what JSON would lose is refused: %s', async (_, payload, path) => {
  for (const validate of [true, false])
    await expect(signer.sign(payload, { validate })).rejects.toMatchObject({
      problems: [{ path }],
    });
});

test('dates and undefined are written as JSON.stringify writes them', () => {
  expect(serializePayload({ a: undefined, b: new Date(0) })).toBe(
    '{"b":"1970-01-01T00:00:00.000Z"}',
  );
});
