import * as z from 'zod/mini';
import { isJsonObject } from '../bytes.js';
import type { LicensePayloadProblem } from '../errors.js';

// This module is loaded on first use: a verifier, or a signer that does not validate, needs no zod.

const isCount = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) >= 0;

const NOT_A_COUNT = 'must be a whole number, 0 or more';

function seats(least: number): z.ZodMiniType {
  return z.optional(
    z.custom((value) => isCount(value) && (value === 0 || value >= least), {
      error: ({ input }) => (isCount(input) ? `must be 0, or at least ${least}` : NOT_A_COUNT),
    }),
  );
}

const count = seats(0);
const text = z.optional(z.string('must be text'));
const requiredText = z
  .string({ error: ({ input }) => (input === undefined ? 'is required' : 'must be text') })
  .check(z.refine((value) => value !== '', 'must not be empty'));
const port = z.custom(
  (value) => isCount(value) && value >= 1 && value <= 65_535,
  'must be a whole number from 1 to 65535',
);
const group = (shape: Record<string, z.ZodMiniType>): z.ZodMiniType =>
  z.optional(z.object(shape, 'must be an object'));

const schema = group({
  ccId: group({
    resellerId: text,
    resellerName: text,
    tenantId: text,
    tenantName: text,
    divisionId: text,
    divisionName: text,
  }),
  aiMessaging: group({
    standardBundles: count,
    advancedBundles: count,
    additionalMessageBundles: count,
  }),
  additionalAiMessages: count,
  aiAudioServices: group({ additionalHours: count }),
  ehrEmrIntegrationSeats: count,
  digitalOnlySeats: count,
  essentialSeats: count,
  professionalSeats: count,
  eliteSeats: count,
  workforceOptimizationSeats: seats(10),
  workforceManagementSeats: seats(10),
  speechAnalyticsSeats: seats(5),
  dialerSeats: seats(5),
  sipCredentials: group({
    username: requiredText,
    password: requiredText,
    sipServer: requiredText,
    outboundProxy: requiredText,
    sipPort: z.optional(port),
    transport: z.optional(requiredText),
  }),
});

export function findFaults(payload: Record<string, unknown>): LicensePayloadProblem[] {
  const issues = schema.safeParse(payload).error?.issues ?? [];
  const problems = issues.map(({ path, message }) => ({ path: path.join('.'), message }));

  // Zod skips an object's refinements once a field has failed, and every problem must be reported.
  const { additionalAiMessages, eliteSeats = 0, sipCredentials } = payload;
  if (isCount(additionalAiMessages) && additionalAiMessages > 0 && eliteSeats === 0)
    problems.push({ path: 'additionalAiMessages', message: 'needs at least one of eliteSeats' });
  if (isJsonObject(sipCredentials)) {
    const hasPort = sipCredentials.sipPort !== undefined;
    if (hasPort !== (sipCredentials.transport !== undefined))
      problems.push({
        path: `sipCredentials.${hasPort ? 'transport' : 'sipPort'}`,
        message: `is required with ${hasPort ? 'sipPort' : 'transport'}: give both or neither`,
      });
  }
  return problems;
}
