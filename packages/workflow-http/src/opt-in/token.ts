import { createHash, randomBytes } from 'node:crypto';
import type { FormRecord } from '@formstage/workflow';

/** The name of the action, the trigger, the event, and the record's attribute. */
export const optIn = 'double-opt-in';

/** What the record keeps of its newest link. */
export type PendingOptIn = { hash: string; expiresAt: number };

export const newToken = (processId: string): string =>
  `${processId}.${randomBytes(24).toString('base64url')}`;

export const processIdIn = (token: string): string => token.split('.', 1)[0] ?? '';

export const hashOf = (token: string): string =>
  createHash('sha256').update(token).digest('base64url');

export function pendingOf({ attributes }: FormRecord): Partial<PendingOptIn> {
  return Object(attributes[optIn]);
}
