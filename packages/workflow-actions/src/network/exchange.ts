import { unescape as unescapeQuery } from 'node:querystring';
import { StagedFuture } from '@formstage/stages';
import { type ActionContext, NodeError } from '@formstage/workflow';
import { reasonOf } from '../errors.js';
import { errorCodes } from '../schemas.js';
import type { ActionSettings } from '../settings.js';

export const networkErrors = errorCodes('NOT_CONFIGURED', 'CONNECTION_FAILED', 'CONNECTION_LOST');

interface Exchange<Result> {
  /** Whom it is with, such as `the mail server`. */
  peer: string;
  /** Kept out of every message. Of a URL, its password is too. */
  secrets?: readonly (string | undefined)[];
  run(signal: AbortSignal): PromiseLike<Result>;
  /** Names the protocol's own failures. What it leaves is a failure of the connection. */
  explain?(error: Error & Record<string, unknown>): NodeError | undefined;
}

const lostConnection =
  /ECONNRESET|EPIPE|socket hang up|aborted|premature close|connection (?:closed|terminated)|unexpected socket close/i;

/** Talks to a server within the time limit, and turns whatever goes wrong into a named error. */
export async function exchange<Result>(
  context: ActionContext,
  settings: ActionSettings,
  { peer, secrets = [], run, explain }: Exchange<Result>,
): Promise<Result> {
  const { timeoutMs = 30_000 } = settings.network ?? {};
  try {
    if (context.node.timeoutMs !== undefined) return await run(context.signal);
    const boxed = await StagedFuture.sync({ signal: context.signal })
      .thenIf(async ({ signal }) => ({ result: await run(signal) }))
      .withTimeout(timeoutMs, () => {
        throw new NodeError('TIMEOUT', `No answer came from ${peer} within ${timeoutMs} ms.`);
      });
    return boxed?.result as Result;
  } catch (error) {
    const cause = (error instanceof Error ? error : new Error(String(error))) as Error &
      Record<string, unknown>;
    const reason = reasonOf(cause) || String(cause.code);
    const { code, message, data } =
      (error instanceof NodeError ? error : explain?.(cause)) ??
      (lostConnection.test(`${cause.code} ${reason}`)
        ? new NodeError('CONNECTION_LOST', `The connection to ${peer} was lost: ${reason}.`)
        : new NodeError('CONNECTION_FAILED', `Cannot reach ${peer}: ${reason}.`));
    // No cause, as a library's error may hold its options.
    throw new NodeError(code, withoutSecrets(message, secrets), { data });
  }
}

export function withoutSecrets(text: string, secrets: readonly (string | undefined)[]): string {
  const parts = secrets.flatMap((secret = '') => {
    const password = URL.canParse(secret) ? new URL(secret).password : '';
    // A header such as "Bearer token" may come back without its first word.
    return [secret, password, unescapeQuery(password), secret.split(' ').at(-1) ?? ''];
  });
  return parts.filter(Boolean).reduce((safe, part) => safe.replaceAll(part, '***'), text);
}
