import { createHash, timingSafeEqual } from 'node:crypto';
import type { AcceptedRun, FormRecord, JsonValue } from '@formstage/workflow';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { z } from 'zod';
import { waitForRun } from '../answer.js';
import type { WorkflowHandlerOptions } from '../options.js';
import { fileResponse } from '../pages.js';
import { Refusal } from '../refusal.js';

export function hasToken({ headers }: Request, token: string | undefined): boolean {
  const given = /^Bearer +(.+)$/i.exec(headers.get('authorization') ?? '')?.[1];
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return Boolean(token && given && timingSafeEqual(digest(token), digest(given)));
}

const listQuery = z.object({
  state: z.string().optional(),
  after: z.string().optional(),
  limit: z.coerce.number().int().min(1).max(1000).default(100),
});
const eventBody = z.strictObject({
  data: z.unknown().optional(),
  user: z.record(z.string(), z.unknown()).optional(),
});

function read<Schema extends z.ZodType>(schema: Schema, input: () => unknown): z.output<Schema> {
  try {
    return schema.parse(input());
  } catch (error) {
    throw new Refusal(
      400,
      'INVALID_INPUT',
      error instanceof z.ZodError
        ? error.issues
            .map(({ path, message }) => `${path.join('.') || 'body'}: ${message}.`)
            .join(' ')
        : 'The body is not JSON.',
    );
  }
}

const missing = (what: string): never => {
  throw new Refusal(404, `${what.toUpperCase()}_NOT_FOUND`, `There is no such ${what}.`);
};

/** Whoever mounts these has checked the token. */
export function operatorRoutes(options: WorkflowHandlerOptions): Hono {
  const { engine, maxTextBytes = 2 ** 20 } = options;
  const recordOf = async (id: string): Promise<FormRecord> =>
    (await engine.getRecord({ processId: id })) ??
    (await engine.getRecord({ recordId: id })) ??
    missing('record');
  async function outcomeOf(accepted: AcceptedRun): Promise<Response> {
    const run = await waitForRun(accepted, { ...options, waitMs: options.waitMs ?? 30_000 });
    return run ? Response.json(run) : Response.json({ runId: accepted.runId }, { status: 202 });
  }
  const tooLarge = (): never => {
    throw new Refusal(413, 'BODY_TOO_LARGE', `The body is larger than ${maxTextBytes} bytes.`);
  };

  return new Hono()
    .get('/records', async ({ req }) => {
      const query = read(listQuery, () => req.query());
      const records = await engine.listRecords(query);
      return Response.json({
        records,
        next: records.length === query.limit ? records.at(-1)?.id : null,
      });
    })
    .get('/records/:id', async ({ req }) => {
      const record = await recordOf(req.param('id'));
      return Response.json({ record, runs: await engine.listRuns({ recordId: record.id }) });
    })
    .get('/records/:id/files/:fileId', async ({ req }) => {
      const { id: recordId, attachments } = await recordOf(req.param('id'));
      const made = (await engine.listRuns({ recordId })).flatMap(({ run }) => run?.files ?? []);
      const file =
        [...attachments, ...made].find(({ id }) => id === req.param('fileId')) ?? missing('file');
      return fileResponse(file, await engine.readFile(file));
    })
    .get('/records/:id/diagram.svg', async ({ req }) => {
      const runId = req.query('run');
      const history = await engine.listRuns({ recordId: (await recordOf(req.param('id'))).id });
      const chosen = history.filter((entry) => entry.runId === (runId ?? entry.runId));
      const workflow = await (chosen.at(-1) ?? missing('run')).workflow();
      const tasks = [];
      for (const entry of chosen) {
        const isSuperseded = chosen.some(({ retryOf }) => retryOf === entry.runId);
        if (!isSuperseded && (await entry.workflow()) === workflow)
          tasks.push(...(entry.run?.tasks ?? []));
      }
      const { toSvg } = await import('@formstage/workflow/bpmn');
      return new Response(await toSvg(workflow, { run: { tasks } }), {
        headers: { 'content-type': 'image/svg+xml' },
      });
    })
    .post(
      '/records/:id/events/:name',
      bodyLimit({ maxSize: maxTextBytes, onError: tooLarge }),
      async ({ req }) => {
        const text = await req.text();
        const { data, user } = read(eventBody, () => JSON.parse(text || '{}')) as {
          data?: JsonValue;
          user?: Record<string, JsonValue>;
        };
        const { id: recordId } = await recordOf(req.param('id'));
        const key = req.header('idempotency-key');
        const event = { type: 'custom', data: { name: req.param('name'), data }, user };
        return outcomeOf(
          await engine.acceptEvent({ recordId }, event, {
            idempotencyKey: key && `event/${recordId}/${key}`,
          }),
        );
      },
    )
    .post('/records/:id/runs/:runId/retry', async ({ req }) =>
      outcomeOf(
        await engine.retry({ recordId: (await recordOf(req.param('id'))).id }, req.param('runId')),
      ),
    );
}
