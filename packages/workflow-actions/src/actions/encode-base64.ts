import { descriptors as d, defineAction, noResults } from '@formstage/workflow';
import { z } from 'zod';
import { checkSources, errorCodes, fileSources, oneOf, onlyFile } from '../schemas.js';

const ofText = d.record({ base64: d.largeString });
const ofFile = d.record({ base64: d.largeString, name: d.string, contentType: d.string });

export const encodeBase64Action = defineAction({
  type: 'encode-base64',
  description: 'Gives one file, or a text, as base64. For several files, use it in a for-each.',
  schema: z
    .object({ file: fileSources.optional(), text: z.string().optional() })
    .refine(...oneOf(['file', 'text'])),
  results: {
    ...noResults,
    success: d.union(ofText, ofFile),
    errors: errorCodes('NO_FILE', 'TOO_MANY_FILES'),
  },
  refineResults: ({ file }) => ({ success: file === undefined ? ofText : ofFile }),
  check: ({ file }, context) => checkSources(file, ['file'], context),
  async execute({ file: source, text = '' }, context) {
    if (source === undefined)
      return { base64: Buffer.from(context.placeholders.replaceAll(text)).toString('base64') };
    const file = onlyFile(source, context);
    return {
      base64: Buffer.from(await context.readFile(file)).toString('base64'),
      name: file.name,
      contentType: file.contentType,
    };
  },
});
