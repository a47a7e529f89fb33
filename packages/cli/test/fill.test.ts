import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { describeWithPrograms } from '@formstage/testing';
import { describe, expect, test } from 'vitest';
import { docx, field, merge, p } from '../../word-fill/test/support/build.js';
import { open, pdfText } from '../../word-fill/test/support/read.js';
import { bin, example, project } from './command.js';

const template = docx(p(field('firstName'), '|', field('id')));

/** Runs `fill` into the folder `out`, and reads what is there. */
async function fill(name, data, more = '', files = {}) {
  const { formstage, path } = project({
    't.docx': template,
    ...(name !== '-' && { [name]: data }),
    ...files,
  });
  const result = await formstage(`fill t.docx --data ${name} --out out ${more}`, {
    input: name === '-' ? data : '',
  });
  const names = existsSync(path('out')) ? readdirSync(path('out')).sort() : [];
  const read = (file) => readFileSync(path(`out/${file}`));
  const texts = names.map((file) =>
    file.endsWith('.pdf') ? pdfText(read(file)).trim() : open(read(file)).paragraphs()[0],
  );
  return { ...result, names, texts };
}

describe('the same rows, however they were saved', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.for([
    ['a.csv', 'firstName,id\nZoë €,007\n"Lou, ""L""\nx",1.50\n'],
    [
      'a.csv',
      '\ufeffMembers, 2026;;\r\n;;\r\n First Name ;ID;note\r\nZoë €;007;\r\n;;\r\n\r\n"Lou, ""L""\r\nx";1.50;5" disk\r\n',
    ],
    ['a.txt', utf16('\ufeffFIRST_NAME\tid\r\nZoë €\t007\r\n"Lou, ""L""\nx"\t1.50')],
    [
      'a.csv',
      Buffer.from('sep=;\rfirstName;id\rZo\xeb \x80;"=""007"""\r"Lou, ""L""\rx";1.50\r', 'latin1'),
    ],
    [
      'a.json',
      '[\n{"firstName":"Zoë €","id":"007"},\n{"firstName":"Lou, \\"L\\"\\nx","id":1.50,"x":{"a":["]"]}},\n]',
    ],
    [
      '-',
      utf16(
        '{"firstName":"Zoë €","id":007}\r\n\r\n{"firstName":"Lou, \\"L\\"\\nx","id":1.50}\r\n',
      ).swap16(),
    ],
  ])('%s (%#)', async ([name, data]) => {
    expect(await fill(name, data)).toMatchObject({
      code: 0,
      stderr: '',
      names: ['t-1.docx', 't-2.docx'],
      texts: ['Zoë €|007', 'Lou, "L"\nx|1.50'],
    });
  });
});

test('columns with one header are a repeated field', async () => {
  expect((await fill('a.csv', 'firstName,id,id,id\nAda,1,2,\n')).texts).toEqual(['Ada|1,2']);
});

test('a line in another encoding does not garble the rest, and a note below the table is no row', async () => {
  const data = Buffer.concat([
    Buffer.from('firstName,id,x\nZoë,1,\n'),
    Buffer.from('René,2,\nTotal: 2', 'latin1'),
  ]);
  expect(await fill('a.csv', data)).toMatchObject({
    texts: ['Zoë|1', 'René|2'],
    stderr: expect.stringContaining('row 4: error: It has one cell'),
  });
});

test('no row replaces another, or leaves the folder', async () => {
  const { names, texts } = await fill(
    'a.csv',
    'firstName,id\nAda,1\nADA,2\n../x,3\nAda (2),4\n',
    '--name [%firstName%]',
  );
  expect(names).toEqual([
    'ADA (2).docx',
    'Ada (2) (2).docx',
    'Ada.docx',
    expect.stringMatching(/^_+x\.docx$/),
  ]);
  expect(texts).toEqual(['ADA|2', 'Ada (2)|4', 'Ada|1', '../x|3']);
});

test.each([
  [
    'a.csv',
    'firstName,id\nAda,1\n"Bob,2\nCy,3,4\n"Di",5\n',
    ['row 3: error: A quote', 'row 4: error: It has 3 cells'],
  ],
  [
    'a.jsonl',
    '{"firstName":"Ada","id":1}\n{"firstName":\n{"id":2}\n{"firstName":"Di","id":5}',
    ['line 2: error:', 'line 3: error: There is no value'],
  ],
  [
    'a.json',
    '[{"firstName":"Ada","id":1},\n7,\n{"firstName":"Di","id":5},\n{"id',
    ['item 2 (line 2): error:', 'item 4 (line 4): error: The file ends'],
  ],
])('the bad rows of %s are reported, and the rest go on', async (name, data, messages) => {
  const { code, stderr, texts } = await fill(name, data, '--strict');
  expect([code, texts]).toEqual([1, ['Ada|1', 'Di|5']]);
  for (const message of [...messages, '2 of 4 rows failed']) expect(stderr).toContain(message);
});

test.each([
  ['a.csv', 'firstName,id\nAda,1\nBob,2'],
  ['a.json', '{"firstName":"Ada","id":1}'],
])('under --strict, a name with no value writes nothing from %s', async (name, data) => {
  expect(await fill(name, data, '--name [%nmae%] --strict')).toMatchObject({
    code: 1,
    names: [],
    stderr: expect.stringContaining('no value for "[%nmae%]" in the file name'),
  });
});

test('one file name takes one row, and is refused for several', async () => {
  const { formstage, path } = project({
    't.docx': template,
    '1.csv': 'firstName,id\nAda,1',
    '2.csv': 'firstName,id\nAda,1\nBob,2',
  });
  const { code, stderr } = await formstage('fill t.docx --data 2.csv --out one.docx');
  expect([code, existsSync(path('one.docx'))]).toEqual([2, false]);
  expect(stderr).toContain('several rows');
  await formstage('fill t.docx --data 1.csv --out one.docx');
  expect(open(readFileSync(path('one.docx'))).paragraphs()).toEqual(['Ada|1']);
});

test('comments may stand above a JSON list, and count as lines', async () => {
  const data = '// members [2026]\n# a, b\n/* c\nd */\n[{"firstName":"Ada","id":1},\n7]';
  expect(await fill('a.json', data)).toMatchObject({
    texts: ['Ada|1'],
    stderr: expect.stringMatching(/^item 2 \(line 6\): error/),
  });
});

test("text is read by the workflow's locale, and a JSON number is not", async () => {
  const { texts } = await fill('a.json', '[{"a":1.125},{"a":"1.125"}]', '--workflow w.yaml', {
    't.docx': docx(p(merge('a \\# 0.00'))),
    'w.yaml': 'version: 1\nlocale: de\ntasks: [{ trigger: { type: submit }, steps: [] }]',
  });
  expect(texts).toEqual(['1.13', '1125.00']);
});

test('--locale says it without a workflow', async () => {
  const { texts } = await fill('a.json', '[{"a":1.500},{"a":"1.500"}]', '--locale de', {
    't.docx': docx(p(merge('a \\# 0.00'))),
  });
  expect(texts).toEqual(['1.50', '1500.00']);
});

test('rows cross the pieces in which a file is read, and a warning is not repeated for each', async () => {
  const rows = Array.from(
    { length: 30 },
    (_, index) => `"é${index}\r\n","${'ü\r\n'.repeat(900)}"\r\n`,
  );
  const { texts, stderr } = await fill('a.csv', `firstName,note\r\n${rows.join('')}`);
  expect(texts.toSorted()).toEqual(rows.map((_, index) => `é${index}|`).sort());
  expect(stderr).toBe('row 2: warning: There is no value for "id".\n…and 29 more warnings.\n');
});

test.each([
  [
    '--data a.csv --out out',
    'no header row that names a field of the template, such as firstName, id',
  ],
  ['--data empty.json --out out', 'no rows'],
  ['--data t.docx --out out', 'Save it as CSV'],
  ['--data one.json --out t.docx', 'would be replaced'],
  ['--data one.json --out a.docx --pdf', 'does not go with'],
  ['--data one.json --out a.docx --allow-address intranet', 'IP address'],
])('%s is a wrong call', async (args, message) => {
  const { formstage } = project({
    't.docx': template,
    'a.csv': 'x,y\n1,2',
    'empty.json': '[]',
    'one.json': '{}',
  });
  expect(await formstage(`fill t.docx ${args}`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

test('a template that is no Word file is unreadable input', async () => {
  const { code, stderr } = await fill('a.json', '{}', '', { 't.docx': 'text' });
  expect([code, stderr]).toEqual([2, expect.stringContaining('not a Word document')]);
});

test('one set of values makes one document, with the select options of a workflow', async () => {
  const { formstage, path } = project();
  const inputs = [
    example('letter.docx'),
    '--data',
    example('submission.json'),
    '--workflow',
    example('workflow.yaml'),
  ];
  const { code, stderr } = await formstage(['fill', ...inputs, '--out', 'a/b.docx']);
  expect([code, stderr]).toEqual([0, expect.not.stringContaining('options')]);
  expect(open(readFileSync(path('a/b.docx'))).paragraphs()).toContain('Dear Zoë Lindqvist,');
});

test('without LibreOffice, --pdf says once what to install', async () => {
  const { formstage } = project({ 't.docx': template, 'a.csv': 'firstName,id\na,1\nb,2' });
  const { code, stderr } = await formstage('fill t.docx --data a.csv --out out --pdf', {
    env: { FORMSTAGE_SOFFICE: '/nowhere' },
  });
  expect([code, stderr.match(/apt install/g)]).toEqual([1, ['apt install']]);
});

describeWithPrograms(['soffice', 'pdftotext'], 'with LibreOffice', () => {
  test('--pdf writes a PDF for each row', async () => {
    expect(await fill('a.csv', 'firstName,id\nAda,1\nBob,2', '--pdf')).toMatchObject({
      code: 0,
      names: ['t-1.pdf', 't-2.pdf'],
      texts: ['Ada|1', 'Bob|2'],
    });
  });
});

describeWithPrograms(['script'], 'on a terminal', () => {
  test('a bar shows the progress', async () => {
    const { folder } = project({ 't.docx': template, 'a.csv': 'firstName,id\nAda,1\nBob,2' });
    const command = `"${process.execPath}" "${bin}" fill t.docx --data a.csv --out out`;
    const args =
      process.platform === 'linux'
        ? ['-qc', command, '/dev/null']
        : ['-q', '/dev/null', 'sh', '-c', command];
    const { stdout } = await promisify(execFile)('script', args, {
      cwd: folder,
      env: { ...process.env, TERM: 'xterm' },
    });
    expect(stdout).toMatch(/\[-+\] 0\/2.*\[#+\] 2\/2.*Wrote 2 documents/s);
  });
});
