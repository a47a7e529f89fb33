import { z } from 'zod';
import { triggerCriteria } from '../backend/criteria.js';
import type { TriggerDefinition } from '../definitions/trigger.js';
import { descriptors as d } from '../descriptors/value-descriptor.js';

const amount = z.number().optional();

export const durationSchema = z.strictObject({
  weeks: amount,
  days: amount,
  hours: amount,
  minutes: amount,
  seconds: amount,
});

export type Duration = z.output<typeof durationSchema>;

export function toMs({
  weeks = 0,
  days = 0,
  hours = 0,
  minutes = 0,
  seconds = 0,
}: Duration): number {
  return Math.round(((((weeks * 7 + days) * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000);
}

/** Such as `1 day 2 hours`, without its sign. Empty for no time at all. */
export function durationLabel(duration: Duration): string {
  const sign = Math.sign(toMs(duration));
  return Object.entries(duration)
    .flatMap(([unit, count = 0]) =>
      count * sign === 0
        ? []
        : `${count * sign} ${Math.abs(count) === 1 ? unit.slice(0, -1) : unit}`,
    )
    .join(' ');
}

/** What all triggers that go by time share. */
export const timerBasics = {
  results: { data: d.record({ dueAt: d.string }) },
  getFilterCriteriaForEvent: ({ type }) => (type === 'timer' ? triggerCriteria.always : null),
  onTaskBegin: (_, { event }) => ({
    data: { dueAt: new Date(Number(event.data?.dueAt)).toISOString() },
  }),
} satisfies Partial<TriggerDefinition>;
