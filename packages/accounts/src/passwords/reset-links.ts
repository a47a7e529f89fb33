import { randomBytes } from 'node:crypto';
import { checkKeys, isText } from '../checks.js';
import type { Context } from '../context.js';
import { AccountsError } from '../errors.js';
import type { User } from '../model.js';
import { changeUser, digest, loginKey, resetKey, toUser } from '../records.js';
import type { UserRecord } from '../store/store.js';
import { clearThrottle, startFailureClock } from '../throttle.js';
import { newPassword } from './passwords.js';

/** For one user in one throttle window, so that nobody can flood a mailbox. */
const MAX_LINKS = 3;

export function hasValidLink({ now }: Context, { reset }: UserRecord): boolean {
  return reset !== undefined && reset.expiresAtMs > now();
}

/** Never throws: that would show who has an account. */
export async function sendResetLink(context: Context, record: UserRecord): Promise<void> {
  const { store, resetLinks, throttle } = context;
  if (!resetLinks || !record.active || !record.email) return;
  const report = (error: unknown): void =>
    context.emit({ type: 'reset-link-failed', userId: record.id, error });
  try {
    const nowMs = context.now();
    const { count } = await store.countAttempt(`links:${record.id}`, nowMs, throttle.windowMs);
    if (count > MAX_LINKS) return;
    const token = randomBytes(32).toString('base64url');
    const reset = { tokenHash: digest(token), expiresAtMs: nowMs + resetLinks.lifetimeMs };
    const saved = await changeUser(store, record.id, ({ active, email }) =>
      active && email ? { reset } : undefined,
    );
    if (saved.reset !== reset || !saved.email) return;
    const url = new URL(resetLinks.url);
    url.searchParams.set('token', token);
    const expiresAt = new Date(reset.expiresAtMs);
    const link = { user: toUser(saved), to: saved.email, url: url.href, token, expiresAt };
    Promise.resolve(resetLinks.send(link)).catch(report);
  } catch (error) {
    report(error);
  }
}

export async function requestPasswordReset(context: Context, login: string): Promise<void> {
  if (!context.resetLinks)
    throw new AccountsError('NOT_CONFIGURED', 'Reset links need the option resetLinks.');
  const waitOut = startFailureClock(context);
  const record = isText(login) ? await context.store.findUser(loginKey(login)) : undefined;
  if (record) await sendResetLink(context, record);
  await waitOut();
}

export async function resetPassword(
  context: Context,
  request: { token: string; password: string },
): Promise<User> {
  const { token, password } = checkKeys(request, ['token', 'password']);
  const tokenHash = digest(isText(token) ? token.trim() : '');
  function checked(record: UserRecord | undefined): UserRecord {
    if (record?.active && record.reset?.tokenHash === tokenHash && hasValidLink(context, record))
      return record;
    throw new AccountsError(
      'INVALID_RESET_TOKEN',
      'This link has expired or has been used. Ask for a new one.',
    );
  }
  const { id } = checked(await context.store.findUser(resetKey(tokenHash)));
  const changes = await newPassword(context, password);
  // Checked again within the write, so that only one of two simultaneous uses wins.
  const saved = await changeUser(context.store, id, (record) => checked(record) && changes);
  await clearThrottle(context, saved);
  return toUser(saved);
}
