import type { ProjectScope } from '@formstage/workflow';
import { hashOf } from '../hash.js';

// All of these are stored with each run, so none can change without a migration.
export const applicationName = 'formstage';
/** By default DBOS takes a hash of the code, and a new release would not resume the old one's runs. */
export const applicationVersion = '1';
export const dbosSchema = 'formstage_dbos';
export const runWorkflow = 'formstage.run';
export const timerWorkflow = 'formstage.timer';

/** Each project has its own, so that a process takes only jobs for which it has an engine. */
export const queueOf = ({ clientId, projectId }: ProjectScope): string =>
  `formstage.${hashOf(clientId, projectId)}`;
