import { placeholderText } from '@formstage/placeholders';
import { z } from 'zod';
import { defineAction } from '../definitions/action.js';
import { noResults } from '../descriptors/results.js';

export const setValueAction = defineAction({
  type: 'set-value',
  description: 'Sets the value of a form field. A list makes it a repeated field.',
  schema: z.object({ field: z.string().min(1), value: z.union([z.string(), z.array(z.string())]) }),
  results: noResults,
  transactional: true,
  check: ({ field }, { checkField }) => checkField(field, ['field']),
  diagram: ({ field }, { text }) => ({ name: `Set ${text(field)}`, type: 'script' }),
  execute({ field, value }, { record, placeholders }) {
    const fill = (text: string): string => placeholders.replaceAll(text);
    if (Array.isArray(value)) return record.setValue(fill(field), value.map(fill));
    // Copying a repeated field keeps its rows.
    const found = placeholders.evaluate(value);
    record.setValue(
      fill(field),
      Array.isArray(found) ? found.map(placeholderText) : placeholderText(found),
    );
  },
});
