import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import {
  chromiumOptions,
  describeWithPrograms,
  officeText,
  temporaryFolder,
  usePostgres,
} from '@formstage/testing';
import { simpleParser } from 'mailparser';
import { chromium } from 'playwright-core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bin, example, project, workflowWith } from './command.js';

const eventually = (assertion) => vi.waitFor(assertion, { timeout: 90_000, interval: 50 });
const operator = { headers: { authorization: 'Bearer t0ken' } };

async function serve(folder, ...flags) {
  const env = {
    ...process.env,
    FORMSTAGE_SMTP_URL: '',
    FORMSTAGE_DATABASE_URL: '',
    FORMSTAGE_OPERATOR_TOKEN: 't0ken',
  };
  const child = spawn(process.execPath, [bin, 'serve', folder, '--port', '0', ...flags], { env });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) {
    child[name].on('data', (chunk) => {
      output[name] += chunk;
    });
  }
  const ended = once(child, 'close');
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal);
    return (await ended)[0];
  };
  onTestFinished(() => stop());
  const lines = () =>
    output.stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  await eventually(() => expect(child.exitCode ?? output.stdout).not.toBe(''));
  const url = lines().find(({ event }) => event === 'listening')?.url;
  expect(url, output.stderr).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const records = async () =>
    (await (await fetch(`${url}/operator/records`, operator)).json()).records;
  return { url, stop, lines, output, records };
}

describeWithPrograms(['chromium', 'soffice', 'pdftotext'], 'the example, in a browser', () => {
  test('fill, upload, submit, confirm the mail, receive the document', async () => {
    const { folder, path } = project();
    cpSync(example(''), folder, {
      recursive: true,
      filter: (file) => !/(node_modules|\.formstage|out)$/.test(file),
    });
    const { url, records, output } = await serve(folder);
    const browser = await chromium.launch(chromiumOptions());
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const look = (name) =>
      process.env.SCREENSHOTS &&
      page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png`, fullPage: true });

    await page.goto(url);
    const { selPlan, tfChild, ...texts } = JSON.parse(
      readFileSync(example('submission.json'), 'utf8'),
    );
    for (const [name, value] of Object.entries({ ...texts, tfChild: tfChild[0] }))
      await page.locator(`[name=${name}]`).first().fill(value);
    await page.check(`[value=${selPlan}]`);
    await page.setInputFiles('[name=upPhoto]', {
      name: '照片.png',
      mimeType: 'image/png',
      buffer: Buffer.from('photo'),
    });
    await page.waitForSelector('.formstage-upload[data-state=done]');
    await look('form');
    await page.click('text=Send application');
    await page.waitForSelector('text=Thank you, Zoë Lindqvist');
    await look('thanks');

    const mail = await simpleParser(readFileSync(path(`out/${readdirSync(path('out'))[0]}`)));
    const [link] = /http:\S+/.exec(mail.text);
    await page.goto(link);
    await look('confirm');
    expect((await records())[0].attributes.confirmedAt).toBeUndefined();
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('button')]);
    expect(download.suggestedFilename()).toBe('Welcome Zoë Lindqvist.docx');
    const [letter] = await officeText([readFileSync(await download.path())]);
    expect([letter, letter.match(/Child/g)]).toEqual([
      expect.stringContaining('Dear Zoë Lindqvist,'),
      ['Child'],
    ]);
    expect(await records()).toMatchObject([
      {
        state: 'approved',
        attributes: { confirmedAt: expect.any(String) },
        attachments: [{ name: '照片.png' }, {}],
      },
    ]);
    expect(output.stdout).not.toMatch(
      new RegExp(`Lindqvist|example.org|${link.split('.').at(-1)}`),
    );
  });
});

test('the embedded database is found again after kill -9, told from its copy, revived, and stopped by SIGTERM', async () => {
  const { folder, path, formstage } = project({
    'workflow.yaml': workflowWith('{ type: set-saved }'),
  });
  const databasePid = () =>
    readFileSync(path('.formstage/postgres/data/postmaster.pid'), 'utf8').split('\n')[0];
  const first = await serve(folder);
  await fetch(`${first.url}/submit`, { method: 'POST', body: new URLSearchParams('tfName=Ada') });
  expect(await formstage('serve . --port 0')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('serves this folder already'),
  });
  const pid = databasePid();
  await first.stop('SIGKILL');

  const second = await serve(folder);
  await eventually(async () =>
    expect(await second.records()).toMatchObject([{ values: { tfName: 'Ada' }, saved: true }]),
  );
  expect(databasePid()).toBe(pid);

  // A copy that was made while it runs has a database of its own.
  const copy = temporaryFolder();
  execFileSync('cp', ['-a', `${folder}/.`, copy]);
  const third = await serve(copy);
  await fetch(`${third.url}/submit`, { method: 'POST', body: new URLSearchParams('tfName=Bo') });
  expect([await third.stop(), (await second.records()).length, databasePid()]).toEqual([0, 1, pid]);

  process.kill(Number(pid), 'SIGQUIT');
  await eventually(() => expect(second.output.stdout).toContain('was started again'));
  expect((await fetch(`${second.url}/health`)).status).toBe(200);
  expect(await second.stop()).toBe(0);
  expect(existsSync(path('.formstage/postgres/data/postmaster.pid'))).toBe(false);

  rmSync(path('.formstage/postgres/password'));
  expect((await formstage('serve . --port 0')).stderr).toContain('password is missing');
  expect(existsSync(path('.formstage/postgres/data/postmaster.pid'))).toBe(false);
});

describe('on a database of its own', () => {
  const postgres = usePostgres();

  test('only public/ is served, and each request is one line with no values', async () => {
    const { folder } = project({
      'workflow.yaml': workflowWith('{ type: throw, message: "[%tfName%]" }'),
      'public/index.html': 'form',
      'public/.env': '',
    });
    const { url, lines, stop, output } = await serve(folder, '--database', postgres.url);
    const statusOf = async (path) =>
      (await once(get(url, { path }), 'response'))[0].resume().statusCode;
    const statuses = [];
    for (const path of [
      '/?tfName=Secret',
      '/health',
      '/workflow.yaml',
      '/../workflow.yaml',
      '/%2e%2e/workflow.yaml',
      '/.env',
    ])
      statuses.push(await statusOf(path));
    expect(statuses).toEqual([200, 200, 404, 404, 404, 404]);
    await fetch(`${url}/submit`, { method: 'POST', body: new URLSearchParams('tfName=Secret') });
    await eventually(() =>
      expect(lines()).toContainEqual(
        expect.objectContaining({ event: 'run-failed', code: 'GENERAL' }),
      ),
    );
    expect(await stop()).toBe(0);

    const requests = lines().filter(({ event }) => event === 'request');
    expect([requests.length, requests.at(-1)]).toMatchObject([
      7,
      { method: 'POST', path: '/submit', status: 202 },
    ]);
    expect(output.stdout + output.stderr).not.toContain('Secret');
  });
});

test.each([
  ['serve . --port 0', 1, 'There is no field "nope"'],
  ['serve elsewhere', 2, 'There is no workflow.yaml in elsewhere.'],
  ['serve . --port http', 2, 'a whole number'],
])('"%s" exits with %i, and starts nothing', async (args, code, message) => {
  const { formstage, path } = project({
    'workflow.yaml': workflowWith('{ type: log, message: "[%nope%]" }'),
  });
  expect([await formstage(args), existsSync(path('.formstage'))]).toMatchObject([
    { code, stderr: expect.stringContaining(message) },
    false,
  ]);
});
