import {
  type ActionDefinition,
  descriptors as d,
  defineAction,
  noResults,
} from '@formstage/workflow';
import { z } from 'zod';
import { hashOf, newToken, optIn, type PendingOptIn } from './token.js';

const schema = z.object({
  expiresAfterHours: z
    .number()
    .positive()
    .max(24 * 365)
    .default(48),
});

/**
 * Makes the `double-opt-in` action. `publicUrl` is where visitors reach the handler. It is never taken
 * from a request, whose Host header is the sender's to choose.
 */
export function doubleOptInAction({
  publicUrl,
}: {
  publicUrl: string;
}): ActionDefinition<typeof optIn, typeof schema> {
  return defineAction({
    type: optIn,
    description:
      'Makes a link for an email step to send. It works once, and replaces any earlier link of the record.',
    schema,
    results: { ...noResults, success: d.record({ link: d.string, expiresAt: d.string }) },
    // Stored before any mail can name it, and the same after a crash.
    transactional: true,
    diagram: () => ({ name: 'Make a confirmation link' }),
    execute({ expiresAfterHours }, { record, now }) {
      const token = newToken(record.processId);
      const pending: PendingOptIn = {
        hash: hashOf(token),
        expiresAt: now() + Math.round(expiresAfterHours * 3_600_000),
      };
      record.setAttribute(optIn, pending);
      return {
        link: `${publicUrl.replace(/\/+$/, '')}/confirm/${token}`,
        expiresAt: new Date(pending.expiresAt).toISOString(),
      };
    },
  });
}
