import { setTimeout as sleep } from 'node:timers/promises';
import type { Context } from './context.js';
import { AccountsError } from './errors.js';
import type { User } from './model.js';
import { digest } from './records.js';

/**
 * Directories ignore case, spaces, and often accents, so each such spelling must not get a counter
 * of its own. Hashed, since people type passwords into the name field.
 */
function loginCounter(login: string): string {
  const folded = login
    .normalize('NFKD')
    .toLowerCase()
    .toUpperCase()
    .replace(/[\s\p{M}\p{C}\p{Default_Ignorable_Code_Point}]/gu, '');
  return `login:${digest(folded)}`;
}

/**
 * Counts before trying, or simultaneous guesses would all pass. A success takes back only its own
 * count: signing in to one's own account earns no guesses at another.
 */
export async function throttled<Result>(
  { store, throttle, now }: Context,
  { login, source, userId }: { login?: string; source?: string; userId?: string },
  attempt: () => Promise<Result>,
): Promise<Result> {
  const limits = new Map<string, number>();
  if (source !== undefined) limits.set(`source:${digest(source)}`, throttle.perSource);
  if (login !== undefined) limits.set(loginCounter(login), throttle.perLogin);
  if (userId !== undefined) limits.set(`user:${userId}`, throttle.perLogin);

  const counted: string[] = [];
  const forgive = () => Promise.all(counted.map((key) => store.forgiveAttempts(key, 1)));
  for (const [key, limit] of limits) {
    const nowMs = now();
    const { count, expiresAtMs } = await store.countAttempt(key, nowMs, throttle.windowMs);
    counted.push(key);
    if (count <= limit) continue;
    await forgive();
    throw new AccountsError('TOO_MANY_ATTEMPTS', 'Too many attempts. Try again later.', {
      retryAfterMs: expiresAtMs - nowMs,
    });
  }
  const result = await attempt();
  await forgive();
  return result;
}

/** Lets a user in at once with a password that was just set. */
export async function clearThrottle({ store, throttle }: Context, user: User): Promise<void> {
  for (const login of [user.username, user.email])
    if (login) await store.forgiveAttempts(loginCounter(login), throttle.perLogin);
}

/** Gives a function that waits for the rest of `minFailureMs`, which hides how much work was done. */
export function startFailureClock({ minFailureMs }: Context): () => Promise<void> {
  const end = performance.now() + minFailureMs;
  return async () => {
    const restMs = end - performance.now();
    if (restMs > 0) await sleep(restMs);
  };
}
