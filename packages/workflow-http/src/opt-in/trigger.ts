import { descriptors as d, defineTrigger, triggerCriteria } from '@formstage/workflow';
import { z } from 'zod';
import { optIn } from './token.js';

/** The `double-opt-in` trigger. */
export const doubleOptInTrigger = /* @__PURE__ */ defineTrigger({
  type: optIn,
  description:
    'The link of a double-opt-in step was opened, and the button on its page was pressed.',
  names: { en: 'Address confirmed', de: 'Adresse bestätigt' },
  schema: z.object({}),
  results: { data: d.record({ confirmedAt: d.string }) },
  diagram: () => ({ type: 'message', name: 'Address confirmed' }),
  getFilterCriteriaForEvent: ({ type }) => (type === optIn ? triggerCriteria.always : null),
});
