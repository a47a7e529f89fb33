import { randomInt } from 'node:crypto';
import { checkKeys } from '../checks.js';
import type { Context } from '../context.js';
import { AccountsError } from '../errors.js';
import { changeUser, requireLocal, requireUser, toUser } from '../records.js';
import type { UserRecord } from '../store/store.js';
import { clearThrottle, throttled } from '../throttle.js';

export const MAX_PASSWORD_LENGTH = 1024;
/** Without the characters that people mistake for one another. */
const ALPHABET = 'abcdefghijkmnpqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789';

/** An empty password is an anonymous bind in LDAP, and some servers stop reading at a NUL. */
export function isPossiblePassword(password: unknown): password is string {
  return (
    typeof password === 'string' &&
    password !== '' &&
    password.length <= MAX_PASSWORD_LENGTH &&
    !password.includes('\0')
  );
}

/** The changes that give a user this password, and void the old one and any reset link. */
export async function newPassword(
  { hasher, minPasswordLength }: Context,
  password: string,
): Promise<Partial<UserRecord>> {
  if (!isPossiblePassword(password) || [...password].length < minPasswordLength)
    throw new AccountsError(
      'INVALID_PASSWORD',
      `A password must have ${minPasswordLength} to ${MAX_PASSWORD_LENGTH} characters, and no NUL.`,
    );
  const passwordHash = await hasher.hash(password);
  return { passwordHash, legacyPasswordHash: undefined, passwordReset: false, reset: undefined };
}

/** Costs one scrypt run, whether or not there is a user or a hash. */
export async function isPasswordOf(
  context: Context,
  record: UserRecord | undefined,
  password: string,
): Promise<boolean> {
  if (await context.hasher.verify(password, record?.passwordHash)) return true;
  if (!record?.legacyPasswordHash) return false;
  try {
    if (!context.verifyLegacyPassword)
      throw new AccountsError('NOT_CONFIGURED', 'A carried-over hash needs verifyLegacyPassword.');
    const { legacyPasswordHash: hash } = record;
    return (await context.verifyLegacyPassword(password, hash, toUser(record))) === true;
  } catch (error) {
    // Thrown on, it would show that this user exists.
    context.emit({ type: 'legacy-check-failed', userId: record.id, error });
    return false;
  }
}

export function hasSamePassword(a: UserRecord, b: UserRecord): boolean {
  return a.passwordHash === b.passwordHash && a.legacyPasswordHash === b.legacyPasswordHash;
}

/** Replaces a carried-over or outdated hash, unless the password has been changed meanwhile. */
export async function rehash(
  context: Context,
  record: UserRecord,
  password: string,
): Promise<void> {
  if (record.passwordHash && context.hasher.isCurrent(record.passwordHash)) return;
  const passwordHash = await context.hasher.hash(password);
  await changeUser(context.store, record.id, (current) =>
    hasSamePassword(current, record) ? { passwordHash, legacyPasswordHash: undefined } : undefined,
  );
}

export async function generatePassword(context: Context, id: string): Promise<string> {
  const length = Math.max(20, context.minPasswordLength);
  const password = Array.from({ length }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
  requireLocal(await requireUser(context.store, id));
  const changes = await newPassword(context, password);
  await clearThrottle(context, await changeUser(context.store, id, () => changes));
  return password;
}

export async function changePassword(
  context: Context,
  id: string,
  passwords: { current: string; next: string },
): Promise<void> {
  checkKeys(passwords, ['current', 'next']);
  const wrong = (): AccountsError =>
    new AccountsError('SIGN_IN_FAILED', 'The current password is wrong.');
  const record = await requireUser(context.store, id);
  requireLocal(record);
  await throttled(context, { userId: id }, async () => {
    const { current } = passwords;
    if (!isPossiblePassword(current) || !(await isPasswordOf(context, record, current)))
      throw wrong();
  });
  const changes = await newPassword(context, passwords.next);
  await changeUser(context.store, id, (latest) => {
    if (!hasSamePassword(latest, record)) throw wrong();
    return changes;
  });
}
