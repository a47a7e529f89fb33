import { win32 } from 'node:path';
import { defineAction, type NodeError, noResults } from '@formstage/workflow';
import { z } from 'zod';
import { withExtension } from '../file-names.js';
import { checkResource, resourceName } from '../files/resources.js';
import { errorCodes } from '../schemas.js';

export const fillPdfAction = defineAction({
  type: 'fill-pdf',
  description: 'Fills the fields of a PDF form (AcroForm) that have the name of a form field.',
  schema: z.object({
    template: z.string().min(1),
    fileName: z.string().min(1).optional().describe("Default: the template's."),
    values: z
      .record(z.string(), z.string())
      .default({})
      .describe('By the name of the PDF field, for those that are named otherwise.'),
    font: z
      .string()
      .min(1)
      .optional()
      .describe(
        'A TrueType file with every character. Default: DejaVu Sans, which has Latin, Greek and Cyrillic.',
      ),
    flatten: z.boolean().default(false).describe('Turns the fields into fixed text.'),
  }),
  results: {
    ...noResults,
    errors: errorCodes(
      'RESOURCE_NOT_FOUND',
      'INVALID_TEMPLATE',
      'INVALID_FONT',
      'MISSING_GLYPH',
      'VALUE_TOO_LONG',
    ),
    files: { extensions: ['pdf'], maxCount: 1 },
  },
  async check({ template, font, values }, context) {
    await checkResource(font, 'font', context);
    const bytes = await checkResource(template, 'template', context);
    if (bytes === undefined) return;
    const { fieldNames } = await import('../pdf/fill-form.js');
    const names = await fieldNames(bytes).catch(({ code, message }: NodeError) =>
      context.report({ code, message, severity: 'error', setting: ['template'] }),
    );
    for (const name of Object.keys(values)) {
      if (!names || names.includes(name)) continue;
      const suggestion = `It has: ${names.slice(0, 20).join(', ') || 'none'}.`;
      context.report({
        code: 'UNKNOWN_FIELD',
        severity: 'error',
        message: `${template} has no field "${name}".`,
        setting: ['values', name],
        suggestion,
      });
    }
  },
  async execute({ template, fileName, values: written, font, flatten }, context) {
    const { placeholders, workflow } = context;
    const path = resourceName(template, context);
    const values = new Map<string, unknown>(Object.entries(context.values));
    for (const [field, text] of Object.entries(written))
      values.set(field, placeholders.evaluate(text) ?? '');
    const { fillForm } = await import('../pdf/fill-form.js');
    const data = await fillForm(await workflow.readResource(path), {
      valueFor: (field) => values.get(field),
      font:
        font === undefined ? undefined : await workflow.readResource(resourceName(font, context)),
      flatten,
      warn: (message) => context.log('warning', `${path}: ${message}`),
    });
    const name =
      fileName === undefined
        ? win32.basename(path)
        : placeholders.replaceAll(fileName, 'file-name');
    await context.addFile({
      name: withExtension(name, 'pdf'),
      contentType: 'application/pdf',
      data,
    });
  },
});
