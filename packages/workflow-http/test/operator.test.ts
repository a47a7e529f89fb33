import { expect, test } from 'vitest';
import { multipart, on, serve } from './helpers.js';

const headers = { authorization: 'Bearer t0ken' };
const tasks = [
  on(
    'submit',
    { type: 'create-text-file', fileName: 'a.txt', content: 'made' },
    { name: 'Send on', type: 'return-file', file: 'photo' },
  ),
  on('manual', { type: 'log', message: '[%$TRIGGER.name%] [%$TRIGGER.data.note%] [%$USER.name%]' }),
];

async function start() {
  const served = serve(tasks, { operatorToken: 't0ken', requestsPerMinute: 5 });
  const get = (path) => served.call(`/operator/records${path}`, { headers });
  const send = (path, body?) => served.post(`/operator/records${path}`, body, headers);
  const submit = async (...entries) =>
    `/${(await served.post('/submit', multipart(...entries))).headers.get('formstage-process-id')}`;
  return {
    ...served,
    get,
    send,
    good: await submit(['photo', new File(['sent'], 'p.txt')]),
    bad: await submit(),
  };
}

test('the routes are off without a token, and refuse a wrong one', async () => {
  for (const operatorToken of [undefined, '']) {
    expect(
      (
        await serve([], { operatorToken }).call('/operator/records', {
          headers: { authorization: 'Bearer ' },
        })
      ).status,
    ).toBe(404);
  }
  const { call, good } = await start();
  const answers = [
    await call('/operator/records'),
    await call(`/operator/records${good}/diagram.svg`, {
      headers: { authorization: 'Bearer t0ke' },
    }),
    await call(`/operator/records${good}/events/x`, { method: 'POST' }),
  ];
  expect(answers.map(({ status }) => status)).toEqual([401, 401, 401]);
});

test('records come in pages', async () => {
  const { get, good, bad } = await start();
  const first = await (await get('?limit=1')).json();
  const second = await (await get(`?after=${first.next}`)).json();
  expect(
    [first, second].map(({ records }) => records.map(({ processId }) => `/${processId}`)),
  ).toEqual([[good], [bad]]);
  expect([second.next, (await get('?limit=x')).status, (await get('/none')).status]).toEqual([
    null,
    400,
    404,
  ]);
});

test("a record has its history and its files, and no other record's", async () => {
  const { get, good, bad } = await start();
  const { record, runs } = await (await get(good)).json();
  expect(runs).toMatchObject([{ event: { type: 'submit' }, run: { status: 'succeeded' } }]);
  const files = [record.attachments[0], runs[0].run.files[0]];
  expect(
    await Promise.all(files.map(async ({ id }) => (await get(`${good}/files/${id}`)).text())),
  ).toEqual(['sent', 'made']);
  expect((await get(`${bad}/files/${files[0].id}`)).status).toBe(404);
});

test('the diagram marks the path taken', async () => {
  const { get, good, bad } = await start();
  const [fine, failed] = await Promise.all(
    [good, bad].map(async (id) => (await get(`${id}/diagram.svg`)).text()),
  );
  expect(fine).toMatch(/^<svg.*Send on/s);
  expect(failed).not.toBe(fine);
  expect((await get(`${good}/diagram.svg?run=none`)).status).toBe(404);
});

test('an event is fired, with data and user', async () => {
  const { send, good } = await start();
  const run = await (
    await send(`${good}/events/approve`, '{"data":{"note":"ok"},"user":{"name":"Bo"}}')
  ).json();
  expect(run.log).toEqual([{ level: 'info', message: 'approve ok Bo' }]);
  const statuses = [];
  for (const body of [undefined, '{', '{"note":1}', ' '.repeat(2 ** 20 + 1)])
    statuses.push((await send(`${good}/events/x`, body)).status);
  expect(statuses).toEqual([200, 400, 400, 413]);
});

test('only a failed run is retried', async () => {
  const { get, send, good, bad } = await start();
  const retry = async (id) =>
    send(`${id}/runs/${(await (await get(id)).json()).runs[0].runId}/retry`);
  expect([
    (await retry(good)).status,
    (await retry(bad)).status,
    (await send(`${bad}/runs/none/retry`)).status,
  ]).toEqual([409, 200, 404]);
  const [first, second] = (await (await get(bad)).json()).runs;
  expect([second.retryOf, second.run.files]).toEqual([first.runId, first.run.files]);
});
