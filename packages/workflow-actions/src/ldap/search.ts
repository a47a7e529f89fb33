import { connect, type Socket } from 'node:net';
import { type ConnectionOptions, connect as connectSecurely } from 'node:tls';
import { StageChain } from '@formstage/stage-chain';
import { NodeError } from '@formstage/workflow';
import { Client, type Entry, FilterParser, ResultCodeError, type SearchOptions } from 'ldapts';
import { reasonOf } from '../errors.js';
import { tooManyRows } from '../network/rows.js';
import type { LdapConnection } from '../settings.js';

type Row = Record<string, string | string[]>;

interface Search extends Pick<SearchOptions, 'scope' | 'attributes'> {
  baseDn: string;
  filter: string;
  maxRows: number;
}

const pageSize = 200;
const [inappropriateAuthentication, invalidCredentials] = [48, 49];

export async function search(
  { url, bindDn, bindPassword, tls }: LdapConnection,
  { baseDn, filter: text, maxRows, ...options }: Search,
  signal: AbortSignal,
): Promise<Row[]> {
  const filter = parseFilter(text);
  // A name with no password is an anonymous login, which would quietly find less.
  if (bindDn && !bindPassword)
    throw new NodeError('NOT_CONFIGURED', 'The LDAP connection has a bind DN but no password.');
  // The client takes no signal, and would connect again by itself, anonymously, between two pages.
  let socket: Socket | undefined;
  const once = <Opened extends Socket>(open: () => Opened): Opened => {
    signal.throwIfAborted();
    if (socket) throw new Error('Connection closed between two requests');
    socket = open();
    return socket as Opened;
  };
  const stop = (): void => void socket?.destroy(new Error('aborted'));
  const client = new Client({
    url,
    ...(url.startsWith('ldaps:') && { tlsOptions: tls }),
    createConnection: ((port: number, host: string) =>
      once(() => connect(port, host))) as typeof connect,
    createSecureConnection: ((port: number, host: string, secure?: ConnectionOptions) =>
      once(() => connectSecurely(port, host, secure))) as typeof connectSecurely,
  });
  signal.addEventListener('abort', stop);
  return StageChain.expect()
    .withResource(
      () => client,
      () => client.unbind().finally(() => signal.removeEventListener('abort', stop)),
      () => (bindDn ? client.bind(bindDn, bindPassword) : undefined),
    )
    .finish(async () => {
      const rows: Row[] = [];
      for await (const page of client.searchPaginated(baseDn, {
        ...options,
        filter,
        paged: { pageSize },
      })) {
        for (const entry of page.searchEntries)
          if (rows.push(toRow(entry)) > maxRows) throw tooManyRows(maxRows);
      }
      return rows;
    });
}

function parseFilter(text: string): SearchOptions['filter'] {
  try {
    return FilterParser.parseString(text);
  } catch (cause) {
    throw new NodeError('INVALID_FILTER', `The filter cannot be read: ${reasonOf(cause)}.`);
  }
}

function toRow(entry: Entry): Row {
  const toText = (value: string | Buffer): string =>
    typeof value === 'string' ? value : value.toString('base64');
  return Object.fromEntries(
    Object.entries(entry).map(([name, value]) => [
      name,
      Array.isArray(value) ? value.map(toText) : toText(value),
    ]),
  );
}

export function explainLdap(error: Error): NodeError | undefined {
  if (!(error instanceof ResultCodeError)) return undefined;
  const message = `The directory answered with ${error.name}: ${reasonOf(error).trim()}.`;
  if (error.code === invalidCredentials || error.code === inappropriateAuthentication)
    return new NodeError('AUTH_FAILED', message);
  return new NodeError('LDAP_FAILED', message, { data: { resultCode: error.code } });
}
