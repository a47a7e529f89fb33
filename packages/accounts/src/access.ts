import { isText } from './checks.js';
import type { SignedIn } from './model.js';
import { mayEnter } from './sign-in.js';
import type { AccountStore } from './store/store.js';

export async function hasAccess(
  store: AccountStore,
  who: SignedIn | string | undefined,
  client: string,
): Promise<boolean> {
  const id = typeof who === 'string' ? who : who?.user?.id;
  const record = isText(id) ? await store.getUser(id) : undefined;
  if (!record || !mayEnter(record)) return false;
  if (record.clients.includes(client)) return true;
  if (typeof who !== 'object') return false;
  const matched = new Set(
    who.userFilters.filter((filter) => filter.client === client).map(({ name }) => name),
  );
  if (matched.size === 0) return false;
  return (await store.getSettings()).userFilters.some(
    (filter) =>
      filter.client === client &&
      filter.loginService === who.loginService &&
      matched.has(filter.name),
  );
}
