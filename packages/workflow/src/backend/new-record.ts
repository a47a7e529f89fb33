import { randomUUID } from 'node:crypto';
import type { FormRecord, ProjectScope } from './record.js';

let lastStamp = 0n;

/** A version 7 UUID. Those of one process rise even within a millisecond, as queues need. */
export function sortableId(): string {
  const now = BigInt(Date.now()) << 12n;
  lastStamp = now > lastStamp ? now : lastStamp + 1n;
  const stamp = lastStamp.toString(16).padStart(15, '0');
  return `${stamp.slice(0, 8)}-${stamp.slice(8, 12)}-7${stamp.slice(12)}${randomUUID().slice(18)}`;
}

export function newRecord(
  { clientId, projectId }: ProjectScope,
  state: string | null,
  now: number,
): FormRecord {
  return {
    id: sortableId(),
    processId: randomUUID(),
    clientId,
    projectId,
    state,
    stateEnteredAt: now,
    stateEntries: state === null ? 0 : 1,
    values: {},
    attributes: {},
    attachments: [],
    saved: false,
    createdAt: now,
  };
}
