import { descriptors as d, defineAction, NodeError, noResults } from '@formstage/workflow';
import { z } from 'zod';
import { addNamedFile } from '../files/content-types.js';
import { errorCodes } from '../schemas.js';

export const decodeBase64Action = defineAction({
  type: 'decode-base64',
  description: 'Turns base64, or a data URL, into a file or a text.',
  schema: z.object({
    data: z.string(),
    fileName: z.string().min(1).optional().describe('Without it, the result is text.'),
  }),
  results: {
    ...noResults,
    success: d.record({ text: d.largeString }),
    errors: errorCodes('INVALID_BASE64'),
    files: { maxCount: 1 },
  },
  refineResults: ({ fileName }) =>
    fileName === undefined ? { files: { maxCount: 0 } } : { success: d.void },
  async execute({ data, fileName }, context) {
    const { placeholders } = context;
    const digits = placeholders
      .replaceAll(data)
      .replace(/\s+/g, '')
      .replace(/^data:[^,]*;base64,/i, '')
      .replace(/={1,2}$/, '');
    // Node would skip what does not belong, and give damaged bytes.
    if (/[^\w+/-]/.test(digits) || digits.length % 4 === 1)
      throw new NodeError('INVALID_BASE64', `"${data.slice(0, 100)}" is not base64.`);
    const bytes = Buffer.from(digits, 'base64');
    if (fileName === undefined) return { text: bytes.toString() };
    await addNamedFile(context, placeholders.replaceAll(fileName, 'file-name'), bytes);
    return undefined;
  },
});
