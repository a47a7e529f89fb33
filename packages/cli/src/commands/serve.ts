import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { createUploadManager } from '@formstage/uploads';
import { checkWorkflow, createEngine, type Workflow } from '@formstage/workflow';
import { createWorkflowHandler } from '@formstage/workflow-http';
import { createPostgresBackend } from '@formstage/workflow-postgres';
import { CommandError, reasonOf } from '../errors.js';
import { writeOutput } from '../files.js';
import { formatFinding, loadWorkflow, type PluginOptions } from '../load-workflow.js';
import { printError } from '../terminal.js';
import { openLocalDatabase } from './serve/local-database.js';
import { logError, logEvent, logWarning } from './serve/log.js';
import { createSite } from './serve/site.js';

interface ServeOptions extends PluginOptions {
  port: number;
  host: string;
  database?: string;
  publicUrl?: string;
  uploads?: string;
  maxUploadMb: number;
  rateLimit: number;
  trustProxy?: boolean;
}

const drainMs = 5000;

export async function serve(folder: string, options: ServeOptions): Promise<void> {
  const stopAsked = new Promise((stop) => process.on('SIGTERM', stop).on('SIGINT', stop));
  const path = findWorkflow(folder);
  // The port is taken first, as links need it. Requests wait until the rest is ready.
  let open: (site: RequestListener) => void = () => {};
  const site = new Promise<RequestListener>((opened) => {
    open = opened;
  });
  const server = createServer({ requestTimeout: 30 * 60_000 }, async (request, response) =>
    (await site)(request, response),
  );
  /** Undone last first. */
  const opened: (() => Promise<unknown>)[] = [];
  try {
    const url = await listen(server, options);
    const workflow = await loadChecked(path, folder, {
      ...options,
      publicUrl: options.publicUrl ?? url,
    });
    const database = options.database
      ? { url: options.database, stop: async () => {} }
      : await openLocalDatabase(join(folder, '.formstage'), server.address() as AddressInfo);
    opened.push(database.stop);
    const backend = await createPostgresBackend({
      url: database.url,
      onError: (error) => logWarning(reasonOf(error)),
    });
    opened.push(backend.close);

    const engine = createEngine({ workflow, backend });
    engine.subscribe((notice) => {
      // Messages may quote what was submitted, so they stay in the record's history.
      if (notice.type === 'run-finished' && notice.run.error)
        logEvent('run-failed', {
          recordId: notice.recordId,
          runId: notice.runId,
          code: notice.run.error.code,
        });
    });
    await engine.ready();
    const maxFileBytes = options.maxUploadMb * 2 ** 20;
    const uploads = createUploadManager({
      directory: options.uploads ?? join(folder, '.formstage/uploads'),
      maxFileBytes,
      maxSessionBytes: 4 * maxFileBytes,
      onError: logError,
    });
    opened.push(
      () => uploads.stop(),
      () => drain(server),
    );
    const handler = createWorkflowHandler({
      engine,
      uploads,
      operatorToken: process.env.FORMSTAGE_OPERATOR_TOKEN,
      maxBodyBytes: 4 * maxFileBytes + 2 ** 20,
      requestsPerMinute: options.rateLimit || Infinity,
      health: backend.ping,
      onError: logError,
    });
    open(createSite(join(folder, 'public'), handler, options.trustProxy));
    logEvent('listening', { url });
    printError(`Serving ${folder} at ${url}`);
    await stopAsked;
  } finally {
    server.close();
    for (const undo of opened.reverse()) await undo().catch(logError);
    server.closeAllConnections();
  }
  logEvent('stopped');
}

function findWorkflow(folder: string): string {
  const path = ['yaml', 'yml', 'json']
    .map((extension) => join(folder, `workflow.${extension}`))
    .find((file) => existsSync(file));
  if (path === undefined) throw new CommandError(2, `There is no workflow.yaml in ${folder}.`);
  return path;
}

async function listen(server: Server, { port, host }: ServeOptions): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    throw new CommandError(1, `Cannot listen on port ${port}: ${reasonOf(cause)}.`, { cause });
  }
  const name =
    host === '0.0.0.0' || host === '::' ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  return `http://${name}:${(server.address() as AddressInfo).port}`;
}

async function loadChecked(path: string, folder: string, options: ServeOptions): Promise<Workflow> {
  let mailCount = 0;
  const workflow = await loadWorkflow(path, options, {
    mail: {
      // The subject may hold what was submitted, so it is no part of the name that gets logged.
      async withoutServer({ bytes }) {
        const file = resolve(
          folder,
          'out',
          `${new Date().toISOString().replaceAll(':', '-')}-${process.pid}-${++mailCount}.eml`,
        );
        await writeOutput(file, bytes);
        logEvent('mail-saved', {
          message: 'FORMSTAGE_SMTP_URL is not set, so a mail was not sent.',
          file,
        });
      },
    },
  });
  const findings = await checkWorkflow(workflow);
  for (const finding of findings) printError(formatFinding(finding));
  if (findings.some(({ severity }) => severity === 'error'))
    throw new CommandError(1, 'The workflow has errors, so it is not served.');
  return workflow;
}

/** Gives requests that are under way a moment to end. */
async function drain(server: Server): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  await new Promise((ended) => {
    const timer = setTimeout(ended, drainMs);
    server.close(() => ended(clearTimeout(timer)));
  });
  clearInterval(sweep);
}
