import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';

/** After a reboot, a process id in a file may be another program's. */
export async function isListening(pid: number, port: number, host: string): Promise<boolean> {
  try {
    process.kill(pid, 0);
    const socket = connect(port, host);
    await once(socket, 'connect');
    socket.destroy();
    return true;
  } catch {
    return false;
  }
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
