import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream as NodeReadableStream } from 'node:stream/web';
import { systemCode } from './errors.js';

/** The Node objects behind a request, for what it lacks, such as the peer's address. */
export interface NodeBindings {
  readonly incoming: IncomingMessage;
  readonly outgoing: ServerResponse;
}

/** How the adapter reports a failure. */
export interface NodeListenerOptions {
  /** Hears what a handler or its response's body throws, unless Express takes it. */
  readonly onError?: (error: unknown) => void;
}

/** Closing at once on a sender who is still sending would take the answer from them. */
const LINGER_MS = 5000;
const READ_AHEAD_BYTES = 256 * 1024;

/** Unlike `Readable.toWeb`, cancelling this leaves the socket open for the answer. */
function bodyOf(incoming: IncomingMessage): { stream: ReadableStream<Uint8Array>; drop(): void } {
  let stopReading = () => {};
  let failReading = () => {};
  const stream = new ReadableStream<Uint8Array>(
    {
      start(controller) {
        const onData = (chunk: Buffer) => {
          controller.enqueue(chunk);
          if ((controller.desiredSize ?? 0) <= 0) incoming.pause();
        };
        const onEnd = () => {
          stopReading();
          controller.close();
        };
        failReading = () => {
          stopReading();
          controller.error(new Error('The request ended before its body was read.'));
        };
        stopReading = () => {
          incoming.off('data', onData).off('end', onEnd).off('close', failReading);
          failReading = () => {};
        };
        if (incoming.readableEnded) controller.close();
        else if (incoming.destroyed) failReading();
        else incoming.on('data', onData).on('end', onEnd).on('close', failReading);
      },
      pull: () => void incoming.resume(),
      cancel() {
        stopReading();
        incoming.pause();
      },
    },
    { highWaterMark: READ_AHEAD_BYTES, size: (chunk) => chunk.length },
  );
  return { stream, drop: () => failReading() };
}

function toRequest(
  incoming: IncomingMessage,
  body: ReadableStream | undefined,
  signal: AbortSignal,
): Request {
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(incoming.headers)) {
    for (const value of [values].flat()) headers.append(name, value);
  }
  const protocol = 'encrypted' in incoming.socket ? 'https' : 'http';
  const { origin } = new URL(`${protocol}://${incoming.headers.host ?? 'localhost'}`);
  // Express cuts the mount path off `url`.
  const target = 'originalUrl' in incoming ? String(incoming.originalUrl) : (incoming.url ?? '/');
  const init = { method: incoming.method, headers, body, signal, duplex: 'half' };
  return new Request(target.startsWith('/') ? origin + target : target, init);
}

async function send(response: Response, { incoming, outgoing }: NodeBindings): Promise<void> {
  outgoing.statusCode = response.status;
  for (const [name, value] of response.headers) {
    if (name === 'set-cookie') outgoing.appendHeader(name, value);
    else outgoing.setHeader(name, value);
  }
  if (response.body && incoming.method !== 'HEAD' && !outgoing.destroyed) {
    await pipeline(Readable.fromWeb(response.body as NodeReadableStream), outgoing);
  } else {
    outgoing.end();
    await response.body?.cancel();
  }
}

function discardRest(incoming: IncomingMessage): void {
  incoming.resume();
  if (incoming.complete || incoming.destroyed) return;
  const { socket } = incoming;
  setTimeout(() => incoming.complete || socket.destroy(), LINGER_MS).unref();
}

/** Turns any Fetch API handler into a listener for `node:http` or Express, streaming both ways. */
export function toNodeListener(
  handler: (request: Request, bindings: NodeBindings) => Response | Promise<Response>,
  { onError }: NodeListenerOptions = {},
): (
  incoming: IncomingMessage,
  outgoing: ServerResponse,
  next?: (error: unknown) => void,
) => Promise<void> {
  return async (incoming, outgoing, next) => {
    const controller = new AbortController();
    outgoing.once('close', () => outgoing.writableFinished || controller.abort());
    const body = ['GET', 'HEAD'].includes(incoming.method ?? '') ? undefined : bodyOf(incoming);
    let request: Request | undefined;
    try {
      request = toRequest(incoming, body?.stream, controller.signal);
      if (body && incoming.readableDidRead) {
        throw new TypeError('The body has been read already: mount this before any body parser.');
      }
      await send(await handler(request, { incoming, outgoing }), { incoming, outgoing });
    } catch (error) {
      const isVisitorGone = systemCode(error) === 'ERR_STREAM_PREMATURE_CLOSE';
      if (!request) outgoing.writeHead(400).end();
      else if (next && !outgoing.destroyed) next(error);
      else if (!isVisitorGone) {
        if (!outgoing.headersSent) outgoing.writeHead(500, { 'content-length': 0 }).end();
        onError?.(error);
      }
    } finally {
      body?.drop();
      discardRest(incoming);
    }
  };
}
