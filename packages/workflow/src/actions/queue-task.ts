import { z } from 'zod';
import { defineAction } from '../definitions/action.js';
import { noResults } from '../descriptors/results.js';
import { fillJson, jsonSetting } from '../document/json-setting.js';
import { suggestFrom } from '../source/suggest.js';

export const queueTaskAction = defineAction({
  type: 'queue-task',
  description: 'Fires a custom event, whose tasks run after this one.',
  schema: z.object({
    event: z.string().min(1),
    position: z
      .enum(['front', 'back'])
      .default('back')
      .describe('Next, or after the tasks that wait.'),
    data: jsonSetting().optional(),
  }),
  results: noResults,
  check({ event }, { workflow, report }) {
    const listeners = workflow.tasks
      .filter(({ trigger }) => trigger.type === 'manual')
      .map(({ trigger }) => trigger.config.event);
    const mayBeHeard =
      event.includes('[%') || listeners.some((name) => name === undefined || name === event);
    if (mayBeHeard) return;
    const suggestion = suggestFrom(event, listeners.map(String));
    report({
      code: 'UNHEARD_EVENT',
      severity: 'warning',
      message: `No manual trigger answers the event "${event}".`,
      setting: ['event'],
      suggestion,
    });
  },
  diagram: ({ event }, { text }) => ({ name: `Fire ${text(event)}`, type: 'send' }),
  execute: ({ event, position, data }, { triggerEvent, placeholders }) =>
    triggerEvent(
      {
        type: 'custom',
        data: { name: placeholders.replaceAll(event), data: fillJson(data, placeholders) },
      },
      position,
    ),
});
