import { type AccountStore, importAccounts } from '@formstage/accounts';
import { UpgradeError } from './errors.js';
import type { UpgradePlan } from './plan-model.js';

/**
 * Writes the whole plan or nothing. If the store has had this plan, nothing changes and `applied` is
 * false. A name or address that the store already has gives an `AccountsError`, `NAME_TAKEN`.
 */
export async function applyPlan(
  plan: UpgradePlan,
  store: AccountStore,
): Promise<{ applied: boolean }> {
  if (plan?.redacted)
    throw new UpgradeError(
      'REDACTED_PLAN',
      'This plan has no passwords. Apply the one that planUpgrade gives for the snapshot.',
    );
  if (typeof plan?.id !== 'string' || !Array.isArray(plan.users))
    throw new UpgradeError('INVALID_INPUT', 'The plan must be one that planUpgrade gave.');
  if (typeof store?.getSettings !== 'function')
    throw new UpgradeError(
      'INVALID_INPUT',
      'The store must be an account store: what createAccounts takes as `store`, not what it returns.',
    );
  const { id, clients, loginServices, userFilters } = plan;
  const users = plan.users.map(({ sources: _, ...user }) => user);
  return importAccounts(store, { id: `upgrade ${id}`, clients, users, loginServices, userFilters });
}
