import { keyTaken } from '../records.js';
import { type AccountStore, emptySettings, SWEEP_INTERVAL_MS, type UserRecord } from './store.js';

/** For one process; lost when it ends. */
export function createMemoryAccountStore(): AccountStore {
  // Kept as JSON text, so that callers get copies just like those of a database.
  const users = new Map<string, string>();
  let settings = { revision: 0, json: JSON.stringify(emptySettings()) };
  let sortedIds: string[] | undefined;
  const owners = new Map<string, string>();
  const attempts = new Map<string, { count: number; expiresAtMs: number }>();
  let lastSweepMs = Number.NEGATIVE_INFINITY;

  function read(id: string | undefined): UserRecord | undefined {
    const json = id === undefined ? undefined : users.get(id);
    return json === undefined ? undefined : JSON.parse(json);
  }

  function write(records: UserRecord[], replaced?: UserRecord): void {
    const claimed = new Map<string, string>();
    for (const { id, keys } of records)
      for (const key of keys) {
        if ((claimed.get(key) ?? owners.get(key) ?? id) !== id) throw keyTaken(key);
        claimed.set(key, id);
      }
    for (const key of replaced?.keys ?? []) owners.delete(key);
    for (const [key, id] of claimed) owners.set(key, id);
    for (const record of records) users.set(record.id, JSON.stringify(record));
    if (!replaced) sortedIds = undefined;
  }

  return {
    getUser: async (id) => read(id),
    findUser: async (key) => read(owners.get(key)),
    async listUsers({ client, after = '', limit }) {
      sortedIds ??= [...users.keys()].sort();
      const page: UserRecord[] = [];
      for (let at = firstAfter(sortedIds, after); at < sortedIds.length; at++) {
        const user = read(sortedIds[at]);
        if (!user || (client !== undefined && !user.clients.includes(client))) continue;
        if (page.push(user) === limit) break;
      }
      return page;
    },
    addUser: async (user) => write([user]),
    async replaceUser(user) {
      const stored = read(user.id);
      if (stored?.revision !== user.revision - 1) return false;
      write([user], stored);
      return true;
    },
    async removeUser(id) {
      for (const key of read(id)?.keys ?? []) owners.delete(key);
      return users.delete(id);
    },
    getSettings: async () => JSON.parse(settings.json),
    async replaceSettings(next, newUsers) {
      if (settings.revision !== next.revision - 1) return false;
      write(newUsers);
      settings = { revision: next.revision, json: JSON.stringify(next) };
      return true;
    },
    async countAttempt(key, nowMs, windowMs) {
      if (Math.abs(nowMs - lastSweepMs) >= SWEEP_INTERVAL_MS) {
        lastSweepMs = nowMs;
        for (const [old, { expiresAtMs }] of attempts)
          if (expiresAtMs <= nowMs) attempts.delete(old);
      }
      const running = attempts.get(key);
      const counter =
        running && running.expiresAtMs > nowMs
          ? { ...running, count: running.count + 1 }
          : { count: 1, expiresAtMs: nowMs + windowMs };
      attempts.set(key, counter);
      return { ...counter };
    },
    async forgiveAttempts(key, count) {
      const counter = attempts.get(key);
      if (counter) counter.count = Math.max(0, counter.count - count);
    },
  };
}

function firstAfter(sorted: string[], value: string): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as string) > value) high = middle;
    else low = middle + 1;
  }
  return low;
}
