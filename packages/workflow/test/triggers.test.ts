import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import {
  builtInTriggers,
  createEngine,
  createManualClock,
  createMemoryBackend,
  defineTrigger,
  localizedTriggerName,
  parseWorkflow,
  triggerCriteria,
  triggerPrototypes,
} from '../src/index.js';
import { action, log, messages, runSteps, workflowOf } from './helpers.js';

const on = (trigger, ...steps) => ({ trigger, steps });
const day = 86_400_000;

describe('callbacks', () => {
  const callbacks = [
    'getFilterCriteriaForEvent',
    'isAppliesToEvent',
    'isPreconditionSatisfied',
    'onTaskBegin',
    'onTaskFinish',
  ];

  async function runWith(throwing) {
    const calls = [];
    const answers = [triggerCriteria.always, true, true, { data: 'given' }, undefined];
    const spy = defineTrigger({
      type: 'spy',
      schema: z.object({}),
      ...Object.fromEntries(
        callbacks.map((name, index) => [
          name,
          () => {
            calls.push(name);
            if (name === throwing) throw new Error(name);
            return answers[index];
          },
        ]),
      ),
    });
    const tasks = [on({ type: 'spy' }, log('[%$TRIGGER%]')), on({ type: 'submit' }, log('next'))];
    const run = await runSteps([], { triggers: [spy], tasks });
    return [
      calls,
      run.status,
      run.log.filter(({ level }) => level === 'info').map(({ message }) => message),
    ];
  }

  test.each([
    ['none', 5, 'succeeded', ['given', 'next']],
    ['getFilterCriteriaForEvent', 1, 'succeeded', ['next']],
    ['isAppliesToEvent', 2, 'succeeded', ['next']],
    ['isPreconditionSatisfied', 3, 'succeeded', ['next']],
    ['onTaskBegin', 4, 'failed', []],
    ['onTaskFinish', 5, 'failed', ['given']],
  ])('when %s throws', async (throwing, callCount, status, logged) => {
    expect(await runWith(throwing)).toEqual([callbacks.slice(0, callCount), status, logged]);
  });

  test('a precondition sees what earlier tasks did', async () => {
    const whileNew = defineTrigger({
      type: 'while-new',
      schema: z.object({}),
      getFilterCriteriaForEvent: () => triggerCriteria.always,
      isPreconditionSatisfied: (_, { record }) => record.state === 'new',
    });
    const run = await runSteps([{ type: 'change-state', state: 'done' }], {
      states: ['new', 'done'],
      triggers: [whileNew],
      tasks: [on({ type: 'while-new' }, log('ran'))],
    });
    expect(run.tasks.map(({ status }) => status)).toEqual(['succeeded', 'skipped']);
  });
});

test('names fall back from region to language to English, and prototypes are valid triggers', () => {
  const names = ['de-CH', 'fr'].map((locale) => localizedTriggerName(builtInTriggers[0], locale));
  expect(names).toEqual(['Formular gesendet', 'Form sent']);
  const broken = defineTrigger({ ...builtInTriggers[0], prototypes: () => JSON.parse('{') });
  const tasks = triggerPrototypes([...builtInTriggers, broken], 'de').map(({ trigger }) =>
    on(trigger),
  );
  expect(parseWorkflow({ version: 1, tasks }).tasks.map(({ trigger }) => trigger.type)).toEqual([
    'submit',
    'manual',
    'catch-error',
    'state-timer',
    'time-point',
  ]);
});

test('submit triggers go by button, in the order of the file', async () => {
  const tasks = [
    on({ type: 'submit', button: ['save', 'send'] }, log('either')),
    on({ type: 'submit', button: 'send' }, log('send')),
    { ...on({ type: 'submit' }, log('off')), active: false },
  ];
  const engine = createEngine({ workflow: workflowOf([log('any [%xf-action%]')], { tasks }) });
  expect(messages(await engine.submit({ values: {}, button: 'send' }))).toEqual([
    'any send',
    'either',
    'send',
  ]);
  expect(messages(await engine.submit({ values: { 'xf-action': 'save' } }))).toEqual([
    'any save',
    'either',
  ]);
  expect(messages(await engine.submit({ values: {} }))).toEqual(['any ']);
});

test('a manual trigger gives the data and the user', async () => {
  const tasks = [
    on(
      { type: 'manual', event: 'approve' },
      log('[%name%] [%$TRIGGER.data.note%] [%$TRIGGER.user.name%] [%$USER.name%]'),
    ),
  ];
  const engine = createEngine({ workflow: workflowOf([], { tasks }) });
  const { processId } = (await engine.submit({ values: { name: 'Ada' } })).record;
  expect(
    messages(
      await engine.fire('approve', { processId, data: { note: 'ok' }, user: { name: 'Bo' } }),
    ),
  ).toEqual(['Ada ok Bo Bo']);
  expect((await engine.fire('other', { processId })).tasks).toEqual([]);
  await expect(engine.fire('approve', { processId: 'x' })).rejects.toMatchObject({
    code: 'RECORD_NOT_FOUND',
  });
  await engine.close();
  await expect(engine.fire('approve', { processId })).rejects.toMatchObject({
    code: 'ENGINE_CLOSED',
  });
});

describe('catch-error', () => {
  const fail = { id: 'pay', type: 'throw', code: 'DECLINED' };
  const waiting = on({ type: 'submit' }, log('waiting'));
  const handler = (filter, ...steps) =>
    on(
      { type: 'catch-error', ...filter },
      log('[%$TRIGGER.nodeId%] [%$CURRENT_ERROR_CODE%]'),
      ...steps,
    );

  test.each([
    [{}, 'succeeded', ['pay DECLINED']],
    [{ code: 'DECLINED', node: 'pay', nodeType: 'throw' }, 'succeeded', ['pay DECLINED']],
    [{ code: 'DECLINED', node: 'other' }, 'failed', []],
  ])('with the filter %j', async (filter, status, logged) => {
    const run = await runSteps([fail], { tasks: [waiting, handler(filter)] });
    expect([run.status, messages(run)]).toEqual([status, logged]);
  });

  test('a handler that fails is not handled again', async () => {
    const run = await runSteps([fail], { tasks: [handler({}, { type: 'throw', code: 'AGAIN' })] });
    expect([run.error.code, messages(run)]).toEqual(['AGAIN', ['pay DECLINED']]);
  });
});

test("one record's runs never overlap, and different records' do", async () => {
  const running = [];
  const crowds = [];
  const slow = action('slow', async ({ record }) => {
    running.push(record.id);
    crowds.push([...running]);
    await sleep(2);
    running.splice(running.indexOf(record.id), 1);
  });
  const tasks = [
    on(
      { type: 'manual' },
      { type: 'slow' },
      { type: 'set-value', field: 'seen', value: '[%seen%][%$TRIGGER.name%]' },
    ),
  ];
  const engine = createEngine({ workflow: workflowOf([], { nodes: [slow], tasks }) });
  const records = await Promise.all([1, 2].map(() => engine.submit({ values: {} })));
  await Promise.all(
    records.flatMap(({ recordId }) => [...'abcde'].map((name) => engine.fire(name, { recordId }))),
  );
  expect(crowds.every((crowd) => new Set(crowd).size === crowd.length)).toBe(true);
  expect(crowds.some((crowd) => crowd.length === 2)).toBe(true);
  expect((await engine.listRecords()).map(({ values }) => values.seen)).toEqual(['abcde', 'abcde']);
});

describe('timers', () => {
  async function start(trigger, values = {}, file = {}) {
    const clock = createManualClock('2030-03-01T00:00Z');
    const tasks = [
      on(trigger, log('[%$TRIGGER.dueAt%]')),
      on({ type: 'manual', event: 'move' }, { type: 'change-state', state: '[%$TRIGGER.data%]' }),
      on(
        { type: 'manual', event: 'date' },
        { type: 'set-value', field: 'day', value: '[%$TRIGGER.data%]' },
      ),
      on({ type: 'manual', event: 'drop' }, { type: 'delete-record' }),
    ];
    const engine = createEngine({
      workflow: workflowOf([], { states: ['new', 'done'], tasks, ...file }),
      clock,
    });
    const logged = [];
    engine.subscribe(({ entry }) => entry && logged.push(entry.message));
    const { recordId } = await engine.submit({ values });
    return { clock, logged, fire: (name, data?) => engine.fire(name, { recordId, data }) };
  }
  const afterTwoDays = { type: 'state-timer', states: 'new', after: { days: 2 } };

  test('a state timer fires once, on time', async () => {
    const { clock, logged } = await start(afterTwoDays);
    await clock.advance(2 * day - 1);
    expect(logged).toEqual([]);
    await clock.advance(10 * day);
    expect(logged).toEqual(['2030-03-03T00:00:00.000Z']);
  });

  test.each([
    ['move', 'done', []],
    ['move', 'new', ['2030-03-04T00:00:00.000Z']],
    ['drop', undefined, []],
  ])('a state timer after %s %s', async (event, data, expected) => {
    const { clock, logged, fire } = await start(afterTwoDays);
    await clock.advance(day);
    await fire(event, data);
    await clock.advance(10 * day);
    expect(logged).toEqual(expected);
  });

  test('a time point follows its field, and keeps the hour when the clocks change', async () => {
    const { clock, logged, fire } = await start(
      { type: 'time-point', field: 'day', offset: { days: -7 } },
      { day: '10.3.2030' },
      { locale: 'de', timeZone: 'Europe/Berlin' },
    );
    await fire('date', '2.4.2030 09:00');
    await clock.advance(60 * day);
    expect(logged).toEqual(['2030-03-26T08:00:00.000Z']);
  });

  test.each([
    [{ at: '2030-01-01' }, []],
    [{ at: '2030-01-01', fireIfPast: true }, ['2030-01-01T00:00:00.000Z']],
    [{ field: 'missing' }, []],
    [{ field: 'day' }, ['The task "task-2" has no timer: "soon" is not a date.']],
  ])('the time point %j', async (settings, expected) => {
    const { clock, logged } = await start({ type: 'time-point', ...settings }, { day: 'soon' });
    await clock.advance(day);
    expect(logged).toEqual(expected);
  });

  test('a timer that is set follows a change of the workflow', async () => {
    const clock = createManualClock('2030-03-01T00:00Z');
    const backend = createMemoryBackend({ clock });
    const engineWith = (days) =>
      createEngine({
        clock,
        backend,
        workflow: workflowOf([], {
          tasks: [on({ type: 'state-timer', after: { days } }, log('[%$TRIGGER.dueAt%]'))],
        }),
      });
    const first = await engineWith(2).submit({ values: {} });
    const engine = engineWith(5);
    await engine.ready();
    await clock.advance(10 * day);
    expect((await engine.listRuns(first)).flatMap(({ run }) => messages(run))).toEqual([
      '2030-03-06T00:00:00.000Z',
    ]);
  });

  test("the system's clock fires them too", async () => {
    const engine = createEngine({
      workflow: workflowOf([], {
        tasks: [on({ type: 'state-timer', after: { seconds: 0.01 } }, log('due'))],
      }),
    });
    const heard = new Promise((resolve) =>
      engine.subscribe(({ entry }) => entry && resolve(entry.message)),
    );
    await engine.submit({ values: {} });
    expect(await heard).toBe('due');
  });
});
