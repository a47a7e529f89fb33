import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { describeWithPrograms, temporaryFolder } from '@formstage/testing';
import { afterAll, afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { compileTemplate } from '../src/index.js';
import { createOffice } from '../src/office.js';
import { checkbox, docx, dropDown, field, merge, p } from './support/build.js';
import { open, pdfText, structureFaults } from './support/read.js';
import { showcase } from './support/showcase.js';
import { schemaErrors } from './support/validate.js';

const letter = (text) => docx(p(text));
const unreadable = docx('<w:p></w:broken>');

/** Sends the converter's files to a folder of this test, which also marks its processes. */
function watch() {
  const folder = temporaryFolder();
  vi.stubEnv('TMPDIR', folder);
  const processes = (name = '') =>
    execFileSync('ps', ['-ww', '-eo', 'pid=,args='], { encoding: 'utf8' })
      .split('\n')
      .filter((line) => line.includes(folder) && line.includes(name))
      .map((line) => Number.parseInt(line, 10));
  return { folder, processes, leftovers: () => [...processes(), ...readdirSync(folder)] };
}

function start(options) {
  const office = createOffice(options);
  onTestFinished(() => office.close());
  return office;
}

async function expectOwnResults(office) {
  const calls = [letter('one'), unreadable, letter('two')].map((bytes) => office.toPdf(bytes));
  const outcomes = calls.map((call) =>
    call.then(
      (pdf) => pdfText(pdf).trim(),
      ({ code }) => code,
    ),
  );
  expect(await Promise.all(outcomes)).toEqual(['one', 'OFFICE_FAILED', 'two']);
}

afterEach(() => vi.unstubAllEnvs());

test('without LibreOffice the error says what to install', async () => {
  const error = {
    code: 'OFFICE_NOT_FOUND',
    message: expect.stringMatching(/nowhere.*apt install/),
  };
  await expect(start({ path: '/nowhere' }).toPdf(letter('a'))).rejects.toMatchObject(error);
  vi.stubEnv('FORMSTAGE_SOFFICE', '/nowhere');
  await expect(start().toPdf(letter('a'))).rejects.toMatchObject(error);
});

test('what is no Word file is refused, not printed', async () => {
  await expect(start().toPdf(Buffer.from('text'))).rejects.toMatchObject({
    code: 'NOT_A_WORD_FILE',
  });
});

describeWithPrograms(['soffice', 'pdftotext'], 'LibreOffice', () => {
  const office = createOffice();
  afterAll(() => office.close());

  test('a page with every function is valid, and prints', async () => {
    const template = await compileTemplate(showcase.template);
    const { bytes } = await template.fill(showcase.values, {
      fields: showcase.fields,
      strict: true,
    });
    expect(structureFaults(bytes)).toEqual([]);
    const [errors, pdf] = await Promise.all([schemaErrors(bytes), office.toPdf(bytes)]);
    expect(errors).toEqual([]);
    // To look at it: SHOWCASE_PDF=page.pdf
    if (process.env.SHOWCASE_PDF) writeFileSync(process.env.SHOWCASE_PDF, pdf);

    const text = pdfText(pdf).replace(/\s+/g, ' ');
    for (const shown of [
      'Header of Ada',
      'Basic plan',
      '.cf() ☒,☐',
      '("1") ☒',
      '("2") ☐',
      'Kim 7 Lou 9',
      'Basic Controls: Ada ☒',
      'Price: 5.00 €',
      '3. third ◦ nested 4. fourth a. lettered',
      'Boxed: Ada',
    ]) {
      expect(text).toContain(shown);
    }
    expect(text).not.toContain('REMOVED');
  });

  test('overlapping calls each get their own result, and a bad one fails alone', async () => {
    await expectOwnResults(office);
  });

  test('a Word 97 template keeps its help texts, merge instructions and lists', async () => {
    const folder = temporaryFolder();
    // LibreOffice cannot write such an instruction, so it is put into the file afterwards.
    const instruction = 'b.rep("x y"#"z") \\* Upper';
    const standIn = 'b'.repeat(instruction.length);
    const body = p(
      field('', { name: 'Text1', help: 'a.rep("1"#"Größe")' }),
      '|',
      merge(standIn),
      checkbox('', 'c.cb()'),
      dropDown('', 'x', 'y'),
    );
    writeFileSync(join(folder, 'old.docx'), docx(body));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    await promisify(execFile)(
      'soffice',
      [profile, '--headless', '--convert-to', 'doc', 'old.docx'],
      { cwd: folder },
    );

    const doc = readFileSync(join(folder, 'old.doc'));
    doc.write(instruction, doc.indexOf(standIn, 0, 'utf16le'), 'utf16le');
    const template = await compileTemplate(doc, { office });
    expect(template.fields.map(({ expression }) => expression)).toEqual([
      'a.rep("1"#"Größe")',
      'b.rep("x y"#"z")',
      'c.cb()',
      '',
    ]);
    const result = open((await template.fill({ a: '1', b: 'x y', c: 'on' })).bytes);
    expect(result.paragraphs()).toEqual(['Größe|Z']);
    expect(result.xml()).toContain('<w:checked w:val="1"/>');
    expect(result.xml()).toContain('<w:listEntry w:val="x"/><w:listEntry w:val="y"/>');
  });
});

describeWithPrograms(['soffice', 'pdftotext', 'ps'], 'the life of LibreOffice', () => {
  test('it stays warm, comes back after dying, and leaves nothing behind', async ({ skip }) => {
    const { folder, processes, leftovers } = watch();
    const office = start();
    await office.toPdf(letter('one'));
    const [first] = processes('soffice.bin');
    skip(!first && process.env.CI !== 'true', 'needs a Python with uno, such as python3-uno');
    await office.toPdf(letter('two'));
    expect(processes('soffice.bin')).toEqual([first]);

    const socket = `/tmp/OSL_PIPE_${process.getuid()}_${readdirSync(folder)[0]}`;
    expect(existsSync(socket)).toBe(true);
    process.kill(first, 'SIGKILL');
    expect(pdfText(await office.toPdf(letter('three')))).toContain('three');
    await office.close();
    expect(leftovers()).toEqual([]);
    expect(existsSync(socket)).toBe(false);
    await expect(office.toPdf(letter('late'))).rejects.toMatchObject({ code: 'OFFICE_CLOSED' });
  });

  test('without a Python for UNO it converts in batches, and stops when idle', async () => {
    const { leftovers } = watch();
    const office = start({ python: '/nowhere', idleMs: 1 });
    await expectOwnResults(office);
    await expect.poll(leftovers, { timeout: 60_000 }).toEqual([]);
  });
});

describeWithPrograms(['sh', 'ps'], 'a LibreOffice that misbehaves', () => {
  function standIn(script) {
    const path = join(temporaryFolder(), 'soffice');
    writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    return path;
  }

  describe.each([undefined, false])('with python: %s', (python) => {
    test.each([
      ['sleep 600', 'OFFICE_TIMEOUT', 300],
      ['exit 3', 'OFFICE_FAILED', undefined],
    ])('%s gives %s', async (script, code, timeoutMs) => {
      const path = standIn(script);
      const { leftovers } = watch();
      await expect(start({ path, python, timeoutMs }).toPdf(letter('a'))).rejects.toMatchObject({
        code,
      });
      await expect.poll(leftovers).toEqual([]);
    });
  });

  test('a signal ends the wait and the process', async () => {
    const path = standIn('sleep 600');
    const { leftovers } = watch();
    const call = start({ path }).toPdf(letter('a'), { signal: AbortSignal.timeout(200) });
    await expect(call).rejects.toMatchObject({ name: 'TimeoutError' });
    await expect.poll(leftovers, { timeout: 60_000 }).toEqual([]);
  });

  test('nothing is left even if Node is killed', async () => {
    const path = standIn('sleep 600');
    const { processes, leftovers } = watch();
    const script = `import { createOffice } from '${new URL('../dist/office.js', import.meta.url)}';
      await createOffice({ path: '${path}' }).toPdf(Buffer.from('${Buffer.from(letter('a')).toString('base64')}', 'base64'));`;
    const child = spawn(process.execPath, ['--input-type=module', '-e', script]);
    await expect.poll(() => processes('--headless'), { timeout: 60_000 }).not.toEqual([]);
    child.kill('SIGKILL');
    await once(child, 'exit');
    await expect.poll(leftovers, { timeout: 60_000 }).toEqual([]);
  });
});
