import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import {
  acceptsValue,
  descriptors as d,
  defaultValueOf,
  defineAction,
  defineNode,
  describeValue,
  descriptorToJsonSchema,
  intersectDescriptors,
  NodeError,
  noResults,
  stepList,
} from '../src/index.js';
import { action, log, messages, runSteps } from './helpers.js';

const key = fc.constantFrom('a', 'b');
const { descriptor, value } = fc.letrec((tie) => ({
  descriptor: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(
      d.any,
      d.void,
      d.null,
      d.boolean,
      d.integer,
      d.float,
      d.string,
      d.largeString,
      d.const(1),
      d.const('x'),
    ),
    tie('descriptor').map(d.list),
    tie('descriptor').map(d.map),
    fc.array(tie('descriptor'), { maxLength: 2 }).map((items) => d.tuple(...items)),
    fc.array(tie('descriptor'), { maxLength: 3 }).map((options) => d.union(...options)),
    fc
      .tuple(fc.dictionary(key, tie('descriptor')), fc.subarray(['a', 'b']))
      .map(([fields, optional]) => d.record(fields, { optional })),
  ),
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(null, true, 0, 1, 1.5, '', 'x'),
    fc.array(tie('value'), { maxLength: 2 }),
    fc.dictionary(key, tie('value')),
  ),
}));
const values = fc.array(value, { minLength: 30, maxLength: 30 });

test('an intersection accepts just what both accept', () => {
  fc.assert(
    fc.property(descriptor, descriptor, values, (a, b, samples) => {
      const both = intersectDescriptors(a, b);
      for (const sample of [...samples, defaultValueOf(a), defaultValueOf(b)]) {
        if (sample === undefined) continue;
        expect(acceptsValue(both, sample)).toBe(acceptsValue(a, sample) && acceptsValue(b, sample));
      }
    }),
    { numRuns: 1000 },
  );
});

test('the JSON Schema accepts the same values', () => {
  const ajv = new Ajv2020();
  fc.assert(
    fc.property(descriptor, values, (described, samples) => {
      const validate = ajv.compile(descriptorToJsonSchema(described));
      for (const sample of samples) expect(validate(sample)).toBe(acceptsValue(described, sample));
    }),
    { numRuns: 200 },
  );
});

test('a descriptor has a default value and a short form', () => {
  const row = d.record(
    { id: d.integer, tags: d.list(d.string), at: d.tuple(d.float, d.const('m')) },
    { optional: ['tags'] },
  );
  expect(defaultValueOf(row)).toEqual({ id: 0, at: [0, 'm'] });
  expect(describeValue(row)).toBe('{ id: integer, tags?: list<string>, at: [float, "m"] }');
});

describe('the engine ignores what does not fit, and warns', () => {
  const warnings = (run) =>
    run.log.filter(({ level }) => level === 'warning').map(({ message }) => message);

  test('a result must fit the general and the refined descriptor', async () => {
    const give = defineAction({
      type: 'give',
      schema: z.object({ value: z.unknown(), whole: z.boolean() }),
      results: { success: d.union(d.float, d.string) },
      refineResults: ({ whole }) => ({ success: whole ? d.integer : d.any }),
      execute: ({ value }) => value,
    });
    const steps = [
      [1.5, false],
      [1.5, true],
      [true, false],
    ].flatMap(([value, whole], index) => [
      { id: `g${index}`, type: 'give', value, whole },
      log(`=[%$g${index}.RESULT%]`),
    ]);
    expect(messages(await runSteps(steps, { nodes: [give] }))).toEqual([
      '=1.5',
      'Ignored the result of "g1": it does not fit integer.',
      '=',
      'Ignored the result of "g2": it does not fit float | string.',
      '=',
    ]);
  });

  test('a result that is not JSON', async () => {
    expect(
      warnings(
        await runSteps([{ id: 'g', type: 'give' }], { nodes: [action('give', () => new Map())] }),
      ),
    ).toEqual(['Ignored the result of "g": it is not JSON.']);
  });

  test('errors, soft errors, always, files and attachments', async () => {
    const results = {
      errors: { FULL: d.integer },
      softErrors: { SLOW: d.void },
      always: d.string,
      files: { extensions: ['pdf'], maxCount: 1 },
      attachments: { maxCount: 0 },
    };
    const give = async ({ softError, setAlways, addFile, record }) => {
      softError('SLOW', 'slow');
      softError('ODD', 'odd');
      setAlways(1);
      for (const name of ['a.txt', 'b.PDF', 'c.pdf']) {
        const file = await addFile({ name, contentType: 'text/plain', data: '' });
        if (name === 'c.pdf') record.attach(file);
      }
    };
    const nodes = [
      action('give', give, { results }),
      action('fail', () => Promise.reject(new NodeError('FULL', 'full', { data: 'x' })), {
        results,
      }),
    ];
    const run = await runSteps(
      [
        { id: 'g', type: 'give' },
        log('[%$g.SOFT_ERRORS[*].code%]|[%$g.ALWAYS%]|[%$g.ATTACHMENTS%]'),
        { id: 'f', type: 'fail' },
      ],
      { nodes },
    );
    expect(warnings(run).map((warning) => /Ignored (.*) of "/.exec(warning)[1])).toEqual([
      'the "always" value',
      'the soft error ODD',
      'the file "a.txt"',
      'the file "c.pdf"',
      'the file "c.pdf"',
      'the error data',
    ]);
    expect(messages(run)).toContain('SLOW||');
    expect(run.files.map(({ name }) => name)).toEqual(['b.PDF']);
    expect(run.tasks[0].error).toMatchObject({ code: 'FULL', data: undefined });
  });

  test('the current value, files and attachments', async () => {
    const offer = defineNode({
      type: 'offer',
      schema: z.object({ steps: stepList() }),
      results: noResults,
      execute({ steps }, { setCurrent, record: { attachments }, executor }) {
        setCurrent({ value: 1, files: attachments, attachments });
        return executor.attemptToExecute(steps);
      },
    });
    const files = [{ fieldName: 'f', fileName: 'a.txt', data: '' }];
    const run = await runSteps(
      [{ id: 'o', type: 'offer', steps: [log('=[%$o.CURRENT%][%$o.FILES%][%$o.ATTACHMENTS%]')] }],
      { nodes: [offer], files },
    );
    expect([warnings(run).length, messages(run).at(-1)]).toEqual([3, '=']);
  });
});
