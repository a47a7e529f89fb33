import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { temporaryFolder } from '@formstage/testing';
import { onTestFinished } from 'vitest';
import { createUploadManager } from '../src/index.js';

export const md5 = (data) => createHash('md5').update(data).digest('hex');
export const textOf = async (file) => Buffer.from(await file.bytes()).toString();
export const ids = async (session) => (await session.list()).map(({ id }) => id);

export function newManager(options = {}) {
  const directory = options.directory ?? temporaryFolder();
  const manager = createUploadManager({ directory, ...options });
  onTestFinished(() => manager.stop());
  return { manager, directory };
}

export async function newSession(options = {}) {
  const { manager, directory } = newManager(options);
  return { manager, directory, session: await manager.open() };
}

/** An upload whose id is its content. */
export function upload(text, time = 1, rest = {}) {
  const data = Buffer.from(text);
  const names = { id: text, fieldName: 'cv', fileName: `${text.slice(0, 20)}.txt` };
  return { time, ...names, md5: md5(data), contentType: 'text/plain', data, ...rest };
}

/** Gives its first byte and then waits. `started` settles when the reader asks for more. */
export function held(text) {
  const bytes = Buffer.from(text);
  const gate = { cancelled: false };
  let pulls = 0;
  gate.started = new Promise((started) => {
    gate.data = new ReadableStream(
      {
        start(controller) {
          gate.fail = (error) => controller.error(error);
          gate.finish = () => {
            if (gate.cancelled) return;
            if (pulls++ === 0) controller.enqueue(bytes.subarray(0, 1));
            controller.enqueue(bytes.subarray(1));
            controller.close();
          };
        },
        pull: (controller) =>
          pulls++ === 0 ? controller.enqueue(bytes.subarray(0, 1)) : started(),
        cancel() {
          gate.cancelled = true;
        },
      },
      { highWaterMark: 0 },
    );
  });
  return gate;
}

export const entriesIn = (directory) => readdirSync(join(directory, 'v1'), { recursive: true });
export const dataFilesIn = (directory) =>
  entriesIn(directory).filter((path) => path.endsWith('data'));
export const partialsIn = (directory) =>
  entriesIn(directory).filter((path) => /incoming|trash/.test(path));

export function addBody({ data, fileName, contentType, ...fields }) {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields))
    if (value !== undefined) body.append(name, value);
  body.append('file', new File([data], fileName, { type: contentType }));
  return body;
}

/** Serves on loopback until the test ends, and gives the origin. */
export async function serve(listener) {
  const server = createServer(listener);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(async () => {
    server.closeAllConnections();
    await new Promise((resolve) => server.close(resolve));
  });
  return `http://127.0.0.1:${server.address().port}`;
}
