import { spawn } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, runTypeScriptExamples, temporaryFolder } from '@formstage/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { addBody, entriesIn, upload } from './support.js';

const folder = join(import.meta.dirname, '..');

test('the examples print what they promise', async () => {
  const { printed, promised } = await runTypeScriptExamples(folder);
  expect(printed).toEqual(promised);
});

test('the example server runs as written', async () => {
  const cwd = temporaryFolder();
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(join(folder, '..'), join(cwd, 'node_modules/@formstage'));
  writeFileSync(
    join(cwd, 'server.mjs'),
    /```js\n([\s\S]*?)```/.exec(readFileSync(join(folder, 'README.md'), 'utf8'))[1],
  );
  const port = await freePort();
  const server = spawn(process.execPath, ['server.mjs'], {
    cwd,
    env: { ...process.env, PORT: port },
  });
  onTestFinished(() => server.kill());
  const origin = `http://127.0.0.1:${port}`;
  const post = (path, body) => fetch(origin + path, { method: 'POST', body });

  const script = await (await vi.waitFor(() => fetch(`${origin}/client.js`), 30_000)).text();
  expect(script).toContain('attachUploads');
  expect(script).not.toMatch(/^import /m);
  const { sessionId } = await (await post('/uploads/sessions')).json();
  await post(`/uploads/sessions/${sessionId}/files`, addBody(upload('a')));
  const form = new URLSearchParams({
    'formstage-upload-session': sessionId,
    'formstage-upload:cv': 'a',
  });
  expect(await (await post('/submit', form)).text()).toBe('Received a.txt');
  expect(entriesIn(join(cwd, 'uploads'))).toEqual([]);
  expect((await post('/submit', form)).status).toBe(410);
});
