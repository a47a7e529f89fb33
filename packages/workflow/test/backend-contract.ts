import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { createEngine, defineAction, parseWorkflow, triggerCriteria } from '../src/index.js';

const on = (trigger, ...steps) => ({ trigger, steps });
const log = (message) => ({ type: 'log', message });
const messages = (run) => run.log.map(({ message }) => message);
const eventually = (assertion) => vi.waitFor(assertion, { timeout: 60_000, interval: 20 });

/** What every backend must do. Each test has a client of its own, so they may share one backend. */
export function describeBackend(name, getBackend) {
  const newScope = () => ({ clientId: randomUUID(), projectId: 'forms' });
  const recordOf = (scope, changes = {}) => ({
    ...scope,
    id: randomUUID(),
    processId: randomUUID(),
    state: null,
    stateEnteredAt: 1,
    stateEntries: 0,
    values: {},
    attributes: {},
    attachments: [],
    saved: false,
    createdAt: 1,
    ...changes,
  });
  function engineOf(tasks, { nodes, ...scope } = {}) {
    const workflow = parseWorkflow(
      { version: 1, states: ['new', 'due', 'done'], tasks },
      { nodes },
    );
    const engine = createEngine({ workflow, backend: getBackend(), ...newScope(), ...scope });
    onTestFinished(() => engine.close());
    return engine;
  }

  describe(`${name}: stores`, () => {
    test('a record comes back as it was put, whatever was typed', async () => {
      const { records } = getBackend();
      const values = JSON.parse(
        '{"z":"nul \\u0000, half \\ud800, \'; --","__proto__":[["a"],[1.5,null]],"a":true}',
      );
      const record = recordOf(newScope(), { values, state: "it's \u0000" });
      await records.put(record);
      expect(JSON.stringify((await records.get(record.id)).values)).toBe(JSON.stringify(values));
      expect(await records.findByProcessId(record.processId)).toEqual(record);
      expect(await records.findByProcessId('\u0000')).toBeUndefined();
    });

    test('put replaces, and delete forgets', async () => {
      const { records } = getBackend();
      const first = recordOf(newScope());
      const second = { ...first, processId: randomUUID() };
      await records.put(first);
      await records.put(second);
      expect([await records.get(first.id), await records.findByProcessId(first.processId)]).toEqual(
        [second, undefined],
      );
      await records.delete(first.id);
      expect([
        await records.get(first.id),
        await records.findByProcessId(second.processId),
      ]).toEqual([undefined, undefined]);
    });

    test('lists go by project and state, in pages', async () => {
      const { records } = getBackend();
      const scope = newScope();
      const id = (letter) => `${scope.clientId}${letter}`;
      for (const letter of 'cadb')
        await records.put(
          recordOf(scope, { id: id(letter), state: letter < 'c' ? 'new' : 'done' }),
        );
      await records.put(recordOf({ ...scope, projectId: 'other' }));
      const list = async (query) =>
        (await records.list({ ...scope, ...query })).map((record) => record.id.at(-1)).join('');
      expect([
        await list({}),
        await list({ state: 'done' }),
        await list({ after: id('a'), limit: 2 }),
      ]).toEqual(['abcd', 'cd', 'bc']);
    });

    test('files belong to their record', async () => {
      const { files } = getBackend();
      const [mine, other] = [randomUUID(), randomUUID()];
      const ids = [
        await files.put(mine, new Uint8Array([0, 255])),
        await files.put(other, new Uint8Array()),
      ];
      expect([...(await files.get(ids[0]))]).toEqual([0, 255]);
      const single = await files.put(other, new Uint8Array([1]));
      await files.delete(single);
      expect(await files.get(single)).toBeUndefined();
      await files.deleteAll(mine);
      expect([
        await files.get(ids[0]),
        (await files.get(ids[1])).length,
        await files.get('none'),
      ]).toEqual([undefined, 0, undefined]);
    });

    test('simultaneous changes of a counter all count', async () => {
      const { counters } = getBackend();
      const scope = newScope();
      const seen = [];
      const add = (where) =>
        counters.update(where, 'n', (old = 0) => {
          seen.push(old);
          return old + 1;
        });
      await Promise.all(Array.from({ length: 20 }, () => add(scope)));
      await add({ ...scope, projectId: 'other' });
      expect(seen).toEqual([...Array(20).keys(), 0]);
    });

    test('triggers are found by criteria, project and revision', async () => {
      const { catalog } = getBackend();
      const scope = newScope();
      const triggers = [{ a: ['1', '2'] }, { a: ['2'], b: ["it's"] }, {}].map(
        (searchTerms, taskIndex) => ({ taskIndex, type: 'x', searchTerms }),
      );
      await catalog.publish({
        ...scope,
        revision: 'old',
        source: 'first',
        triggers: triggers.slice(0, 1),
      });
      await catalog.publish({ ...scope, revision: 'new', source: 'second', triggers });
      await catalog.publish({
        ...scope,
        projectId: 'other',
        revision: 'old',
        source: '',
        triggers: triggers.slice(2),
      });
      const find = async (criterion, query = {}, type = 'x') =>
        (await catalog.findTriggers({ ...scope, criteria: new Map([[type, criterion]]), ...query }))
          .map(({ taskIndex }) => taskIndex)
          .join('');
      const { always, and, or, searchTerm } = triggerCriteria;
      expect(await find(always)).toBe('012');
      expect(await find(searchTerm('a', '2'))).toBe('01');
      expect(await find(and(searchTerm('a', '2'), searchTerm('b', "it's")))).toBe('1');
      expect(await find(or(searchTerm('a', '1'), searchTerm('constructor', '\u0000')))).toBe('0');
      expect([await find(and()), await find(or()), await find(always, {}, 'y')]).toEqual([
        '012',
        '',
        '',
      ]);
      expect(await find(always, { revision: 'old' })).toBe('0');
      expect(await find(always, { projectId: undefined })).toHaveLength(4);
      expect([await catalog.sourceOf(scope, 'old'), await catalog.sourceOf(scope, 'none')]).toEqual(
        ['first', undefined],
      );
    });
  });

  describe(`${name}: runs`, () => {
    test('a submission runs with its uploads, made files, failures and log', async () => {
      const shout = defineAction({
        type: 'shout',
        schema: z.object({}),
        async execute(_, { filesOf, readFile, addFile, record }) {
          const text = Buffer.from(await readFile(filesOf(['note'])[0])).toString();
          record.attach(
            await addFile({
              name: 'loud.txt',
              contentType: 'text/plain',
              data: text.toUpperCase(),
            }),
          );
        },
      });
      const steps = [
        { type: 'shout' },
        {
          type: 'try',
          steps: [{ type: 'change-state', state: 'nope' }],
          catch: [log('[%name%] [%$CURRENT_ERROR_CODE%]')],
        },
        { type: 'throw', code: 'END' },
      ];
      const engine = engineOf([on({ type: 'submit' }, ...steps)], { nodes: [shout] });
      const run = await engine.submit({
        values: { name: 'A\u0000' },
        files: [{ fieldName: 'note', fileName: '照.txt', data: 'hi' }],
      });
      expect([run.status, run.error.code, messages(run)]).toEqual([
        'failed',
        'END',
        ['A\u0000 UNKNOWN_STATE'],
      ]);
      expect(Buffer.from(await run.files[0].bytes()).toString()).toBe('HI');
      expect((await engine.getRecord(run)).attachments.map((file) => file.name)).toEqual([
        '照.txt',
        'loud.txt',
      ]);
    });

    test('a repeated idempotency key makes one record', async () => {
      const engine = engineOf([on({ type: 'submit' }, { type: 'set-saved' })]);
      const runs = await Promise.all(
        ['a', 'a', 'a', 'b'].map((idempotencyKey) =>
          engine.submit({ values: {} }, { idempotencyKey }),
        ),
      );
      const ids = runs.map(({ record }) => record.processId);
      expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 0, 0, 3]);
      expect(await engine.listRecords()).toHaveLength(2);
    });

    test("a record's events keep their order, and counters are exact", async () => {
      const engine = engineOf([
        on(
          { type: 'submit' },
          { id: 'c', type: 'counter', counter: 'n' },
          { type: 'set-value', field: 'n', value: '[%$c.RESULT.newValue%]' },
        ),
        on(
          { type: 'manual' },
          { type: 'set-value', field: 'seen', value: '[%seen%][%$TRIGGER.name%]' },
        ),
      ]);
      const runs = await Promise.all([1, 2, 3, 4].map(() => engine.submit({ values: {} })));
      await Promise.all(
        runs.flatMap(({ recordId }) =>
          [...'abcdef'].map((event) => engine.fire(event, { recordId })),
        ),
      );
      const stored = (await engine.listRecords()).map(({ values }) => `${values.n} ${values.seen}`);
      expect(stored.sort()).toEqual(['1 abcdef', '2 abcdef', '3 abcdef', '4 abcdef']);
    });

    test('a timer fires, unless its state was left', async () => {
      const engine = engineOf([
        on({ type: 'submit', button: 'finish' }, { type: 'change-state', state: 'done' }),
        on(
          { type: 'state-timer', states: 'new', after: { seconds: 0.2 } },
          { type: 'change-state', state: 'due' },
        ),
      ]);
      const left = await engine.submit({ values: {}, button: 'finish' });
      const stayed = await engine.submit({ values: {} });
      await eventually(async () => expect((await engine.getRecord(stayed)).state).toBe('due'));
      expect((await engine.getRecord(left)).state).toBe('done');
    });

    test("an event reaches a record, a project or a client's projects, and no other client", async () => {
      const { clientId } = newScope();
      const tasks = [on({ type: 'manual' }, log('[%name%]'))];
      const engines = [
        engineOf(tasks, { clientId }),
        engineOf(tasks, { clientId, projectId: 'other' }),
        engineOf(tasks),
      ];
      const runs = [];
      for (const [index, name] of ['a', 'b', 'other', 'foreign'].entries())
        runs.push(await engines[Math.max(index - 1, 0)].submit({ values: { name } }));
      const send = async (recordId, scope?) =>
        (await engines[0].dispatch({ type: 'custom', data: { name: 'x' }, recordId }, { scope }))
          .flatMap(messages)
          .sort();
      expect([
        await send(runs[1].recordId),
        await send(undefined),
        await send(undefined, 'client'),
      ]).toEqual([['b'], ['a', 'b'], ['a', 'b', 'other']]);
      await expect(send(runs[3].recordId)).rejects.toMatchObject({ code: 'RECORD_NOT_FOUND' });
    });

    test('a run ends on the revision that it began with', async () => {
      const scope = newScope();
      const nodes = [
        defineAction({ type: 'wait', schema: z.object({}), execute: () => sleep(50) }),
      ];
      const version = (text) =>
        engineOf([on({ type: 'submit' }, { type: 'wait' }, log(text))], { ...scope, nodes });
      const accepted = await version('old').accept({ values: {} });
      const later = await version('new').submit({ values: {} });
      expect([messages(await accepted.result()), messages(later)]).toEqual([['old'], ['new']]);
    });

    test('a retry goes on at the action that failed, with the record as it is now', async () => {
      const keys = [];
      const send = defineAction({
        type: 'send',
        schema: z.object({}),
        execute(_, { idempotencyKey }) {
          if (keys.push(idempotencyKey) < 3) throw new Error('Down');
        },
      });
      const steps = [
        { id: 'c', type: 'counter', counter: 'n' },
        { type: 'change-state', state: 'due' },
        { type: 'try', steps: [{ type: 'send' }], catch: [log('sorry'), { type: 'throw' }] },
        { type: 'set-value', field: 'n', value: '[%$c.RESULT.newValue%] [%note%]' },
      ];
      const whileNew = {
        type: 'if',
        test: { left: '[%$STATUS_NAME%]', op: 'equal', right: 'new' },
        then: steps,
      };
      const engine = engineOf(
        [
          on({ type: 'submit' }, whileNew),
          on({ type: 'manual' }, { type: 'set-value', field: 'note', value: 'later' }),
        ],
        { nodes: [send] },
      );
      const first = await engine.submit({ values: {} }, { idempotencyKey: 'k', fingerprint: 'f' });
      await engine.fire('note', first);
      const second = await (await engine.retry(first, first.runId)).result();
      const third = await (await engine.retry(first, second.runId)).result();

      expect(third).toMatchObject({
        status: 'succeeded',
        log: [],
        record: { state: 'due', values: { n: '1 later' } },
      });
      expect((await engine.getRecord(first)).values).toEqual(third.record.values);
      expect(keys).toEqual([keys[0], keys[0], keys[0]]);
      expect(await engine.retry(first, first.runId)).toMatchObject({
        runId: second.runId,
        isRepeat: true,
      });
      expect(await engine.findAccepted('k')).toMatchObject({
        runId: first.runId,
        processId: first.record.processId,
        fingerprint: 'f',
      });
      expect(await engine.findAccepted('other')).toBeUndefined();
      await eventually(async () => {
        expect(
          (await engine.listRuns(first)).map(({ event, run, retryOf }) => [
            event.type,
            run?.status,
            retryOf,
          ]),
        ).toEqual([
          ['submit', 'failed', undefined],
          ['custom', 'succeeded', undefined],
          ['submit', 'failed', first.runId],
          ['submit', 'succeeded', second.runId],
        ]);
      });
      await expect(engine.retry(first, third.runId)).rejects.toMatchObject({
        code: 'RUN_NOT_FAILED',
      });
      await expect(engine.retry(first, 'none')).rejects.toMatchObject({ code: 'RUN_NOT_FOUND' });
    });

    test('a deleted record takes no more events', async () => {
      const engine = engineOf([on({ type: 'submit' }, { type: 'delete-record' })]);
      const run = await engine.submit({ values: {} });
      await expect(engine.fire('x', run)).rejects.toMatchObject({ code: 'RECORD_NOT_FOUND' });
    });
  });
}
