import { basename, extname } from 'node:path';
import type { WordTemplate } from '@formstage/word-fill';
import {
  descriptors as d,
  defineAction,
  NodeError,
  noResults,
  type Workflow,
} from '@formstage/workflow';
import { z } from 'zod';
import { reasonOf } from '../errors.js';
import { withExtension } from '../file-names.js';

const docx = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';

/** Fills a Word template with the form's values. */
export const fillWordAction = defineAction({
  type: 'fill-word',
  description: "Fills a Word template with the form's values.",
  schema: z.object({
    template: z.string().min(1).describe("A file of the workflow's resources."),
    fileName: z.string().min(1).optional().describe("Default: the template's."),
    missing: z
      .enum(['empty', 'keep'])
      .default('empty')
      .describe('What becomes of a field with no value.'),
    strict: z.boolean().default(false).describe('Fails where it would warn.'),
  }),
  results: {
    ...noResults,
    errors: {
      RESOURCE_NOT_FOUND: d.void,
      INVALID_TEMPLATE: d.void,
      FILL_FAILED: d.record({ reason: d.string }),
    },
    files: { extensions: ['docx'], maxCount: 1 },
  },

  async check({ template: name }, { workflow, report, checkField, checkText }) {
    if (name.includes('[%')) return;
    const setting = ['template'];
    const template = await loadTemplate(name, workflow).catch(({ code, message }: NodeError) =>
      report({ code, severity: 'error', message, setting }),
    );
    for (const { problems, placeholderText, formFields, optional, where } of template?.fields ??
      []) {
      const place = `${name} (${where})`;
      for (const { code, message } of problems)
        report({ code, severity: 'error', message: `In ${name}: ${message}`, setting });
      if (placeholderText !== undefined) checkText(placeholderText, setting, place);
      else if (!optional) for (const field of formFields) checkField(field, setting, place);
    }
  },

  async execute({ template: written, fileName, missing, strict }, context) {
    const { placeholders, workflow, signal } = context;
    const name = placeholders.replaceAll(written, 'file-name');
    const template = await loadTemplate(name, workflow);
    const { fields, locale } = workflow;
    const { bytes, warnings } = await template
      .fill(context.values, { placeholders, fields, locale, missing, strict, signal })
      .catch((cause: Error & { code?: string }) => {
        throw new NodeError('FILL_FAILED', `Cannot fill "${name}": ${reasonOf(cause)}.`, {
          cause,
          data: { reason: cause.code ?? 'GENERAL' },
        });
      });
    for (const { message } of warnings) context.log('warning', `${name}: ${message}`);
    const stem =
      fileName === undefined
        ? basename(name, extname(name))
        : placeholders.replaceAll(fileName, 'file-name');
    await context.addFile({ name: withExtension(stem, 'docx'), contentType: docx, data: bytes });
  },
});

const compiled = new WeakMap<
  Workflow,
  Map<string, { bytes: Uint8Array; template: WordTemplate }>
>();

/** Read at each use, so that an edited template counts at once, but compiled only after a change. */
async function loadTemplate(name: string, workflow: Workflow): Promise<WordTemplate> {
  const bytes = await workflow.readResource(name);
  const templates = compiled.get(workflow) ?? new Map();
  compiled.set(workflow, templates);
  const earlier = templates.get(name);
  if (earlier && Buffer.compare(earlier.bytes, bytes) === 0) return earlier.template;
  const { compileTemplate } = await import('@formstage/word-fill');
  const template = await compileTemplate(bytes).catch((cause: unknown) => {
    throw new NodeError('INVALID_TEMPLATE', `Cannot use "${name}": ${reasonOf(cause)}.`, { cause });
  });
  templates.set(name, { bytes, template });
  return template;
}
