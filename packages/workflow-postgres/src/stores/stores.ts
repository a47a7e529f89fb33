import type { WorkflowStores } from '@formstage/workflow';
import type { Session } from '../database.js';
import type { Enqueuer } from '../queue/enqueuer.js';
import { postgresCounters } from './counters.js';
import { postgresFiles } from './files.js';
import { postgresRecords } from './records.js';
import { postgresTimers } from './timers.js';

export function postgresStores(session: Session, enqueuer: Enqueuer): WorkflowStores {
  return {
    records: postgresRecords(session),
    files: postgresFiles(session),
    counters: postgresCounters(session),
    timers: postgresTimers(session, enqueuer),
  };
}
