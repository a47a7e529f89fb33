import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { createServer } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { freePort } from '@formstage/testing';
import { checkWorkflow, createEngine, parseWorkflow } from '@formstage/workflow';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createActions } from '../src/index.js';

export const nasty = 'a"b\' <script>&\r\nBcc: x@y.example\\ é照';

export function workflowOf(steps, { settings = {}, resources = {}, tasks = [], ...file } = {}) {
  const document = {
    version: 1,
    ...file,
    tasks: [{ trigger: { type: 'submit' }, steps }, ...tasks],
  };
  const bytes = Object.fromEntries(
    Object.entries(resources).map(([name, data]) => [name, Buffer.from(data)]),
  );
  return parseWorkflow(document, {
    nodes: createActions({ env: {}, ...settings }),
    resources: bytes,
  });
}

export const check = async (steps, options?) =>
  (await checkWorkflow(workflowOf(steps, options))).map(({ code }) => code);

export function runSteps(steps, { values = {}, files, signal, ...options } = {}) {
  return createEngine({ workflow: workflowOf(steps, options) }).submit(
    { values, files },
    { signal },
  );
}

/** Runs the steps, the last inside a `try`. Gives the run, with that step's `result` or caught `failure`. */
export async function attempt(steps, options?) {
  const list = [steps].flat();
  const keep = (key, value) => ({ type: 'set-attribute', key, value });
  const guarded = {
    type: 'try',
    steps: [
      { ...list.at(-1), id: 'last' },
      keep('result', '[%$last.RESULT%]'),
      keep('softErrors', '[%$last.SOFT_ERRORS[*].code%]'),
    ],
    catch: [keep('failure', '[%$CURRENT_ERROR%]')],
  };
  const run = await runSteps([...list.slice(0, -1), guarded], options);
  expect(run.error).toBeUndefined();
  expect(run.log.filter(({ message }) => message.startsWith('Ignored'))).toEqual([]);
  const { result, failure, softErrors } = run.record.attributes;
  return {
    ...run,
    softErrors,
    result: result ? JSON.parse(result) : undefined,
    failure: failure && JSON.parse(failure),
  };
}

export const textOf = async (file) => Buffer.from(await file.bytes()).toString();
export const upload = (fileName, data = 'sent', fieldName = 'upload') => ({
  fieldName,
  fileName,
  data,
});

/** Listens on loopback until the test ends. */
export async function listen(server) {
  const sockets = new Set();
  server.on('connection', (socket) => {
    sockets.add(socket.on('error', () => {}).on('close', () => sockets.delete(socket)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return { port: server.address().port, sockets };
}

/** An HTTP server that remembers its requests. */
export async function httpServer(answer = (_request, response) => response.end()) {
  const requests = [];
  const { port } = await listen(
    createHttpServer(async (request, response) => {
      const { method, url, headers } = request;
      requests.push({ method, url, headers, body: await buffer(request) });
      answer(request, response, requests.length);
    }),
  );
  return { url: `http://127.0.0.1:${port}`, port, requests };
}

/** What every action that uses the network must survive. `prepare` points it at a port. */
export function testBadConnections(prepare) {
  const tryAt = (port, network = {}, more = {}) => {
    const [step, options] = prepare(port);
    return attempt(
      { ...step, ...more },
      { ...options, settings: { ...options?.settings, network } },
    );
  };
  const silent = () => listen(createServer((socket) => socket.resume()));

  test('nobody listens', async () => {
    const { failure } = await tryAt(await freePort());
    expect(failure.code).toBe('CONNECTION_FAILED');
    expect(failure.message).not.toContain('s3cret');
  });

  test.each(['end', 'resetAndDestroy'])('the connection drops by %s', async (how) => {
    const { port } = await listen(
      createServer((socket) => setTimeout(() => socket.resume()[how](), 20)),
    );
    expect((await tryAt(port)).failure.code).toBe('CONNECTION_LOST');
  });

  test.each([
    ['the usual limit', { timeoutMs: 300 }, {}],
    ["the step's own", {}, { timeoutMs: 300 }],
  ])('a server that hangs meets %s', async (_, network, more) => {
    expect((await tryAt((await silent()).port, network, more)).failure.code).toBe('TIMEOUT');
  });

  test('aborting the run closes the connection', async () => {
    const { port, sockets } = await silent();
    const controller = new AbortController();
    const [step, options] = prepare(port);
    const run = runSteps([step], { ...options, signal: controller.signal });
    await vi.waitFor(() => expect(sockets.size).toBe(1), 20_000);
    controller.abort();
    expect((await run).status).toBe('aborted');
    await vi.waitFor(() => expect(sockets.size).toBe(0), 20_000);
  });
}
