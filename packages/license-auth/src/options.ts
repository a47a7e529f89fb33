import { LicenseOptionError } from './errors.js';
import { type LicenseTokenOptions, SERVICE_NAME } from './protocol.js';

/** A longer timer would fire at once. */
export const MAX_TIMER_MS = 2 ** 31 - 1;

export function wholeNumber(option: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new LicenseOptionError(option, `a whole number from ${least} to ${most}`);
}

export function tokenOptions({
  issuer = SERVICE_NAME,
  audience = SERVICE_NAME,
  now = () => Date.now(),
}: LicenseTokenOptions): Required<LicenseTokenOptions> {
  for (const [option, value] of Object.entries({ issuer, audience }))
    if (typeof value !== 'string' || value === '') throw new LicenseOptionError(option, 'text');
  const readClock = (): number => {
    const time = typeof now === 'function' ? now() : Number.NaN;
    // With NaN, every comparison of times would be false, and an expired token would pass.
    if (Number.isFinite(time)) return time;
    throw new LicenseOptionError('now', 'a function that returns milliseconds since 1970');
  };
  return { issuer, audience, now: readClock };
}
