import { expect, test } from 'vitest';
import { createEngine, createManualClock } from '../src/index.js';
import { action, log, logOf, messages, runSteps, workflowOf } from './helpers.js';

test('change-state refuses a state that is not listed', async () => {
  const run = await runSteps([{ type: 'change-state', state: 'aproved' }], {
    states: ['new', 'approved'],
  });
  expect([run.record.state, run.error]).toEqual([
    'new',
    { code: 'UNKNOWN_STATE', message: 'There is no state "aproved". Did you mean "approved"?' },
  ]);
});

test('set-value, set-attribute and set-saved are stored', async () => {
  const steps = [
    { type: 'set-value', field: 'copy', value: '[%kids%]' },
    { type: 'set-value', field: 'text', value: 'Kids: [%kids_1%]' },
    { type: 'set-attribute', key: 'note', value: '[%text%]' },
    { type: 'set-saved' },
  ];
  const engine = createEngine({ workflow: workflowOf(steps) });
  const { recordId } = await engine.submit({ values: { kids: ['Kim', 'Lou'] } });
  expect(await engine.getRecord({ recordId })).toMatchObject({
    values: { copy: ['Kim', 'Lou'], text: 'Kids: Lou' },
    attributes: { note: 'Kids: Lou' },
    saved: true,
  });
});

test.each([
  [{}, '1 2 3 4'],
  [{ start: 100, step: 10, operation: 'down' }, '90 80 70 60'],
  [{ resetAt: 3 }, '1 2 3 1'],
  [{ operation: 'reset', start: 5 }, '5 5 5 5'],
  [{ resetEvery: 'year' }, '1 2 1 2'],
  [{ resetEvery: 'week' }, '1 2 3 4'],
  [{ resetEvery: 'day' }, '1 1 1 1'],
])('the counter %j gives %s on four days around New Year', async (settings, expected) => {
  const clock = createManualClock('2030-12-30T12:00Z');
  const engine = createEngine({
    clock,
    workflow: workflowOf([
      { id: 'c', type: 'counter', counter: 'n', ...settings },
      log('[%$c.RESULT.newValue%]'),
    ]),
  });
  const numbers = [];
  for (let day = 0; day < 4; day++, await clock.advance(86_400_000))
    numbers.push(...messages(await engine.submit({ values: {} })));
  expect(numbers.join(' ')).toBe(expected);
});

test('queue-task runs its tasks after this one', async () => {
  const tasks = [
    { trigger: { type: 'submit' }, steps: [log('second')] },
    { trigger: { type: 'manual' }, steps: [log('[%$TRIGGER.name%] [%$TRIGGER.data.who%]')] },
  ];
  const steps = [
    { type: 'queue-task', event: 'back', data: { who: '[%name%]' } },
    { type: 'queue-task', event: 'front', position: 'front' },
    log('first'),
  ];
  expect(await logOf(steps, { tasks, values: { name: 'Ada' } })).toEqual([
    'first',
    'front ',
    'second',
    'back Ada',
  ]);
});

test('after renew-process-id the old id finds nothing', async () => {
  const engine = createEngine({
    workflow: workflowOf([log('[%$PROCESS_ID%]'), { type: 'renew-process-id' }]),
  });
  const run = await engine.submit({ values: {} });
  expect(await engine.getRecord({ processId: messages(run)[0] })).toBeUndefined();
  expect((await engine.getRecord({ processId: run.record.processId })).id).toBe(run.recordId);
});

test('a copy outlives its deleted original, and the run keeps the files that it made', async () => {
  const make = action('make', ({ addFile }) =>
    addFile({ name: 'a.txt', contentType: 'text/plain', data: 'made' }),
  );
  const steps = [
    { type: 'make' },
    { type: 'copy-record', state: 'copy' },
    { type: 'delete-record' },
    { type: 'set-saved' },
    log('still here'),
  ];
  const engine = createEngine({
    workflow: workflowOf(steps, {
      nodes: [make],
      tasks: [{ trigger: { type: 'submit' }, steps: [log('later')] }],
    }),
  });
  const run = await engine.submit({
    values: { a: 1 },
    files: [{ fieldName: 'f', fileName: 'b.txt', data: 'sent' }],
  });
  const records = await engine.listRecords();
  expect(messages(run)).toEqual(['still here']);
  expect(records).toMatchObject([{ state: 'copy', values: { a: 1 } }]);
  expect(Buffer.from(await engine.readFile(records[0].attachments[0])).toString()).toBe('sent');
  expect(Buffer.from(await run.files[0].bytes()).toString()).toBe('made');
  await expect(engine.readFile(run.files[0])).rejects.toMatchObject({ code: 'FILE_NOT_FOUND' });
});

test("a record's date is in the workflow's locale and zone", async () => {
  const workflow = workflowOf([log('[%$RECORD_DATE%] [%$RECORD_TIME%]')], {
    locale: 'de',
    timeZone: 'Europe/Berlin',
  });
  const run = await createEngine({
    workflow,
    clock: createManualClock('2030-02-28T23:30Z'),
  }).submit({ values: {} });
  expect(messages(run)).toEqual(['1. März 2030 2030-02-28T23:30:00.000Z']);
});
