import type { IncomingMessage, RequestListener } from 'node:http';
import { toNodeListener } from '@formstage/uploads/node';
import type { WorkflowHandler } from '@formstage/workflow-http';
import serveStatic from 'serve-static';
import { logError, logEvent } from './log.js';

const handlerPaths =
  /^\/(?:submit$|health$|confirm\/|uploads\/(?:sessions|client\.js)|operator\/records)/;

/** A query may hold form values, and these parts of a path are keys to a record or an upload. */
function loggedPath(url: string): string {
  return url
    .replace(/\?.*/s, '')
    .replace(/\/(confirm|sessions|records|files)\/[^/]+/g, '/$1/*')
    .slice(0, 200);
}

/** A proxy adds the address that it saw at the end. The rest is whatever the sender claims. */
function addressOf({ headers, socket }: IncomingMessage, trustProxy: boolean): string | undefined {
  return (
    (trustProxy &&
      String(headers['x-forwarded-for'] ?? '')
        .split(',')
        .at(-1)
        ?.trim()) ||
    socket.remoteAddress
  );
}

/** The handler's routes, and beside them the files of one folder. */
export function createSite(
  publicFolder: string,
  handler: WorkflowHandler,
  trustProxy = false,
): RequestListener {
  const files = serveStatic(publicFolder, { dotfiles: 'ignore', extensions: ['html'] });
  const routes = toNodeListener(
    (request, { incoming }) => handler(request, { address: addressOf(incoming, trustProxy) }),
    { onError: logError },
  );
  return (request, response) => {
    const { method, url = '' } = request;
    const start = performance.now();
    response.on('close', () =>
      logEvent('request', {
        method,
        path: loggedPath(url),
        status: response.headersSent ? response.statusCode : null,
        ms: Math.round(performance.now() - start),
      }),
    );
    const toRoutes = (): void => void routes(request, response);
    if (handlerPaths.test(url.replace(/\?.*/s, ''))) toRoutes();
    else files(request, response, toRoutes);
  };
}
