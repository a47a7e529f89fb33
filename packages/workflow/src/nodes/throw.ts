import { z } from 'zod';
import { defineNode } from '../definitions/node.js';
import { noResults } from '../descriptors/results.js';
import { fillJson, jsonSetting } from '../document/json-setting.js';

export const throwNode = defineNode({
  type: 'throw',
  description: 'Fails with an error of your own.',
  schema: z.object({
    code: z.string().default('GENERAL'),
    message: z.string().optional(),
    data: jsonSetting().optional(),
  }),
  results: noResults,
  flow: () => ({ kind: 'throw' }),
  diagram: ({ code }, { text }) => ({ kind: 'throw', code: text(code) }),
  execute({ code, message = code, data }, { placeholders }) {
    const error = {
      code: placeholders.replaceAll(code),
      message: placeholders.replaceAll(message),
      data: fillJson(data, placeholders),
    };
    return { type: 'threw', error };
  },
});
