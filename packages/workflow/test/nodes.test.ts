import { describe, expect, test } from 'vitest';
import { action, always, test as is, log, logOf, messages, never, runSteps } from './helpers.js';

test('a run has the documented shape', async () => {
  const letter = action('letter', async ({ addFile, respond }) => {
    await addFile({ name: '../Zoë?.txt', contentType: 'text/plain', data: 'Hi' });
    respond({ type: 'redirect', url: '/thanks' });
  });
  const run = await runSteps(
    [{ id: 'a', type: 'letter' }, { type: 'change-state', state: 'done' }, log('[%name%]')],
    {
      nodes: [letter],
      states: ['new', 'done'],
      values: { name: 'Ada' },
    },
  );
  expect(run).toMatchObject({
    status: 'succeeded',
    record: {
      processId: expect.any(String),
      state: 'done',
      values: { name: 'Ada' },
      attributes: {},
    },
    files: [{ nodeId: 'a', name: '_Zoë_.txt', contentType: 'text/plain' }],
    log: [{ level: 'info', message: 'Ada' }],
    response: { type: 'redirect', url: '/thanks' },
  });
  expect(run.error).toBeUndefined();
  expect(Buffer.from(await run.files[0].bytes()).toString()).toBe('Hi');
});

test('inactive nodes are skipped, with all that is in them', async () => {
  const steps = [
    { type: 'sequence', active: false, steps: [log('a')] },
    { type: 'return', active: false },
    { type: 'empty' },
    log('b'),
  ];
  expect(await logOf(steps)).toEqual(['b']);
});

test('a submitted placeholder stays text', async () => {
  const steps = [{ type: 'set-value', field: 'copy', value: '[%typed%]' }, log('[%copy%]')];
  expect(await logOf(steps, { values: { typed: '[%$PROCESS_ID%]' } })).toEqual(['[%$PROCESS_ID%]']);
});

test('templates, translations and system names are at hand', async () => {
  const file = {
    name: 'Club',
    locale: 'de-CH',
    states: ['new'],
    templates: { bye: '[%$I18N.bye%], [%name%]' },
    translations: { de: { bye: 'Tschüss' } },
  };
  expect(
    await logOf([log('[%$$bye%] [%$PROJECT_NAME%] [%$STATUS_NAME%]')], {
      ...file,
      values: { name: 'Ada' },
    }),
  ).toEqual(['Tschüss, Ada Club new']);
});

test('an unknown type fails when it is reached', async () => {
  const run = await runSteps([log('a'), { type: 'nope' }]);
  expect([run.status, run.error.code, messages(run)]).toEqual([
    'failed',
    'HANDLER_NOT_FOUND',
    ['a'],
  ]);
});

describe('switch', () => {
  const steps = [
    {
      type: 'switch',
      value: '[%n%]',
      cases: [
        { test: { op: 'greater', right: '1' }, steps: [log('>1')] },
        { test: { op: 'greater', right: '2' }, steps: [log('>2')] },
        { test: is('[%other%]', 'not-empty'), steps: [log('other')] },
      ],
      default: [log('default')],
    },
  ];

  test.each([
    [{ n: 3 }, ['>1', '>2']],
    [{ n: 2 }, ['>1']],
    [{ n: 0, other: 'x' }, ['other']],
    [{ n: 0 }, ['default']],
  ])('%j runs %j', async (values, expected) => {
    expect(await logOf(steps, { values })).toEqual(expected);
  });
});

describe('loops', () => {
  const body = [log('[%$l.CURRENT.index%]')];

  test('while tests first; do-until tests after, with the number of finished rounds', async () => {
    const loop = (type, condition) =>
      logOf([{ id: 'l', type, test: condition, steps: body }, log('=[%$l.RESULT%]')]);
    expect(await loop('while', is('[%$l.CURRENT.index%]', 'less', '2'))).toEqual(['0', '1', '=2']);
    expect(await loop('do-until', is('[%$l.CURRENT.index%]', 'equal', '2'))).toEqual([
      '0',
      '1',
      '=2',
    ]);
    expect(await loop('while', never)).toEqual(['=0']);
    expect(await loop('do-until', always)).toEqual(['0', '=1']);
  });

  test.each([
    [{ items: ['a', '[%one%]'] }, ['a', 'x, y']],
    [{ items: '[%list%]' }, ['p', 'q']],
    [{ items: '[%one%]' }, ['x, y']],
    [{ items: '[%one%],,z', separator: ',' }, ['x', 'y', 'z']],
    [{ items: '[%missing%]' }, []],
  ])('for-each over %j', async (source, expected) => {
    const steps = [{ id: 'l', type: 'for-each', ...source, steps: [log('[%$l.CURRENT.item%]')] }];
    expect(await logOf(steps, { values: { one: 'x, y', list: ['p', 'q'] } })).toEqual(expected);
  });

  test('over rows, each field stands for its value in the row', async () => {
    const steps = [
      {
        id: 'l',
        type: 'for-each',
        rows: ['child', 'age'],
        steps: [log('[%child%]/[%$l.CURRENT.item.age%]/[%parent%]')],
      },
    ];
    expect(
      await logOf(steps, { values: { child: ['Kim', 'Lou'], age: '7', parent: 'Ada' } }),
    ).toEqual(['Kim/7/Ada', 'Lou//Ada']);
  });

  test('over the files of nodes and upload fields', async () => {
    const nodes = [
      action('make', ({ addFile }) =>
        addFile({ name: 'made.txt', contentType: 'text/plain', data: 'made' }),
      ),
      action('show', async ({ filesOf, readFile, log }) => {
        for (const file of filesOf(['l']))
          log('info', Buffer.from(await readFile(file)).toString());
      }),
    ];
    const steps = [
      { id: 'm', type: 'make' },
      {
        id: 'l',
        type: 'for-each',
        files: ['m', 'photo'],
        steps: [log('[%$l.CURRENT.item.name%]'), { type: 'show' }],
      },
    ];
    const files = [{ fieldName: 'photo', fileName: '照片.png', data: 'sent' }];
    expect(await logOf(steps, { nodes, files })).toEqual(['made.txt', 'made', '照片.png', 'sent']);
  });

  test('a break outside any loop ends the task with a warning', async () => {
    const run = await runSteps([{ type: 'break' }, log('after')]);
    expect(run.log).toEqual([
      { level: 'warning', message: expect.stringContaining('outside a loop') },
    ]);
  });
});

describe('try', () => {
  const fail = (code) => ({
    id: code.toLowerCase(),
    type: 'throw',
    code,
    message: 'No [%name%]',
    data: { who: '[%name%]' },
  });

  test('a catch block reads the error, and so do later steps', async () => {
    const steps = [
      {
        type: 'try',
        steps: [fail('FULL')],
        catch: [
          log(
            '[%$CURRENT_ERROR_CODE%] [%$CURRENT_ERROR_MESSAGE%] [%$CURRENT_ERROR.who%] [%$CURRENT_ERROR_NODE_ID%]',
          ),
        ],
      },
      log(
        '[%$CURRENT_ERROR_CODE%]|[%$LAST_ERROR_CODE%] [%$full.SUCCESS%] [%$full.ERROR.data.who%]',
      ),
    ];
    expect(await logOf(steps, { values: { name: 'Ada' } })).toEqual([
      'FULL No Ada Ada full',
      '|FULL false Ada',
    ]);
  });

  test('nested catch blocks see the errors as a stack', async () => {
    const inner = {
      type: 'try',
      steps: [fail('B')],
      catch: [log('[%$CURRENT_ERROR_CODE%][%$CURRENT_ERROR_CODE(1)%]')],
    };
    expect(
      await logOf([
        { type: 'try', steps: [fail('A')], catch: [inner, log('[%$CURRENT_ERROR_CODE%]')] },
      ]),
    ).toEqual(['BA', 'A']);
  });

  test('with no catch the error goes on, after finally', async () => {
    const run = await runSteps([
      { type: 'try', steps: [fail('A')], finally: [log('finally')] },
      log('after'),
    ]);
    expect([run.status, run.error.code, messages(run)]).toEqual(['failed', 'A', ['finally']]);
  });
});
