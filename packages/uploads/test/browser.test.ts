import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { chromiumOptions, describeWithPrograms, temporaryFolder } from '@formstage/testing';
import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { createUploadHandler, readSubmission } from '../src/index.js';
import { toNodeListener } from '../src/node.js';
import { dataFilesIn, entriesIn, md5, newManager, serve } from './support.js';

const client = readFileSync(createRequire(import.meta.url).resolve('@formstage/uploads/client'));
const html = `<!doctype html><meta charset="utf-8">
<form method="post" action="/submit" enctype="multipart/form-data">
  <input name="name" value="Ada">
  <label>CV <input type="file" id="cv" name="cv"></label>
  <input type="file" id="docs" name="docs" multiple>
  <button id="send" name="button" value="send">Send</button><button id="reset" type="reset">Reset</button>
</form>
<script type="module">
  import { attachUploads } from '/client.js';
  window.changes = [];
  window.attach = (options) => attachUploads(document.forms[0], {
    endpoint: '/up', attempts: 3, retryDelayMs: 5, onChange: (status) => changes.push(status), ...options,
  });
  window.uploads = attach();
</script>`;

const file = (name, content = name) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(content),
});
const arrived = (fieldName, { name, buffer }) => [fieldName, name, md5(buffer)];
const eventually = (check) => vi.waitFor(check, 30_000);

describeWithPrograms(['chromium'], 'in Chromium', () => {
  let browser: Browser;
  let shared: Page;
  beforeAll(async () => {
    browser = await chromium.launch(chromiumOptions());
    shared = await browser.newPage();
  });
  afterAll(() => browser?.close());

  /** A site of its own on a new port, and so with empty storage. `site.onAdd` can disturb uploads. */
  async function visit(limits = {}, page = shared) {
    const { manager, directory } = newManager(limits);
    const times = [];
    const spied = {
      ...manager,
      reopen: async (id) => {
        const session = await manager.reopen(id);
        return {
          ...session,
          add: (upload) => {
            times.push(upload.time);
            return session.add(upload);
          },
        };
      },
    };
    const uploads = createUploadHandler({ manager: spied });
    const site = {
      page,
      manager,
      directory,
      times,
      submissions: [],
      adds: [],
      onAdd: (pass) => pass(),
    };
    async function app(request, { incoming }) {
      const { pathname } = new URL(request.url);
      if (request.method === 'POST' && pathname.endsWith('/files')) {
        site.adds.push(request);
        return site.onAdd(() => uploads(request), incoming.socket);
      }
      if (pathname.startsWith('/up/')) return uploads(request);
      if (pathname === '/submit') {
        const form = await readSubmission(request, { manager });
        const files = await Promise.all(
          (await form.files()).map(async (one) => [
            one.fieldName,
            one.fileName,
            md5(await one.bytes()),
          ]),
        );
        await form.release();
        site.submissions.push({ fields: form.fields, files, plain: form.plainFiles.length });
        return new Response('Thanks');
      }
      const [body, type] = pathname === '/client.js' ? [client, 'javascript'] : [html, 'html'];
      return new Response(body, { headers: { 'content-type': `text/${type}` } });
    }
    const errors = [];
    const note = (error) => errors.push(error);
    page.on('pageerror', note);
    onTestFinished(() => {
      page.off('pageerror', note);
      expect(errors).toEqual([]);
    });
    await page.goto(await serve(toNodeListener(app, { onError: note })));

    site.shows = (selector, count = 1) =>
      eventually(async () => expect(await page.locator(selector).count()).toBe(count));
    site.done = (count) => site.shows('.formstage-upload[data-state=done]', count);
    site.press = () => page.$eval('#send', (button) => button.click());
    site.received = async () => {
      await page.waitForURL('**/submit');
      expect(site.submissions).toHaveLength(1);
      await eventually(() => expect(entriesIn(directory)).toEqual([]));
      return site.submissions[0];
    };
    site.submit = () => site.press().then(site.received);
    /** Keeps uploads waiting until the returned function is called. */
    site.hold = () => {
      let open: () => void;
      const opened = new Promise((resolve) => {
        open = resolve;
      });
      site.onAdd = (pass) => opened.then(pass);
      return open;
    };
    return site;
  }

  test('a chosen file with a Chinese name is hashed in chunks, shows progress, and is sent once', async () => {
    const site = await visit();
    const cv = file('简历 "终" %22 <b>.txt', Buffer.alloc(2_500_001, '李abcd'));
    await site.page.setInputFiles('#cv', cv);
    await site.done();
    expect(await site.page.textContent('.formstage-upload-name')).toBe(cv.name);
    const progress = await site.page.evaluate(() => changes.map((status) => status.progress));
    expect(new Set(progress).size).toBeGreaterThan(3);
    expect([progress, progress.at(-1)]).toEqual([progress.toSorted((a, b) => a - b), 1]);
    expect(await site.submit()).toEqual({
      fields: [
        ['name', 'Ada'],
        ['button', 'send'],
      ],
      files: [arrived('cv', cv)],
      plain: 0,
    });
    expect(site.adds).toHaveLength(1);
  });

  test('choosing again replaces a finished upload, and cancels a running one', async () => {
    const site = await visit({ maxFiles: 1 });
    await site.page.setInputFiles('#cv', file('first'));
    await site.done();
    const open = site.hold();
    await site.page.setInputFiles('#cv', file('second'));
    await eventually(() => expect(site.adds).toHaveLength(2));
    await site.page.setInputFiles('#cv', file('third'));
    await eventually(() => expect(site.adds[1].signal.aborted).toBe(true));
    open();
    expect((await site.submit()).files).toEqual([arrived('cv', file('third'))]);
  });

  test.each([
    ['emptying the input', (page) => page.setInputFiles('#cv', [])],
    ['the remove button', (page) => page.click('.formstage-upload-remove')],
    ['a reset', (page) => page.click('#reset')],
  ])('%s means no file, also on the server', async (_, clear) => {
    const site = await visit();
    await site.page.setInputFiles('#cv', file('a'));
    await site.done();
    await clear(site.page);
    await eventually(() => expect(dataFilesIn(site.directory)).toEqual([]));
    await site.shows('[name^="formstage-upload:"], .formstage-uploads', 0);
    expect((await site.submit()).files).toEqual([]);
  });

  test.each([
    [
      'emptied',
      () => {
        cv.value = '';
      },
    ],
    [
      'disabled',
      () => {
        cv.disabled = true;
      },
    ],
    ['removed', () => cv.remove()],
    [
      'stripped of its id',
      () => {
        cv.nextElementSibling.value = '';
      },
    ],
  ])('an input that a script has %s sends no file', async (_, change) => {
    const site = await visit();
    await site.page.setInputFiles('#cv', file('a'));
    await site.done();
    await site.page.evaluate(change);
    expect((await site.submit()).files).toEqual([]);
  });

  test('all files of a multiple input arrive in order, beside a later input of the same name', async () => {
    const site = await visit();
    const files = [
      file('same', '1'),
      file('same', '1'),
      file('unwanted'),
      file('empty', ''),
      file('z'),
      file('a'),
    ];
    await site.page.setInputFiles('#docs', files);
    await site.page.evaluate(() =>
      docs.form.insertAdjacentHTML('beforeend', '<input type="file" id="more" name="docs">'),
    );
    await site.page.setInputFiles('#more', file('more'));
    await site.done(7);
    await site.page.getByLabel('Remove: unwanted').click();
    const expected = [...files.toSpliced(2, 1), file('more')].map((one) => arrived('docs', one));
    expect(await site.submit()).toMatchObject({ files: expected, plain: 0 });
    expect(site.adds).toHaveLength(7);
  });

  test('a submit during an upload waits for the confirmation, and happens once', async () => {
    const site = await visit();
    await site.page.evaluate(() =>
      cv.form.addEventListener('submit', () => {
        sessionStorage.events = `${sessionStorage.events ?? ''}x`;
      }),
    );
    const open = site.hold();
    await site.page.setInputFiles('#cv', file('slow'));
    await site.page.dblclick('#send');
    await site.shows('.formstage-upload-notice[data-state=waiting]');
    await eventually(() => expect(site.adds).toHaveLength(1));
    expect(site.submissions).toEqual([]);
    open();
    expect(await site.received()).toEqual({
      fields: [
        ['name', 'Ada'],
        ['button', 'send'],
      ],
      files: [arrived('cv', file('slow'))],
      plain: 0,
    });
    expect(await site.page.evaluate(() => sessionStorage.events)).toBe('x');
  });

  test('removing the file calls off a waiting submit', async () => {
    const site = await visit();
    const open = site.hold();
    await site.page.setInputFiles('#cv', file('wrong'));
    await site.press();
    await site.page.click('.formstage-upload-remove');
    open();
    await site.page.setInputFiles('#cv', file('right'));
    await site.done();
    expect((await site.submit()).files).toEqual([arrived('cv', file('right'))]);
  });

  test('form.submit() during an upload sends the file itself', async () => {
    const site = await visit();
    await site.page.setInputFiles('#cv', file('done'));
    await site.done();
    site.hold();
    await site.page.evaluate(() => cv.form.removeAttribute('enctype'));
    await site.page.setInputFiles('#docs', file('running'));
    await site.page.evaluate(() => cv.form.submit());
    expect(await site.received()).toMatchObject({
      files: [arrived('cv', file('done')), arrived('docs', file('running'))],
      plain: 1,
    });
  });

  test.each([
    ['a 503', () => new Response('busy', { status: 503 })],
    ['a lost answer', (pass, socket) => pass().finally(() => socket.destroy())],
    ['silence', () => new Promise(() => {})],
  ])('an upload is tried again after %s', async (_, disturb) => {
    const site = await visit();
    await site.page.evaluate(() => attach({ stallTimeoutMs: 1000, attempts: 10 }));
    site.onAdd = (pass, socket) => (site.adds.length === 1 ? disturb(pass, socket) : pass());
    await site.page.setInputFiles('#cv', file('a'));
    await site.done();
    expect(site.adds.length).toBeGreaterThan(1);
    expect((await site.submit()).files).toEqual([arrived('cv', file('a'))]);
  });

  test.each([
    [500, 6],
    [200, 2],
  ])(
    'a page with status %i in place of a confirmation blocks the submit with a message',
    async (status, tries) => {
      const site = await visit();
      site.onAdd = () => new Response('<p>Please sign in', { status });
      await site.page.setInputFiles('#cv', file('a'));
      await site.shows('.formstage-upload[data-state=failed]');
      await site.press();
      await site.shows('[role=alert][data-state=blocked]');
      expect(await site.page.textContent('[role=alert]')).toMatch(
        /was not sent.*unexpected answer/,
      );
      expect([site.submissions, site.adds.length]).toEqual([[], tries]);
      site.onAdd = (pass) => pass();
      await site.page.click('.formstage-upload-retry');
      await site.done();
      expect((await site.submit()).files).toEqual([arrived('cv', file('a'))]);
    },
  );

  test('limits are explained in the page’s own words, where possible before sending', async () => {
    const site = await visit({ maxFileBytes: 10, maxFiles: 1, extensions: ['txt'] });
    await site.page.evaluate(() => {
      window.uploads = attach({ messages: { error: ({ code }) => `Fehler ${code}` } });
    });
    await site.page.setInputFiles('#cv', file('a.txt'));
    await site.done();
    await site.page.setInputFiles('#docs', [
      file('b.exe'),
      file('c.txt', 'x'.repeat(11)),
      file('d.txt'),
    ]);
    await site.shows('.formstage-upload[data-state=failed]', 3);
    expect(await site.page.locator('.formstage-upload-status').allTextContents()).toEqual([
      'Uploaded',
      'Fehler EXTENSION_NOT_ALLOWED',
      'Fehler FILE_TOO_LARGE',
      'Fehler TOO_MANY_FILES',
    ]);
    expect(site.adds).toHaveLength(2);
    expect(await site.page.evaluate(() => uploads.ready().catch(({ code }) => code))).toBe(
      'EXTENSION_NOT_ALLOWED',
    );
  });

  test('a refused file blocks the submit while others still run', async () => {
    const site = await visit({ extensions: ['txt'] });
    const open = site.hold();
    await site.page.setInputFiles('#docs', [file('slow.txt'), file('tool.exe')]);
    await site.press();
    await site.shows('[role=alert][data-state=blocked]');
    await site.shows('.formstage-upload-retry:visible', 0);
    await site.page.getByLabel('Remove: tool.exe').click();
    open();
    expect((await site.submit()).files).toEqual([arrived('docs', file('slow.txt'))]);
  });

  test('a file that vanishes from the visitor’s disk is named as the cause', async () => {
    const site = await visit();
    const path = join(temporaryFolder(), 'gone.txt');
    writeFileSync(path, 'text');
    site.onAdd = () => {
      rmSync(path, { force: true });
      return new Response('busy', { status: 503 });
    };
    await site.page.setInputFiles('#cv', path);
    await site.shows('.formstage-upload[data-state=failed]');
    expect(await site.page.textContent('.formstage-upload-status')).toContain(
      '"gone.txt" cannot be read',
    );
  });

  test('files of a session that has ended are sent again at the submit', async () => {
    const site = await visit();
    await site.page.setInputFiles('#cv', file('a'));
    await site.done();
    await (
      await site.manager.reopen(await site.page.inputValue('[name=formstage-upload-session]'))
    ).close();
    expect(await site.submit()).toMatchObject({ files: [arrived('cv', file('a'))], plain: 0 });
  });

  test('time rises over a reload though the clock went back, and the old files make room', async () => {
    const site = await visit({ maxFiles: 2 });
    await site.page.evaluate(() => {
      Date.now = () => 9e12;
    });
    await site.page.setInputFiles('#docs', [file('a'), file('b')]);
    await site.done(2);
    await site.page.reload();
    await site.page.setInputFiles('#docs', file('c'));
    await site.page.setInputFiles('#cv', file('d'));
    expect((await site.submit()).files).toEqual([
      arrived('cv', file('d')),
      arrived('docs', file('c')),
    ]);
    expect(site.times).toHaveLength(4);
    expect(Math.min(...site.times.slice(2))).toBeGreaterThan(
      Math.max(9e12, ...site.times.slice(0, 2)),
    );
  });

  test('after detach the form is a plain one', async () => {
    const site = await visit();
    await site.page.setInputFiles('#cv', file('a'));
    await site.done();
    await site.page.evaluate(() => uploads.detach());
    await site.page.evaluate(() => cv.form.requestSubmit());
    await site.page.waitForURL('**/submit');
    expect(site.submissions).toMatchObject([{ files: [arrived('cv', file('a'))], plain: 1 }]);
    await eventually(() => expect(dataFilesIn(site.directory)).toEqual([]));
  });

  test('without JavaScript the form sends its files itself', async () => {
    const page = await browser.newPage({ javaScriptEnabled: false });
    onTestFinished(() => page.close());
    const site = await visit({}, page);
    const files = [file('简历 "终".txt'), file('b')];
    await page.setInputFiles('#docs', files);
    await page.click('#send');
    expect(await site.received()).toMatchObject({
      files: files.map((one) => arrived('docs', one)),
      plain: 2,
    });
  });
});
