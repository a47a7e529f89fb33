import { z } from 'zod';
import { toWallTime } from '../conditions/dates.js';
import { defineAction } from '../definitions/action.js';
import { noResults } from '../descriptors/results.js';
import { descriptors as d } from '../descriptors/value-descriptor.js';

const periods = ['day', 'week', 'month', 'year'] as const;
const dayMs = 86_400_000;

export const counterAction = defineAction({
  type: 'counter',
  description: 'Changes a counter that all records share, such as a running number.',
  schema: z.object({
    counter: z.string().min(1).describe('Its name.'),
    operation: z.enum(['up', 'down', 'reset']).default('up'),
    step: z.int().positive().default(1),
    start: z.int().default(0).describe('Its value before the first change, and after a reset.'),
    resetAt: z
      .int()
      .optional()
      .describe('Once it has reached this value, the next change begins from the start.'),
    resetEvery: z
      .enum(periods)
      .optional()
      .describe(
        'The first change in each new period begins from the start. Weeks begin on Monday.',
      ),
  }),
  results: {
    ...noResults,
    success: d.record({ newValue: d.integer, oldValue: d.integer, wasReset: d.boolean }),
  },
  transactional: true,
  diagram: ({ counter, operation }, { text }) => ({
    name: operation === 'reset' ? 'Reset counter' : `Count ${operation}`,
    writes: [{ name: text(counter), type: 'store' }],
  }),
  async execute({ counter, operation, step, start, resetAt, resetEvery }, context) {
    const now = context.now();
    const periodAt = (time: number): string | undefined =>
      resetEvery && periodOf(toWallTime(time, context.workflow.timeZone), resetEvery);
    const direction = { up: 1, down: -1, reset: 0 }[operation];
    let result: object | undefined;
    await context.updateCounter(context.placeholders.replaceAll(counter), (stored) => {
      const { value: oldValue, changedAt } = (stored ?? { value: start, changedAt: now }) as {
        value: number;
        changedAt: number;
      };
      const hasReached =
        stored !== undefined && resetAt !== undefined && (oldValue - resetAt) * direction >= 0;
      const wasReset = operation === 'reset' || hasReached || periodAt(changedAt) !== periodAt(now);
      const newValue = (wasReset ? start : oldValue) + direction * step;
      result = { newValue, oldValue, wasReset };
      return { value: newValue, changedAt: now };
    });
    return result;
  },
});

function periodOf(wallTime: number, period: (typeof periods)[number]): string {
  // 1 January 1970 was a Thursday, three days into its week.
  if (period === 'week') return String(Math.floor((wallTime / dayMs + 3) / 7));
  return new Date(wallTime).toISOString().slice(0, { day: 10, month: 7, year: 4 }[period]);
}
