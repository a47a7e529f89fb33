import type { AcceptedRun, Engine, Run } from '@formstage/workflow';
import type { WorkflowHandlerOptions } from './options.js';
import { fileResponse, htmlResponse } from './pages.js';

/** Undefined if the run takes longer. It is stored, so it goes on whatever happens to the wait. */
export async function waitForRun(
  { result }: AcceptedRun,
  { engine, waitMs = responds(engine) ? 30_000 : 1000 }: WorkflowHandlerOptions,
): Promise<Run | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), Math.min(waitMs, 2 ** 31 - 1));
  });
  return Promise.race([result().catch(() => undefined), late]).finally(() => clearTimeout(timer));
}

function responds({ workflow }: Engine): boolean {
  return workflow.tasks.some(({ nodes }) =>
    [...nodes.values()].some(
      ({ definition }) => definition?.kind === 'action' && definition.responds,
    ),
  );
}

/** The workflow's own response, if a step set one. */
export async function responseOf(
  run: Run | undefined,
  engine: Engine,
): Promise<Response | undefined> {
  const response = run?.response;
  switch (response?.type) {
    case 'page':
      return htmlResponse(response.html, response.status ?? 200);
    case 'redirect':
      return new Response(null, { status: 303, headers: { location: response.url } });
    case 'file': {
      // A run that deleted its record holds its files itself.
      const bytes = await (run?.files.find(({ id }) => id === response.file.id)?.bytes() ??
        engine.readFile(response.file));
      return fileResponse(response.file, bytes, response.inline);
    }
    default:
      return undefined;
  }
}
