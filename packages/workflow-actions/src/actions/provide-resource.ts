import { win32 } from 'node:path';
import { defineAction, noResults } from '@formstage/workflow';
import { z } from 'zod';
import { addNamedFile } from '../files/content-types.js';
import { checkResource, resourceName } from '../files/resources.js';
import { errorCodes } from '../schemas.js';

export const provideResourceAction = defineAction({
  type: 'provide-resource',
  description:
    "Offers one of the workflow's own files to later steps, such as terms to attach to a mail.",
  schema: z.object({
    resource: z.string().min(1),
    fileName: z.string().min(1).optional().describe("Default: the resource's."),
  }),
  results: { ...noResults, errors: errorCodes('RESOURCE_NOT_FOUND'), files: { maxCount: 1 } },
  check: async ({ resource }, context) => void (await checkResource(resource, 'resource', context)),
  async execute({ resource, fileName }, context) {
    const path = resourceName(resource, context);
    const name =
      fileName === undefined
        ? win32.basename(path)
        : context.placeholders.replaceAll(fileName, 'file-name');
    await addNamedFile(context, name, await context.workflow.readResource(path));
  },
});
