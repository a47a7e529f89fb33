export { applyPlan } from './apply.js';
export { checkUpgrade } from './check.js';
export { SnapshotError, type SnapshotProblem, UpgradeError } from './errors.js';
export type { AccessLoss, Alignment, Finding, FindingCode } from './findings.js';
export { alignSnapshot } from './ldap/align.js';
export { type PlanOptions, planUpgrade, redactPlan } from './plan.js';
export type { Change, ChangeCode, PlannedUser, UpgradePlan } from './plan-model.js';
export { groupPluginFiles, readPluginJar } from './plugins/jar.js';
export type {
  Snapshot,
  SnapshotClient,
  SnapshotLdapGroup,
  SnapshotPlugin,
  SnapshotPluginFile,
  SnapshotUser,
} from './snapshot/model.js';
export { parseSnapshot } from './snapshot/parse.js';
