import { z } from 'zod';
import { defineTrigger } from '../definitions/trigger.js';
import { descriptors as d } from '../descriptors/value-descriptor.js';
import { filterCriterion, filterLabel, filterTerms } from './match.js';

export const manualTrigger = defineTrigger({
  type: 'manual',
  description: 'A custom event was fired, by a person, a program or a queue-task step.',
  names: { en: 'Custom event', de: 'Eigenes Ereignis' },
  schema: z.object({ event: z.string().min(1).optional().describe('Its name. Default: any.') }),
  results: {
    data: d.record(
      { name: d.string, data: d.any, user: d.map(d.any) },
      { optional: ['data', 'user'] },
    ),
  },
  diagram: ({ event }) => ({ type: 'signal', name: filterLabel('Custom event', event) }),
  searchTerms: ({ event }) => filterTerms('event', event),
  getFilterCriteriaForEvent: ({ type, data }) =>
    type === 'custom' ? filterCriterion('event', data?.name) : null,
  onTaskBegin: (_, { event }) => ({ data: { ...event.data, user: event.user } }),
});
