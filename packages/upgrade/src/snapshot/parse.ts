import { SnapshotError, type SnapshotProblem } from '../errors.js';
import { contains, type Dn, parseDn } from '../ldap/dn.js';
import type { Snapshot } from './model.js';
import { explain, faultsOf } from './problems.js';
import { createSchema } from './schema.js';

let schema: ReturnType<typeof createSchema> | undefined;

/** Checks parsed JSON, and gives a tidied copy. Throws a `SnapshotError` with every problem. */
export function parseSnapshot(value: unknown): Snapshot {
  schema ??= createSchema();
  const result = schema.safeParse(value, { error: explain });
  const found = [...faultsOf(result.error?.issues ?? []), ...crossProblems(value)];
  if (result.success && found.length === 0) return result.data;
  const seen = new Set<string>();
  throw new SnapshotError(found.filter(({ path }) => !seen.has(path) && seen.add(path)));
}

const objectsIn = (list: unknown): Record<string, unknown>[] =>
  Array.isArray(list) ? list.map((item) => Object(item)) : [];

function dnIn(holder: unknown): Dn | undefined {
  const { baseDn } = Object(holder);
  return typeof baseDn === 'string' && baseDn.length <= 2000 ? parseDn(baseDn.trim()) : undefined;
}

/** On the raw value, since the schema skips its own such rules while there are other problems. */
function* crossProblems(snapshot: unknown): Generator<SnapshotProblem> {
  const clients = objectsIn(Object(snapshot).clients);
  yield* repeatedNames(clients, 'clients');
  for (const [index, client] of clients.entries()) {
    const groups = objectsIn(client.ldapGroups);
    if (groups.length > 0 && !client.ldap)
      yield { path: `clients[${index}].ldap`, message: 'is missing, but the LDAP groups need it' };
    yield* repeatedNames(groups, `clients[${index}].ldapGroups`);
    const outer = dnIn(client.ldap);
    for (const [at, inner] of groups.map(dnIn).entries())
      if (outer && inner && !contains(outer, inner))
        yield {
          path: `clients[${index}].ldapGroups[${at}].baseDn`,
          message: "must be at or below the connection's base DN",
        };
  }
}

function* repeatedNames(
  items: Record<string, unknown>[],
  path: string,
): Generator<SnapshotProblem> {
  const firsts = new Map<string, number>();
  for (const [index, { name }] of items.entries()) {
    if (typeof name !== 'string') continue;
    const first = firsts.get(name.trim());
    if (first === undefined) firsts.set(name.trim(), index);
    else yield { path: `${path}[${index}].name`, message: `repeats ${path}[${first}].name` };
  }
}
