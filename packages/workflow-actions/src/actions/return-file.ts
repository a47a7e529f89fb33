import { defineAction, noResults } from '@formstage/workflow';
import { z } from 'zod';
import { checkSources, errorCodes, fileSources, onlyFile } from '../schemas.js';

export const returnFileAction = defineAction({
  type: 'return-file',
  description: 'Answers whoever submitted with one file. For several, zip them first.',
  schema: z.object({
    file: fileSources,
    inline: z.boolean().default(false).describe('Lets the browser show it, in place of saving it.'),
  }),
  responds: true,
  diagram: () => ({ type: 'send' }),
  results: { ...noResults, errors: errorCodes('NO_FILE', 'TOO_MANY_FILES') },
  check: ({ file }, context) => checkSources(file, ['file'], context),
  execute: ({ file, inline }, context) =>
    context.respond({ type: 'file', file: onlyFile(file, context), inline }),
});
