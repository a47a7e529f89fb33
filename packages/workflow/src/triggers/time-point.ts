import { placeholderText } from '@formstage/placeholders';
import { z } from 'zod';
import { fromWallTime, parseDate, toWallTime } from '../conditions/dates.js';
import { defineTrigger } from '../definitions/trigger.js';
import { own } from '../json.js';
import { durationLabel, durationSchema, timerBasics, toMs } from './timer.js';

export const timePointTrigger = defineTrigger({
  ...timerBasics,
  type: 'time-point',
  description: "A moment has come: a fixed one, or the date in one of the record's fields.",
  names: { en: 'Point in time', de: 'Zeitpunkt' },
  schema: z
    .object({
      at: z.string().optional().describe('A date, or a date and time.'),
      field: z
        .string()
        .optional()
        .describe('The field that holds the date. While it is empty, there is no timer.'),
      offset: durationSchema.default({}).describe('Negative amounts are before the moment.'),
      fireIfPast: z
        .boolean()
        .default(false)
        .describe('Whether a moment that has passed already fires at once.'),
    })
    .refine(
      ({ at, field }) => (at === undefined) !== (field === undefined),
      'A time-point needs either "at" or "field".',
    ),
  prototypes: () => [{ settings: { field: 'tfDate', offset: { days: -1 } } }],
  check({ at, field }, { workflow, checkField, report }) {
    if (field !== undefined) checkField(field, ['field']);
    if (at !== undefined && parseDate(at, workflow) === undefined) {
      report({
        code: 'INVALID_DATE',
        severity: 'error',
        message: `"${at}" is not a date.`,
        setting: ['at'],
        suggestion: 'Write it as 2030-12-31 or 2030-12-31 18:00.',
      });
    }
  },
  diagram({ at, field, offset }) {
    const span = durationLabel(offset);
    const lead = span ? `${span} ${toMs(offset) < 0 ? 'before' : 'after'}` : 'At';
    return { type: 'timer', name: `${lead} ${at ?? field}` };
  },
  schedule({ at, field = '', offset: { weeks, days, ...time }, fireIfPast }, { values }, workflow) {
    const text = at ?? placeholderText(own(values, field));
    if (text.trim() === '') return undefined;
    const moment = parseDate(text, workflow);
    if (moment === undefined)
      throw new RangeError(`${JSON.stringify(text.slice(0, 100))} is not a date.`);
    // Days go by the calendar, so that nine o'clock stays nine o'clock when the clocks change.
    const { timeZone } = workflow;
    const day =
      weeks || days
        ? fromWallTime(toWallTime(moment, timeZone) + toMs({ weeks, days }), timeZone)
        : moment;
    return { dueAt: day + toMs(time), skipIfPast: !fireIfPast };
  },
});
