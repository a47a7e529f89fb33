import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import {
  AbruptCompletionError,
  analyzeTask,
  checkWorkflow,
  createEngine,
  descriptors as d,
  defineNode,
  defineTrigger,
  stepList,
  triggerCriteria,
} from '../src/index.js';
import { always, test as is, log, logOf, messages, runSteps, workflowOf } from './helpers.js';

test('a new loop and a new trigger work as built-in ones do', async () => {
  const repeat = defineNode({
    type: 'repeat',
    schema: z.object({ times: z.int(), steps: stepList() }),
    results: { current: d.record({ round: d.integer }) },
    flow: () => ({ kind: 'pre-test-loop' }),
    async execute({ times }, { executor, node, setCurrent }) {
      executor.loopStart(node);
      for (let index = 0; index < times; index = executor.loopNext(node)) {
        setCurrent({ value: { round: index + 1 } });
        if (!(await executor.executeLoopBody(node))) break;
      }
      executor.loopEnd(node);
    },
  });
  const paid = defineTrigger({
    type: 'paid',
    schema: z.object({ currency: z.string(), atLeast: z.number() }),
    results: { data: d.record({ currency: d.string, amount: d.float }) },
    searchTerms: ({ currency }) => ({ currency: [currency] }),
    getFilterCriteriaForEvent: ({ type, data }) =>
      type === 'payment' ? triggerCriteria.searchTerm('currency', data.currency) : null,
    isAppliesToEvent: ({ atLeast }, { event }) => event.data.amount >= atLeast,
  });
  const inRound = (round, step) => ({
    type: 'if',
    test: is('[%$r.CURRENT.round%]', 'equal', round),
    then: [step],
  });
  const make = (message) => {
    const steps = [
      {
        type: 'while',
        test: always,
        steps: [inRound(2, { type: 'continue', target: 'r' }), { type: 'break' }],
      },
      { id: 'say', ...log(message) },
      inRound(3, { type: 'break' }),
    ];
    const task = {
      id: 'pay',
      trigger: { type: 'paid', currency: 'EUR', atLeast: 5 },
      steps: [{ id: 'r', type: 'repeat', times: 9, steps }],
    };
    return workflowOf([], { nodes: [repeat], triggers: [paid], tasks: [task] });
  };

  const workflow = make('[%$r.CURRENT.round%]: [%$TRIGGER.amount%]');
  const engine = createEngine({ workflow });
  const { recordId } = await engine.submit({ values: {} });
  const pay = async (currency, amount) =>
    (await engine.dispatch({ type: 'payment', data: { currency, amount }, recordId })).flatMap(
      messages,
    );
  expect([await pay('EUR', 7), await pay('EUR', 1), await pay('USD', 7)]).toEqual([
    ['1: 7', '3: 7'],
    [],
    [],
  ]);
  expect(analyzeTask(workflow, 'pay').isPotentiallyReachable('say', 'say')).toBe(true);
  expect(await checkWorkflow(workflow)).toEqual([]);
  expect(await checkWorkflow(make('[%$r.CURRENT.rund%] [%$TRIGGER.amont%]'))).toMatchObject([
    { code: 'UNKNOWN_RESULT_PATH', suggestion: 'Did you mean "round"?' },
    { code: 'UNKNOWN_RESULT_PATH', suggestion: 'Did you mean "amount"?' },
  ]);
});

describe('the executor', () => {
  /** Runs `execute` as a node around `steps`, and passes on what its assertions throw. */
  function within(steps, execute, options = {}) {
    const probe = defineNode({
      type: 'probe',
      schema: z.object({ steps: stepList() }),
      execute: ({ steps }, context) => execute(context, steps),
    });
    return logOf([{ id: 'p', type: 'probe', steps }], {
      ...options,
      nodes: [probe, ...(options.nodes ?? [])],
    });
  }

  test('attempts give completions as values, and the execute forms throw abrupt ones', async () => {
    const steps = [
      { type: 'empty' },
      { type: 'throw', code: 'A' },
      { type: 'return' },
      { type: 'break', target: 'x' },
      { type: 'return', active: false },
    ];
    await within(steps, async ({ executor }, list) => {
      const attempts = [];
      for (const index of steps.keys())
        attempts.push(await executor.attemptToExecuteChild(list, index));
      expect(attempts).toMatchObject([
        { type: 'normal' },
        { type: 'threw', error: { code: 'A' } },
        { type: 'returned' },
        { type: 'break', target: 'x' },
        { type: 'normal' },
      ]);
      expect(await executor.execute(list.children[0])).toEqual({ type: 'normal' });
      expect(await executor.executeChild(list, 4)).toBeNull();
      await expect(executor.executeChild(list, 2)).rejects.toEqual(
        new AbruptCompletionError({ type: 'returned' }),
      );
      await expect(executor.executeChild(list, 5)).rejects.toThrow('has no child 5');
    });
  });

  test("an abrupt completion that is not caught becomes the node's own", async () => {
    await expect(
      within([{ type: 'throw', code: 'A' }], ({ executor }, list) => executor.execute(list)),
    ).rejects.toThrow('A: A');
  });

  test('only a loop is the target of a break or continue, by its id or by none', async () => {
    await within([], ({ executor, node }) => {
      const takes = (completion, ...types) =>
        executor.isValidControlTransferTarget(node, completion, ...types);
      expect(takes({ type: 'break' })).toBe(false);
      executor.loopStart(node);
      expect([takes({ type: 'break' }), takes({ type: 'continue', target: 'p' })]).toEqual([
        true,
        true,
      ]);
      expect([
        takes({ type: 'break', target: 'q' }),
        takes({ type: 'break' }, 'continue'),
        takes({ type: 'returned' }),
      ]).toEqual([false, false, false]);
    });
  });

  test.each([
    [['loopNext'], 'LOOP_MISUSE: loopNext'],
    [['loopEnd'], 'LOOP_MISUSE: loopEnd'],
    [['loopStart', 'loopStart'], 'LOOP_MISUSE: loopStart'],
    [['loopStart', 'loopEnd', 'loopNext'], 'LOOP_MISUSE: loopNext'],
    [['popException'], 'EXCEPTION_STACK_MISUSE'],
  ])('%j fails the node', async (calls, message) => {
    const misuse = ({ executor, node }) => {
      for (const call of calls) executor[call](node);
    };
    await expect(within([], misuse)).rejects.toThrow(message);
  });

  test('the exception stack', async () => {
    const seen = await within([log('[%$CURRENT_ERROR_CODE%]')], async ({ executor }, list) => {
      for (const code of ['A', 'B']) executor.pushException({ code, message: '' });
      expect([0, 1, 2].map((index) => executor.getException(index)?.code)).toEqual([
        'B',
        'A',
        undefined,
      ]);
      await executor.execute(list);
      executor.popException();
      await executor.execute(list);
    });
    expect(seen).toEqual(['B', 'A']);
  });

  test('execution data lasts while its node runs', async () => {
    await within([{ type: 'empty' }], async ({ executor, node }, { children: [child] }) => {
      executor.provideExecutionData(node, 'old');
      executor.provideExecutionData(node, 1, 2);
      executor.provideExecutionData(child, 3);
      expect([executor.getExecutionData(node), executor.getExecutionData(child)]).toEqual([
        [1, 2],
        [],
      ]);
    });
  });

  test('triggerEvent queues each task once, at the front or the back', async () => {
    const tasks = ['a', 'b', 'c'].map((id) => ({
      id,
      trigger: { type: 'manual', event: id },
      steps: [log(id)],
    }));
    const event = (name) => ({ type: 'custom', data: { name } });
    const order = await within(
      [],
      async ({ executor }) => {
        expect(await executor.triggerEvent([event('b'), event('a'), event('a')])).toEqual([
          'a',
          'b',
        ]);
        await executor.triggerEvent(event('c'), 'front');
        await expect(
          executor.triggerEvent({ ...event('a'), recordId: 'other' }),
        ).rejects.toMatchObject({ code: 'FOREIGN_EVENT' });
      },
      { tasks },
    );
    expect(order).toEqual(['c', 'a', 'b']);
  });

  test('a node that swallows an abort does not keep the run going', async () => {
    const stubborn = defineNode({
      type: 'stubborn',
      schema: z.object({ steps: stepList() }),
      async execute({ steps }, { executor }) {
        await executor.execute(steps).catch(() => {});
      },
    });
    const run = await runSteps(
      [{ type: 'stubborn', steps: [{ type: 'while', test: always, steps: [] }] }, log('after')],
      { nodes: [stubborn], limits: { maxSteps: 20 } },
    );
    expect([run.status, run.log]).toEqual(['aborted', []]);
  });
});
