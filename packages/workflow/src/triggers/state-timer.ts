import { z } from 'zod';
import { defineTrigger } from '../definitions/trigger.js';
import { asList } from '../json.js';
import { oneOrMany } from './match.js';
import { durationLabel, durationSchema, timerBasics, toMs } from './timer.js';

export const stateTimerTrigger = defineTrigger({
  ...timerBasics,
  type: 'state-timer',
  description:
    'The record has stayed in a state for some time. Leaving it cancels the timer; entering it again restarts it.',
  names: { en: 'Time in a state', de: 'Zeit in einem Status' },
  schema: z.object({
    states: oneOrMany.optional().describe('Default: any.'),
    after: durationSchema.refine((after) => toMs(after) >= 0, '"after" cannot be negative.'),
  }),
  prototypes: () => [{ settings: { after: { days: 7 } } }],
  check({ states }, { checkState }) {
    for (const [index, state] of asList(states).entries()) checkState(state, ['states', index]);
  },
  diagram: ({ states, after }) => ({
    type: 'timer',
    name: `${durationLabel(after) || 'At once'} in ${asList(states).join(' or ') || 'any state'}`,
  }),
  schedule({ states, after }, { state, stateEnteredAt, stateEntries }) {
    const listed = asList(states);
    if (listed.length > 0 && !listed.some((name) => name === state)) return undefined;
    return { dueAt: stateEnteredAt + toMs(after), key: String(stateEntries) };
  },
});
