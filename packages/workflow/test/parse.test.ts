import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@formstage/testing';
import { describe, expect, test } from 'vitest';
import { createEngine, decodeText, parseValues, parseWorkflow } from '../src/index.js';
import { action, catchError, messages } from './helpers.js';

const withSteps = (...lines) =>
  [
    'version: 1',
    'tasks:',
    '  - trigger: { type: submit }',
    '    steps:',
    ...lines.map((line) => `      ${line}`),
  ].join('\n');
const run = (source, values = {}) =>
  createEngine({ workflow: parseWorkflow(source) }).submit({ values });
const refusal = (source) => catchError(() => parseWorkflow(source, { fileName: 'w.yaml' }));

const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();
const savings = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => utf16be(`\ufeff${text}`),
  'UTF-16LE with no mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE with no mark': utf16be,
  'Windows-1252': (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'text with a mark': (text) => `\ufeff${text}`,
};

describe.each(Object.entries(savings))('saved as %s', (_, save) => {
  test('a workflow and its data give the same result', async () => {
    const source = withSteps('- type: log', '  message: |', '    Grüße, [%name%]', '    5 €');
    const values = parseValues(save('{\n"name": "Zoë €"\n}'));
    expect(messages(await run(save(source), values))).toEqual(['Grüße, Zoë €\n5 €\n']);
  });

  test('a mistake is in the same place', () => {
    expect(refusal(save(withSteps('- { type: log, mesage: ä }'))).message).toContain(
      'w.yaml:5:22: Unknown key "mesage". Did you mean "message"?',
    );
  });
});

test('a stray byte does not garble UTF-8, and a chance sequence does not garble Windows-1252', () => {
  expect(decodeText(Buffer.concat([Buffer.from('Zoë 照 '), Buffer.from([0xe9])]))).toBe('Zoë 照 é');
  expect(decodeText(Buffer.from('\x84Gru\xdf\x93', 'latin1'))).toBe('„Gruß“');
});

test('decodeText reads nothing as nothing', () => {
  expect(decodeText(new Uint8Array())).toBe('');
});

test('JSON indented with tabs is read', async () => {
  const steps = [{ type: 'log', message: 'a\u2028"b"' }];
  const source = JSON.stringify(
    { version: 1, tasks: [{ trigger: { type: 'submit' }, steps }] },
    null,
    '\t',
  );
  expect(messages(await run(source))).toEqual(['a\u2028"b"']);
});

test('where text is expected, a bare scalar is the text that was typed', async () => {
  const typed = ['007', '1.50', '1e3', '0x1F', 'True', '12345678901234567890', 'null'];
  const source = withSteps(
    ...typed.map((text) => `- { type: log, message: ${text} }`),
    '- type: if',
    '  test: { all: [{ not: { left: "7", op: equal, right: 007 } }] }',
    '  then: [{ type: for-each, id: n, items: [01, 02], steps: [{ type: log, message: "[%$n.CURRENT.item%]" }] }]',
  );
  expect(messages(await run(source))).toEqual([...typed, '01', '02']);
});

test('anchors and merge keys work', async () => {
  const source = withSteps(
    '- &hello { type: log, message: 007 }',
    '- *hello',
    '- { <<: *hello, level: error }',
  );
  expect((await run(source)).log).toEqual(
    ['info', 'info', 'error'].map((level) => ({ level, message: '007' })),
  );
});

test('an object is read without being changed', async () => {
  const source = {
    version: 1,
    tasks: [{ trigger: { type: 'submit' }, steps: [{ type: 'log', message: 18 }] }],
  };
  const before = structuredClone(source);
  expect(messages(await run(source))).toEqual(['18']);
  expect(source).toEqual(before);
});

test.each([
  [withSteps('- { type: log }'), 'w.yaml:5:9: "message" is missing.'],
  [
    withSteps('- { type: log, message: a, level: eror }'),
    '5:41: "level" cannot be "eror". Did you mean "error"?',
  ],
  [withSteps('- { type: log, message: a, message: b }'), '5:34: The key "message" is given twice.'],
  [withSteps('- type: log', '  message: [%name%]'), 'Put a text with a placeholder in quotes'],
  [withSteps('- log'), '5:9: A step must be a set of keys with a "type".'],
  [withSteps('- { type: empty, id: TRIGGER }'), '"TRIGGER" is a system name'],
  [withSteps('- { type: empty, id: a.b }'), 'placeholders could not name it'],
  [withSteps('- { type: empty, retry: { attempts: 2 } }'), 'Unknown key "retry".'],
  [
    withSteps('- { type: log, message: a, timeoutMs: soon }'),
    '"timeoutMs" must be a number, not "soon".',
  ],
  [withSteps('- { type: if, test: { left: a, op: equals, right: b } }'), 'Did you mean "equal"?'],
  [withSteps('- { type: if, test: { left: a, op: equal } }'), 'needs a "right"'],
  [withSteps('- { type: for-each, steps: [] }'), 'exactly one of "items", "rows" and "files"'],
  [
    withSteps('- { type: switch, cases: [{ test: { op: empty }, steps: [] }] }'),
    'A switch needs a "value"',
  ],
  ['version: 2\ntasks: []', 'w.yaml:1:10: This release reads workflow files of version 1, not 2.'],
  ['tasks: []', 'needs "version: 1"'],
  ['version: 1\nlocale: no such\ntasks: []', 'language tag'],
  ['version: 1\ntasks:\n\t- a', 'Indent with spaces.'],
  ['```yaml\nversion: 1\n```', 'Remove the lines with ```'],
  ['version:\u00a01\ntasks: []', 'no-break space'],
  ['// saved\n{ "version": 1 }\n: x', 'Remove the comment'],
  ['name: Note: this', 'Put a text with ": " in quotes'],
  ['version: 1\n---\nversion: 1', 'more than one YAML document'],
  ['', 'The file must be a set of keys and values, not empty.'],
  ['PK\x03\x04\0\0', 'binary file'],
])('refuses %j', (source, message) => {
  expect(refusal(source)).toMatchObject({
    name: 'SourceError',
    message: expect.stringContaining(message),
  });
});

test('lists every mistake with its path and position', () => {
  const { code, problems } = refusal(
    withSteps('- { type: log }', '- { type: change-state, state: [] }'),
  );
  expect(code).toBe('INVALID_CONTENT');
  expect(problems).toMatchObject([
    { path: 'tasks[0].steps[0].message', position: { fileName: 'w.yaml', line: 5, column: 9 } },
    { path: 'tasks[0].steps[1].state', position: { line: 6, column: 38 } },
  ]);
});

describe('limits', () => {
  test('size', () => {
    expect(refusal('#'.repeat(17 * 2 ** 20)).code).toBe('SOURCE_TOO_LARGE');
  });

  test('nesting, and a circle', () => {
    const step = { type: 'sequence', steps: [] };
    step.steps.push(step);
    expect(
      refusal({ version: 1, tasks: [{ trigger: { type: 'submit' }, steps: [step] }] }).code,
    ).toBe('SOURCE_TOO_LARGE');
    expect(refusal('['.repeat(100_000)).name).toBe('SourceError');
  });

  test('a test may be nested up to the limit', async () => {
    const nested = (depth) => {
      const condition = Array.from({ length: depth }).reduce((not) => ({ not }), {
        left: '',
        op: 'empty',
      });
      const steps = [{ type: 'if', test: condition, then: [{ type: 'log', message: 'yes' }] }];
      return { version: 1, tasks: [{ trigger: { type: 'submit' }, steps }] };
    };
    expect(messages(await run(nested(590)))).toEqual(['yes']);
    expect(refusal(nested(600)).code).toBe('SOURCE_TOO_LARGE');
  });

  test('aliases that multiply', () => {
    const levels = Array.from(
      { length: 12 },
      (_, level) => `a${level + 1}: &a${level + 1} [${`*a${level},`.repeat(9)}]`,
    );
    expect(refusal(['a0: &a0 [x]', ...levels].join('\n')).message).toMatch(/alias/i);
  });
});

test('two definitions cannot share a type', () => {
  expect(
    catchError(() => parseWorkflow(withSteps(), { nodes: [action('log', () => {})] })).code,
  ).toBe('REPEATED_TYPE');
});

describe('resources', () => {
  const bytes = new Uint8Array([1]);

  test('come from beside the file, a folder, an object or a function', async () => {
    const folder = temporaryFolder();
    writeFileSync(join(folder, 'a.bin'), bytes);
    for (const options of [
      { fileName: join(folder, 'w.yaml') },
      { resources: folder },
      { resources: { 'a.bin': bytes } },
      { resources: async (name) => (name === 'a.bin' ? bytes : Promise.reject(new Error('gone'))) },
    ]) {
      const workflow = parseWorkflow(withSteps(), options);
      expect([...(await workflow.readResource('a.bin'))]).toEqual([1]);
      await expect(workflow.readResource('constructor')).rejects.toMatchObject({
        code: 'RESOURCE_NOT_FOUND',
      });
    }
  });
});

describe('parseValues', () => {
  test('a JSON number never becomes text that a locale reads otherwise', () => {
    expect([parseValues('{"a":1.500}'), parseValues('a: 1.500')]).toEqual([
      { a: 1.5 },
      { a: '1.500' },
    ]);
  });

  test('keeps what a number would lose', () => {
    expect(parseValues('zip: 01067\nprice: 1.50\nage: 18\nok: true\nrows: [007, b]')).toEqual({
      zip: '01067',
      price: '1.50',
      age: 18,
      ok: true,
      rows: ['007', 'b'],
    });
  });

  test.each([
    ['{ "a": { "b": 1 } }', 'd.json:1:8: "a" must be text'],
    ['[1]', 'must hold field names'],
    ['{ "a": "b', 'd.json:1:10:'],
  ])('refuses %s', (source, message) => {
    expect(() => parseValues(source, { fileName: 'd.json' })).toThrow(message);
  });
});
