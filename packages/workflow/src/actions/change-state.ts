import { z } from 'zod';
import { defineAction } from '../definitions/action.js';
import { noResults } from '../descriptors/results.js';
import { descriptors as d } from '../descriptors/value-descriptor.js';

export const changeStateAction = defineAction({
  type: 'change-state',
  description: 'Moves the record to a state. Entering the present state again restarts its timers.',
  schema: z.object({ state: z.string().min(1) }),
  results: { ...noResults, errors: { UNKNOWN_STATE: d.void } },
  transactional: true,
  check: ({ state }, { checkState }) => checkState(state, ['state']),
  diagram: ({ state }, { text }) => ({ name: `Change state to ${text(state)}` }),
  execute: ({ state }, { record, placeholders }) => record.enter(placeholders.replaceAll(state)),
});
