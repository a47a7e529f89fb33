import { descriptors as d, defineAction, noResults } from '@formstage/workflow';
import { z } from 'zod';
import { checkSources, fileSources, listOf, oneOf, textOrList } from '../schemas.js';

export const deleteAttachmentAction = defineAction({
  type: 'delete-attachment',
  description:
    "Deletes attachments of the record. A file that this run made stays among the run's files.",
  schema: z
    .object({
      files: fileSources.optional(),
      names: textOrList.optional().describe('Exact file names.'),
      all: z.literal(true).optional(),
    })
    .refine(...oneOf(['files', 'names', 'all'])),
  results: { ...noResults, success: d.record({ count: d.integer }) },
  transactional: true,
  check: ({ files }, context) => checkSources(files, ['files'], context),
  execute({ files, names, all }, { filesOf, record, placeholders }) {
    const ids = new Set(filesOf(listOf(files)).map(({ id }) => id));
    const fileNames = new Set(listOf(names).map((name) => placeholders.replaceAll(name)));
    const doomed = record.attachments.filter(
      ({ id, name }) => all || ids.has(id) || fileNames.has(name),
    );
    for (const file of doomed) record.detach(file);
    return { count: doomed.length };
  },
});
