import { expect, test } from 'vitest';
import { on, serve } from './helpers.js';

const makeLink = [
  { id: 'o', type: 'double-opt-in', expiresAfterHours: 2 },
  { type: 'show-template', html: '[%$o.RESULT.link%]' },
];

async function start(...confirmed) {
  const served = serve([
    on('submit', ...makeLink),
    on('manual', ...makeLink),
    on(
      'double-opt-in',
      { type: 'set-value', field: 'seen', value: '[%seen%][%$TRIGGER.confirmedAt%]' },
      ...confirmed,
    ),
  ]);
  const link = await (await served.submit('', { host: 'other.example' })).text();
  const record = async () => (await served.engine.listRecords())[0];
  return { ...served, link, record };
}

test('GET only shows a page; of simultaneous POSTs one confirms', async () => {
  const { link, call, post, record } = await start();
  expect(link).toMatch(/^https:\/\/forms.example\/confirm\/[\w-]{36}\.[\w-]{32}$/);
  expect(JSON.stringify(await record())).not.toContain(link.split('.').at(-1));
  await call(link, { method: 'HEAD' });
  expect([await (await call(link)).text(), (await record()).values]).toEqual([
    expect.stringContaining('<form method="post">'),
    {},
  ]);

  const answers = await Promise.all([1, 2, 3].map(() => post(link)));
  expect([answers.map(({ status }) => status).sort(), (await call(link)).status]).toEqual([
    [200, 410, 410],
    410,
  ]);
  expect((await record()).values.seen).toBe('2030-01-01T00:00:00.000Z');
});

test('the task can answer', async () => {
  const { link, post } = await start({ type: 'redirect', url: '/welcome' });
  expect((await post(link)).headers.get('location')).toBe('/welcome');
});

test('a link that is expired, replaced or changed confirms nothing', async () => {
  const { link, post, call, clock, engine, record } = await start();
  const { response } = await engine.fire('again', await record());
  const refused = [await post(link), await post(`${response.html}x`), await post('/confirm/x')];
  await clock.advance(2 * 3_600_000 - 1);
  expect((await call(response.html)).status).toBe(200);
  await clock.advance(1);
  expect([
    [...refused, await post(response.html)].map(({ status }) => status),
    (await record()).values,
  ]).toEqual([[410, 410, 410, 410], {}]);
});
