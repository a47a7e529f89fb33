import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { example, project, workflowWith } from './command.js';

const letter = readFileSync(example('letter.docx'));
const data = '{ "tfName": "Zoë" }';

test('--json prints the run, and nothing else', async () => {
  const { formstage, path } = project();
  const { code, stdout, stderr } = await formstage([
    'run',
    example('workflow.yaml'),
    '--data',
    example('submission.json'),
    '--json',
  ]);
  const run = JSON.parse(stdout);
  expect([code, run.status, run.record.state]).toEqual([0, 'succeeded', 'approved']);
  expect(run.files).toMatchObject([{ nodeId: 'letter', name: 'Welcome Zoë Lindqvist.docx' }]);
  expect(readFileSync(path(run.files[0].path)).length).toBe(run.files[0].size);
  expect(readFileSync(/saved as (.*\.eml)/.exec(stderr)[1], 'utf8')).toContain('zoe@example.org');
});

test('reads files as Windows saves them, and data from the standard input', async () => {
  const source = workflowWith('{ type: log, message: "Grüße, [%tfName%]" }').replaceAll(
    '\n',
    '\r\n',
  );
  const { formstage } = project({ 'w.yaml': Buffer.from(source, 'latin1') });
  const { stdout } = await formstage('run w.yaml --data -', {
    input: Buffer.from(`\ufeff${data}`, 'utf16le'),
  });
  expect(stdout).toBe('info: Grüße, Zoë\nThe run succeeded.\n');
});

test('passes on the button, uploads and plug-ins', async () => {
  const { formstage } = project({
    'w.yaml': workflowWith(
      '{ type: log, message: "[%xf-action%] [%photo%]" }',
      '{ type: shout, message: a }',
    ),
    'd.json': data,
    'in/me.png': '',
    'p.mjs': `import { builtInNodes } from ${JSON.stringify(new URL('../../workflow/dist/index.js', import.meta.url))};
      const log = builtInNodes.find(({ type }) => type === 'log');
      export const nodes = [{ ...log, type: 'shout', execute: ({ message }, { log }) => log('error', message.toUpperCase()) }];`,
  });
  const { stdout } = await formstage(
    'run w.yaml --data d.json --button send --upload photo=in/me.png --plugin p.mjs',
  );
  expect(stdout).toContain('info: send me.png\nerror: A\n');
});

test('no file replaces another, or its template, or leaves the folder', async () => {
  const steps = [
    '{ type: fill-word, template: a.docx }',
    '{ type: fill-word, template: a.docx, fileName: A }',
    '{ type: fill-word, template: a.docx, fileName: "[%tfName%]" }',
  ];
  const { formstage, path } = project({
    'in/w.yaml': workflowWith(...steps),
    'in/a.docx': letter,
    'd.json': '{ "tfName": "../up" }',
  });
  await formstage('run in/w.yaml --data d.json --out in');
  expect(readdirSync(path('in')).sort()).toEqual([
    'A (3).docx',
    expect.stringMatching(/^_+up\.docx$/),
    'a (2).docx',
    'a.docx',
    'w.yaml',
  ]);
  expect(readFileSync(path('in/a.docx'))).toEqual(letter);
});

test('a write that fails leaves nothing behind', async () => {
  const { formstage, path } = project({
    'w.yaml': workflowWith('{ type: fill-word, template: a.docx }'),
    'a.docx': letter,
    'd.json': data,
    'out/a.docx/kept': '',
  });
  const { code, stderr } = await formstage('run w.yaml --data d.json');
  expect([code, readdirSync(path('out'))]).toEqual([1, ['a.docx']]);
  expect(stderr).toContain('it is a folder');
});

test('a misspelt name in the data is a warning', async () => {
  const { formstage } = project({
    'w.yaml': workflowWith('{ type: empty }'),
    'd.json': '{ "tfNmae": "" }',
  });
  expect(await formstage('run w.yaml --data d.json')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('"tfNmae" is not among'),
  });
});

test('submitted text cannot steer the terminal', async () => {
  const { formstage } = project({
    'w.yaml': workflowWith('{ type: log, message: "[%tfName%]" }'),
    'd.json': '{ "tfName": "\\u001b[2J" }',
  });
  expect((await formstage('run w.yaml --data d.json')).stdout).toContain('info: \\x1b[2J');
});

test.each([
  ['run throws.yaml --data d.json', 1, 'throws.yaml:6:9: The run failed: Full [FULL]'],
  ['run lost.yaml --data d.json', 1, 'Cannot read "lost.docx": there is no such file'],
  [
    'run typo.yaml --data d.json',
    2,
    'typo.yaml:6:17: error: There is no node type "lgo". Did you mean "log"?',
  ],
  ['run d.json --data d.json', 2, 'd.json:1:3: Unknown key "tfName".'],
  ['run throws.yaml --data bad.json', 2, 'bad.json:2:'],
  ['run none.yaml --data d.json', 2, 'Cannot read none.yaml: there is no such file or folder.'],
  ['run throws.yaml', 2, "required option '--data <file>'"],
  ['run throws.yaml --data d.json --plugin none.mjs', 2, 'Cannot load the plug-in none.mjs'],
  ['rnu', 2, 'Did you mean run?'],
  ['', 2, 'Usage: formstage'],
])('"%s" exits with %i', async (args, code, message) => {
  const result = await project({
    'throws.yaml': workflowWith('{ type: throw, code: FULL, message: Full }'),
    'lost.yaml': workflowWith('{ type: fill-word, template: lost.docx }'),
    'typo.yaml': workflowWith('{ type: lgo }'),
    'd.json': data,
    'bad.json': '{\n"a": "b',
  }).formstage(args);
  expect(result).toMatchObject({ code, stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});
