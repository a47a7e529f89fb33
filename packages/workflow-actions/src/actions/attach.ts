import { defineAction, noResults } from '@formstage/workflow';
import { z } from 'zod';
import { checkSources, fileSources, listOf } from '../schemas.js';

export const attachAction = defineAction({
  type: 'attach',
  description: 'Keeps files with the record.',
  schema: z.object({
    files: fileSources,
    field: z
      .string()
      .min(1)
      .optional()
      .describe('An upload field, by whose name later tasks find them.'),
  }),
  results: { ...noResults, attachments: {} },
  transactional: true,
  check({ files, field }, context) {
    checkSources(files, ['files'], context);
    if (field !== undefined) context.checkField(field, ['field']);
  },
  execute({ files, field }, { filesOf, record }) {
    for (const file of filesOf(listOf(files)))
      record.attach(field === undefined ? file : { ...file, fieldName: field });
  },
});
