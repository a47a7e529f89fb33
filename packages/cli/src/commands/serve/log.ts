import { reasonOf } from '../../errors.js';

/** One line of JSON. Nothing that a visitor typed belongs in it. */
export function logEvent(event: string, details: Record<string, unknown> = {}): void {
  process.stdout.write(
    `${JSON.stringify({ time: new Date().toISOString(), event, ...details })}\n`,
  );
}

export function logError(error: unknown): void {
  const { code, cause } = Object(error) as NodeJS.ErrnoException;
  logEvent('error', {
    code,
    message: reasonOf(error),
    cause: cause === undefined ? undefined : reasonOf(cause),
  });
}

const recentWarnings = new Set<string>();

/** A lost database is noticed many times a second, and said once in ten. */
export function logWarning(message: string): void {
  if (recentWarnings.has(message)) return;
  recentWarnings.add(message);
  setTimeout(() => recentWarnings.delete(message), 10_000).unref();
  logEvent('warning', { message });
}
