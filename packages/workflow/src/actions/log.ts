import { z } from 'zod';
import { defineAction } from '../definitions/action.js';
import { noResults } from '../descriptors/results.js';

export const logAction = defineAction({
  type: 'log',
  description: "Adds an entry to the run's log.",
  schema: z.object({
    message: z.string(),
    level: z.enum(['debug', 'info', 'warning', 'warn', 'error']).default('info'),
  }),
  results: noResults,
  diagram: ({ message }, { text }) => ({ name: `Log: ${text(message)}`, type: 'script' }),
  execute: ({ message, level }, { log, placeholders }) =>
    log(level === 'warn' ? 'warning' : level, placeholders.replaceAll(message)),
});
