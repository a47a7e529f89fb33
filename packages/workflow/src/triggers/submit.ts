import { z } from 'zod';
import { defineTrigger } from '../definitions/trigger.js';
import { descriptors as d } from '../descriptors/value-descriptor.js';
import { filterCriterion, filterLabel, filterTerms, oneOrMany } from './match.js';

export const submitTrigger = defineTrigger({
  type: 'submit',
  description: 'The form was sent.',
  names: { en: 'Form sent', de: 'Formular gesendet' },
  schema: z.object({ button: oneOrMany.optional().describe('Default: any.') }),
  results: { data: d.record({ button: d.string }, { optional: ['button'] }) },
  diagram: ({ button }) => ({ type: 'message', name: filterLabel('Form sent', button) }),
  searchTerms: ({ button }) => filterTerms('button', button),
  getFilterCriteriaForEvent: ({ type, data }) =>
    type === 'submit' ? filterCriterion('button', data?.button) : null,
});
