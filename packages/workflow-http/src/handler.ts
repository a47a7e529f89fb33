import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { createUploadHandler, UploadError } from '@formstage/uploads';
import { Hono } from 'hono';
import type { WorkflowHandlerOptions } from './options.js';
import { simplePage, wantsJson } from './pages.js';
import { createRateLimit } from './rate-limit.js';
import { Refusal } from './refusal.js';
import { confirm } from './routes/confirm.js';
import { hasToken, operatorRoutes } from './routes/operator.js';
import { submit } from './routes/submit.js';
import { textsFor } from './texts.js';

/** Pass the sender's `address`, or all senders share one rate limit. It never rejects. */
export type WorkflowHandler = (
  request: Request,
  sender?: { address?: string | undefined },
) => Promise<Response>;

/** The engine's refusals that a caller can cause. */
const statusByCode: Record<string, number> = {
  RECORD_NOT_FOUND: 404,
  RUN_NOT_FOUND: 404,
  FILE_NOT_FOUND: 404,
  RUN_NOT_FAILED: 409,
  INVALID_SUBMISSION: 400,
};

function asRefusal(error: Error & { code?: string }): Refusal | undefined {
  if (error instanceof Refusal) return error;
  const status =
    error instanceof UploadError
      ? error.status
      : error.name === 'WorkflowError'
        ? statusByCode[String(error.code)]
        : undefined;
  return status === undefined ? undefined : new Refusal(status, String(error.code), error.message);
}

/** Makes a Fetch API handler for one engine's form. */
export function createWorkflowHandler(options: WorkflowHandlerOptions): WorkflowHandler {
  const {
    engine,
    uploads,
    operatorToken,
    basePath = '/',
    requestsPerMinute = 600,
    health,
    onError,
  } = options;
  const texts = textsFor(engine.workflow.locale, options.texts);
  const secondsToWait = createRateLimit(requestsPerMinute, () => engine.clock.now());
  const app = new Hono<{ Bindings: { address?: string | undefined } }>().basePath(basePath);

  app.use(async (context, next) => {
    await next();
    // An address may hold a link's token, and a page may hold what was submitted.
    context.header('referrer-policy', 'no-referrer');
    context.header('cache-control', 'no-store');
    context.header('x-content-type-options', 'nosniff');
  });
  app.get('/health', async () => {
    const isWell = await Promise.all([engine.ready(), health?.()]).then(
      () => true,
      () => false,
    );
    return Response.json({ status: isWell ? 'ok' : 'unavailable' }, { status: isWell ? 200 : 503 });
  });
  app.use(async ({ req, env }, next) => {
    const seconds = hasToken(req.raw, operatorToken) ? 0 : secondsToWait(env.address ?? '');
    if (seconds > 0)
      throw new Refusal(429, 'TOO_MANY_REQUESTS', texts.tooManyRequests, {
        'retry-after': String(seconds),
      });
    await next();
  });

  app.post('/submit', ({ req }) => submit(req.raw, options));
  app.all('/submit', () =>
    Promise.reject(
      new Refusal(405, 'METHOD_NOT_ALLOWED', 'Send the form with POST.', { allow: 'POST' }),
    ),
  );
  app.on(['GET', 'POST'], '/confirm/:token', ({ req }) =>
    confirm(req.param('token'), req.method, options),
  );
  if (uploads) {
    const handleUpload = createUploadHandler({ manager: uploads, onError });
    app.get('/uploads/client.js', async () => {
      const script = await readFile(
        createRequire(import.meta.url).resolve('@formstage/uploads/client'),
      );
      return new Response(script, {
        headers: { 'content-type': 'text/javascript; charset=utf-8' },
      });
    });
    app.all('/uploads/*', ({ req }) => handleUpload(req.raw));
  }
  if (operatorToken) {
    app.use('/operator/*', async ({ req }, next) => {
      if (!hasToken(req.raw, operatorToken))
        throw new Refusal(401, 'UNAUTHORIZED', 'This needs the operator token.', {
          'www-authenticate': 'Bearer',
        });
      await next();
    });
    app.route('/operator', operatorRoutes(options));
  }

  function refuse({ status, code, message, headers }: Refusal, request: Request): Response {
    const asJson =
      wantsJson(request) ||
      (request.headers.has('authorization') && request.url.includes('/operator/'));
    const response = asJson
      ? Response.json({ error: { code, message } }, { status })
      : simplePage({ language: texts.language, title: texts.errorTitle, text: message }, status);
    for (const [name, value] of Object.entries(headers)) response.headers.set(name, value);
    return response;
  }
  app.notFound(({ req }) =>
    refuse(new Refusal(404, 'ROUTE_NOT_FOUND', 'There is no such page.'), req.raw),
  );
  app.onError((error, { req }) => {
    const refusal = asRefusal(error) ?? new Refusal(500, 'INTERNAL_ERROR', texts.failed);
    if (refusal.status >= 500) onError?.(error);
    return refuse(refusal, req.raw);
  });
  return async (request, sender) => app.fetch(request, { address: sender?.address });
}
