import { AccountsError, invalid } from './errors.js';
import type { AccountStore } from './store/store.js';

export const MAX_NAME_LENGTH = 320;

/** Postgres can hold neither a NUL nor half a surrogate pair. */
export function isText(value: unknown, maxLength = MAX_NAME_LENGTH): value is string {
  return (
    typeof value === 'string' &&
    value.length <= maxLength &&
    value.trim() !== '' &&
    !/[\p{Cc}\p{Cs}]/u.test(value.trim())
  );
}

export function checkText(field: string, value: unknown, maxLength = MAX_NAME_LENGTH): string {
  if (isText(value, maxLength)) return value.trim();
  throw invalid(field, `text of 1 to ${maxLength} characters, on one line`);
}

export function checkEmail(field: string, value: unknown): string {
  if (isText(value) && /^[^@\s]+@[^@\s]+$/.test(value.trim())) return value.trim();
  throw invalid(field, 'an e-mail address');
}

export function checkLanguage(field: string, value: unknown): string {
  if (isText(value, 35) && /^[a-z]{2,8}([-_][a-z\d]{1,8})*$/i.test(value.trim()))
    return value.trim();
  throw invalid(field, 'a language tag, such as "de" or "en-GB"');
}

export function checkBoolean(field: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw invalid(field, 'true or false');
}

export function checkCount(field: string, value: number, least = 1, most = 2 ** 31 - 1): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw invalid(field, `a whole number from ${least} to ${most}`);
}

export function checkList<Item>(field: string, value: readonly Item[]): readonly Item[] {
  if (Array.isArray(value)) return value;
  throw invalid(field, 'a list');
}

/** A misspelt key would otherwise be dropped in silence. `at` begins a field's path. */
export function checkKeys<Value extends object>(
  value: Value,
  known: readonly (keyof Value & string)[],
  at = '',
): Value {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw invalid(at.slice(0, -1) || 'argument', 'an object');
  const key = Object.keys(value).find((each) => !(known as readonly string[]).includes(each));
  if (key === undefined) return value;
  const field = `${at}${key}`;
  const message = `${field} is not a known key. Use ${known.join(', ')}.`;
  throw new AccountsError('INVALID_INPUT', message, { field });
}

export function checkStore(store: AccountStore): void {
  if (typeof store?.getSettings !== 'function')
    throw invalid(
      'store',
      'an account store, from createMemoryAccountStore() or await createPostgresAccountStore()',
    );
}
