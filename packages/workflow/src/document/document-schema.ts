import { z } from 'zod';
import { isReservedId } from './system-names.js';

export const formatVersion = 1;

const text = z.string();

function accepts(make: () => unknown): boolean {
  try {
    make();
    return true;
  } catch {
    return false;
  }
}

export const fieldSchema = z.strictObject({
  label: text.optional(),
  options: z
    .array(
      z.strictObject({
        value: text,
        text: text.optional(),
        title: text.optional(),
        columns: z.record(text, text).optional(),
      }),
    )
    .optional()
    .describe('The choices of a select, which Word templates can show by text, title or column.'),
});

const label = {
  name: text.optional().describe('A label for people.'),
  active: z.boolean().default(true).describe('Set to false to skip it.'),
};

/** The keys that every node has. */
export const nodeKeys = z.object({
  type: text,
  id: text
    .regex(
      /^[^\s.[\]()%$](?:[^.[\]()%\r\n]*[^\s.[\]()%])?$/,
      'An id cannot be empty, begin with $, or hold any of . [ ] ( ) %, as placeholders could not name it.',
    )
    .refine((id) => !isReservedId(id), {
      error: ({ input }) => `"${input}" is a system name, and cannot be an id.`,
    })
    .optional()
    .describe('What placeholders call this node.'),
  ...label,
});

/** The keys that every action has. */
export const actionKeys = nodeKeys.extend({
  timeoutMs: z.number().positive().optional().describe('The time limit of each attempt.'),
  retry: z
    .strictObject({
      attempts: z.int().min(1).max(1000).describe('How many in all, the first included.'),
      delayMs: z
        .number()
        .min(0)
        .max(2 ** 31 - 1)
        .default(0),
    })
    .optional(),
});

export const taskSchema = z.strictObject({
  id: text.min(1).optional(),
  ...label,
  trigger: z.looseObject({ type: text }),
  steps: z.array(z.unknown()).nullable(),
});

export const documentSchema = z.strictObject({
  $schema: text.optional(),
  version: z
    .unknown()
    .refine((version) => String(version) === String(formatVersion), {
      error: ({ input }) =>
        input === undefined
          ? `The workflow needs "version: ${formatVersion}".`
          : `This release reads workflow files of version ${formatVersion}, not ${JSON.stringify(input)}.`,
    })
    .meta({ const: formatVersion }),
  name: text.optional(),
  locale: text
    .refine(
      (locale) => accepts(() => new Intl.Locale(locale)),
      'The locale must be a language tag, such as en or de-CH.',
    )
    .default('en')
    .describe('How people type numbers and dates, and which translations are used.'),
  timeZone: text
    .refine(
      (timeZone) => accepts(() => new Intl.DateTimeFormat('en', { timeZone })),
      'The time zone must be an IANA name, such as Europe/Berlin.',
    )
    .default('UTC')
    .describe('For dates and times that name no zone.'),
  fields: z
    .record(
      text,
      fieldSchema.nullable().transform((field) => field ?? {}),
    )
    .optional()
    .describe('The form fields. Listing them lets the check find misspelt names.'),
  states: z.array(text.min(1)).optional().describe('A record starts in the first.'),
  templates: z.record(text, text).default({}).describe('Stored texts, used as [%$$name%].'),
  translations: z
    .record(text, z.record(text, text))
    .default({})
    .describe('Texts by locale and key, used as [%$I18N.key%].'),
  tasks: z.array(taskSchema),
});
