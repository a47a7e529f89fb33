import { connect, isIP, type Socket } from 'node:net';
import { type ConnectionOptions, connect as connectSecurely } from 'node:tls';
import { Client } from 'ldapts';
import type { LdapConnection } from '../model.js';

export interface ConnectionLimits {
  timeoutMs: number;
  tls?: ConnectionOptions;
  signal?: AbortSignal;
}

/** Runs `work` on one connection, which is closed afterwards, or when the time or the signal ends. */
export async function withConnection<Result>(
  { url, startTls }: LdapConnection,
  { timeoutMs, tls, signal }: ConnectionLimits,
  work: (client: Client) => Promise<Result>,
): Promise<Result> {
  signal?.throwIfAborted();
  const { protocol, hostname, port } = new URL(url);
  const isSecure = protocol === 'ldaps:';
  const host = hostname.toLowerCase().replace(/^\[|\]$/g, '');
  const address = { host, port: Number(port) || (isSecure ? 636 : 389) };
  // After StartTLS, Node would check the certificate against "localhost" unless told the host.
  const secure = { ...(!isIP(host) && { servername: host }), ...tls, host };

  const sockets: Socket[] = [];
  let hasConnected = false;
  function open(upgrade?: Socket): Socket {
    // The client would connect again by itself: anonymously, and without StartTLS.
    if (hasConnected && !upgrade) throw new Error('The server closed the connection');
    hasConnected = true;
    const socket =
      upgrade || isSecure
        ? connectSecurely({ ...secure, ...(upgrade ? { socket: upgrade } : address) })
        : connect(address);
    sockets.push(socket);
    return socket;
  }
  const client = new Client({
    url: `${protocol}//${hostname}:${address.port}`,
    createConnection: (() => open()) as typeof connect,
    createSecureConnection: ((first: number | ConnectionOptions) =>
      open(
        typeof first === 'object' ? (first.socket as Socket) : undefined,
      )) as typeof connectSecurely,
  });

  // The client takes no signal, and its own time limits leave out the StartTLS handshake.
  let stop: (reason: unknown) => void = () => {};
  const stopped = new Promise<never>((_, reject) => {
    stop = reject;
  });
  const timer = setTimeout(() => stop(new Error(`No answer within ${timeoutMs} ms`)), timeoutMs);
  const abort = (): void => stop(signal?.reason);
  signal?.addEventListener('abort', abort);
  async function run(): Promise<Result> {
    if (startTls && !isSecure) await client.startTLS({});
    const result = await work(client);
    client.unbind().catch(() => {});
    return result;
  }
  try {
    return await Promise.race([run(), stopped]);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
    for (const socket of sockets.reverse()) socket.on('error', () => {}).destroy();
  }
}
