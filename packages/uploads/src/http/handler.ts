import { invalid, UploadError } from '../errors.js';
import type { SessionState } from '../protocol.js';
import type { UploadInfo, UploadManager, UploadSession } from '../types.js';
import { addFromRequest, placeOf, required } from './add.js';
import { download } from './download.js';

/** What the handler is built on. */
export interface UploadHandlerOptions {
  readonly manager: UploadManager;
  /** Hears of every answer with a status of 500 or more. Its `cause` is for your log. */
  readonly onError?: (error: UploadError, request: Request) => void;
}

type Methods = Record<string, () => Promise<Response>>;

/** Only the end of the path counts, so the handler works under any base path. */
const ROUTE = /\/sessions(?:\/([\w-]{43})(\/files(?:\/([^/]+))?)?)?\/?$/;

function json(body: unknown, status = 200): Response {
  const headers = { 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' };
  return Response.json(body, { status, headers });
}

function refusal({ code, message, fieldName, limit, status }: UploadError): Response {
  return json({ error: { code, message, fieldName, limit } }, status);
}

function decodeId(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch (cause) {
    throw invalid('The id in the path is not properly escaped.', cause);
  }
}

function methodsFor(request: Request, manager: UploadManager): Methods {
  const { pathname, searchParams } = new URL(request.url);
  const match = ROUTE.exec(pathname);
  if (!match) throw new UploadError('ROUTE_NOT_FOUND', 'There is no such upload route.');
  const [, sessionId, filesPath, fileId] = match;
  const { limits } = manager;
  const stateOf = ({ id }: UploadSession, files: UploadInfo[]): SessionState => ({
    sessionId: id,
    files,
    limits: { maxFileBytes: limits.maxFileBytes, extensions: limits.extensions ?? null },
  });
  if (!sessionId) return { POST: async () => json(stateOf(await manager.open(), []), 201) };

  const inSession = (work: (session: UploadSession) => Promise<Response>) => async () =>
    work(await manager.reopen(sessionId));
  const list = inSession(async (session) => json(stateOf(session, await session.list())));
  if (!filesPath) {
    const close = inSession(async (session) => {
      await session.close();
      return new Response(null, { status: 204 });
    });
    return { GET: list, DELETE: close };
  }
  if (!fileId) {
    return {
      POST: inSession(async (session) => {
        const file = await addFromRequest(request, session, limits);
        return json({ file: file ?? null }, file ? 201 : 200);
      }),
      DELETE: inSession(async (session) => {
        await session.remove(placeOf(searchParams));
        return new Response(null, { status: 204 });
      }),
    };
  }
  const get = inSession(async (session) => {
    const reference = { id: decodeId(fileId), fieldName: required(searchParams, 'fieldName') };
    return download(await session.get(reference), { withBody: request.method === 'GET' });
  });
  return { GET: get, HEAD: get };
}

/** A Fetch API handler that opens sessions, and adds, removes, lists and downloads their files. */
export function createUploadHandler(
  options: UploadHandlerOptions,
): (request: Request) => Promise<Response> {
  if (typeof options?.manager?.reopen !== 'function') {
    throw invalid('createUploadHandler needs { manager }, from createUploadManager.');
  }
  return async (request) => {
    try {
      const methods = methodsFor(request, options.manager);
      const answer = Object.hasOwn(methods, request.method) && methods[request.method];
      if (answer) return await answer();
      const allowed = Object.keys(methods).join(', ');
      const response = refusal(new UploadError('METHOD_NOT_ALLOWED', `Use ${allowed}.`));
      response.headers.set('allow', allowed);
      return response;
    } catch (error) {
      if (!(error instanceof UploadError)) throw error;
      if (error.status >= 500) options.onError?.(error, request);
      return refusal(error);
    }
  };
}
