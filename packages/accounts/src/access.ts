import { isText } from './checks.js';
import type { SignedIn, User } from './model.js';
import { mayEnter } from './sign-in.js';
import type { AccountStore } from './store/store.js';

const isSession = (who: unknown): who is SignedIn => 'user' in Object(who);

export async function hasAccess(
  store: AccountStore,
  who: SignedIn | User | string | undefined,
  client: string,
): Promise<boolean> {
  const session = isSession(who) ? who : undefined;
  const user = isSession(who) ? who.user : who;
  const id = typeof user === 'string' ? user : user?.id;
  const record = isText(id) ? await store.getUser(id) : undefined;
  if (!record || !mayEnter(record)) return false;
  if (record.clients.includes(client)) return true;
  if (!session) return false;
  const matched = new Set(
    session.userFilters.filter((filter) => filter.client === client).map(({ name }) => name),
  );
  if (matched.size === 0) return false;
  return (await store.getSettings()).userFilters.some(
    (filter) =>
      filter.client === client &&
      filter.loginService === session.loginService &&
      matched.has(filter.name),
  );
}
