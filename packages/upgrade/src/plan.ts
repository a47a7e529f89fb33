import { createHash } from 'node:crypto';
import { findingsOf } from './check.js';
import { UpgradeError } from './errors.js';
import { kerberosUsesClientLdap, planServices } from './ldap/services.js';
import type { UpgradePlan } from './plan-model.js';
import type { Snapshot } from './snapshot/model.js';
import { parseSnapshot } from './snapshot/parse.js';
import { planUsers } from './users.js';

/** Every option may be left out. */
export interface PlanOptions {
  /**
   * Gives 1 to 32 letters or digits, to put after a name that is taken. Default: a random sequence
   * seeded by the snapshot, so that the names in a report are those that are applied later.
   */
  randomSuffix?: () => string;
}

/** The version 8 model of a version 7 system. Pure. Throws a `SnapshotError` for a faulty snapshot. */
export function planUpgrade(snapshot: Snapshot, options: PlanOptions = {}): UpgradePlan {
  const system = parseSnapshot(snapshot);
  const id = idOf(system);
  const { randomSuffix = seededSuffixes(id) } = options;
  if (typeof randomSuffix !== 'function')
    throw new UpgradeError('INVALID_INPUT', 'randomSuffix must be a function.');
  const { users, changes } = planUsers(system.clients, randomSuffix);
  const services = planServices(system);
  return {
    id,
    clients: system.clients.map(({ name }) => name),
    users,
    ...services,
    changes: changes.concat(services.changes),
    findings: findingsOf(system),
  };
}

/** A copy without hashes and passwords, to show or keep. It cannot be applied. */
export function redactPlan(plan: UpgradePlan): UpgradePlan {
  return {
    ...plan,
    users: plan.users.map(({ passwordHash: _, ...user }) => user),
    loginServices: plan.loginServices.map(({ bindPassword: _, ...service }) => service),
    redacted: true,
  };
}

/**
 * Stores remember it, so what goes into it must not change. It leaves the secrets out, since it is
 * printed, and guesses could be tested against it.
 */
function idOf(snapshot: Snapshot): string {
  const hash = createHash('sha256').update(String(kerberosUsesClientLdap(snapshot)));
  for (const { name, language, users = [], ldap, ldapGroups = [] } of snapshot.clients)
    hash.update(
      JSON.stringify([
        [name, language],
        users.map((user) => [user.username, user.email, user.active !== false, user.language]),
        ldap && [ldap.url, !!ldap.startTls, ldap.bindDn, ldap.baseDn, ldap.filter],
        ldap?.loginAttributes,
        ldapGroups.map((group) => [group.name, group.filter, group.baseDn]),
      ]),
    );
  return hash.digest('hex').slice(0, 32);
}

function seededSuffixes(seed: string): () => string {
  let draws = 0;
  return () => createHash('sha256').update(`${seed} ${draws++}`).digest('hex').slice(0, 6);
}
