import { z } from 'zod';
import { defineAction } from '../definitions/action.js';
import { noResults } from '../descriptors/results.js';

export const setAttributeAction = defineAction({
  type: 'set-attribute',
  description: 'Stores a text with the record, which later tasks read as [%$RECORD_ATTR.key%].',
  schema: z.object({ key: z.string().min(1), value: z.string() }),
  results: noResults,
  transactional: true,
  diagram: ({ key }, { text }) => ({ name: `Set attribute ${text(key)}`, type: 'script' }),
  execute: ({ key, value }, { record, placeholders }) =>
    record.setAttribute(placeholders.replaceAll(key), placeholders.replaceAll(value)),
});
