import { createHash } from 'node:crypto';
import { readSubmission, type SubmittedForm } from '@formstage/uploads';
import type { AcceptedRun, SubmittedFile, SubmittedValues } from '@formstage/workflow';
import { responseOf, waitForRun } from '../answer.js';
import type { WorkflowHandlerOptions } from '../options.js';
import { simplePage, wantsJson } from '../pages.js';
import { Refusal } from '../refusal.js';
import { textsFor } from '../texts.js';

export async function submit(request: Request, options: WorkflowHandlerOptions): Promise<Response> {
  const { engine } = options;
  const accepted = await store(request, options);
  const run = await waitForRun(accepted, options);
  const { processId } = accepted;
  // A run that failed is stored too, and is the operator's to retry. The visitor has nothing to do.
  const status = run?.status === 'succeeded' ? 200 : 202;
  const {
    language,
    receivedTitle: title,
    received,
  } = textsFor(engine.workflow.locale, options.texts);
  const response =
    (await responseOf(run, engine)) ??
    (wantsJson(request)
      ? Response.json({ processId }, { status })
      : simplePage({ language, title, text: `${received} ${processId}.` }, status));
  response.headers.set('formstage-process-id', processId);
  return response;
}

async function store(
  request: Request,
  {
    engine,
    uploads: manager,
    maxBodyBytes,
    maxTextBytes,
    maxFields,
    onError,
  }: WorkflowHandlerOptions,
): Promise<AcceptedRun> {
  const form = await readSubmission(request, { manager, maxBodyBytes, maxTextBytes, maxFields });
  try {
    const given = request.headers.get('idempotency-key');
    // Sending uploads twice, as by a double click, is a repeat without saying so.
    const key =
      given || (form.uploads.length > 0 ? `${form.sessionId}/${fingerprintOf(form)}` : undefined);
    const runOptions =
      key === undefined
        ? undefined
        : { idempotencyKey: `submit/${key}`, fingerprint: fingerprintOf(form) };
    const accepted = await filesOf(form).then(
      (files) => engine.accept({ values: valuesOf(form), files }, runOptions),
      // The first request has released the uploads that a repeat names.
      async (error: unknown) =>
        (runOptions && (await engine.findAccepted(runOptions.idempotencyKey))) ??
        Promise.reject(error),
    );
    if (accepted.fingerprint !== runOptions?.fingerprint)
      throw new Refusal(
        422,
        'IDEMPOTENCY_KEY_REUSED',
        'This Idempotency-Key was used for another submission.',
      );
    // The submission is safe by now, and a sweep takes what this leaves.
    await form.release().catch((error: unknown) => onError?.(error));
    return accepted;
  } finally {
    await form.discard().catch((error: unknown) => onError?.(error));
  }
}

async function filesOf(form: SubmittedForm): Promise<SubmittedFile[]> {
  const files: SubmittedFile[] = [];
  for (const file of await form.files()) {
    const { fieldName, fileName, contentType } = file;
    files.push({ fieldName, fileName, contentType, data: await file.bytes() });
  }
  return files;
}

function valuesOf({ fields }: SubmittedForm): SubmittedValues {
  const lists = new Map<string, string[]>();
  for (const [name, value] of fields) {
    const list = lists.get(name) ?? [];
    list.push(value);
    lists.set(name, list);
  }
  return Object.fromEntries(
    [...lists].map(([name, list]) => [name, list.length > 1 ? list : (list[0] ?? '')]),
  );
}

function fingerprintOf({ fields, uploads, plainFiles }: SubmittedForm): string {
  const files = plainFiles.map(({ fieldName, fileName, md5 }) => [fieldName, fileName, md5]);
  return createHash('sha256')
    .update(JSON.stringify([fields, uploads, files]))
    .digest('base64url');
}
