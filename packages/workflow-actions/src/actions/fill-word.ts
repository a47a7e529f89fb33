import { basename, extname } from 'node:path';
import type { WordTemplate } from '@formstage/word-fill';
import type { Office } from '@formstage/word-fill/office';
import {
  type ActionDefinition,
  descriptors as d,
  defineAction,
  NodeError,
  noResults,
  type Workflow,
} from '@formstage/workflow';
import { z } from 'zod';
import { reasonOf } from '../errors.js';
import { withExtension } from '../file-names.js';
import { type ActionSettings, allowedAddresses } from '../settings.js';

const contentTypes = {
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  pdf: 'application/pdf',
};

const schema = z.object({
  template: z.string().min(1).describe("A file of the workflow's resources."),
  fileName: z.string().min(1).optional().describe("Default: the template's."),
  format: z
    .enum(['docx', 'pdf'])
    .optional()
    .describe('`pdf` needs LibreOffice. Default: `docx`, unless `fileName` ends in `.pdf`.'),
  missing: z
    .enum(['empty', 'keep'])
    .default('empty')
    .describe('What becomes of a field with no value.'),
  html: z.boolean().default(true).describe('Whether merge fields read HTML.'),
  strict: z.boolean().default(false).describe('Fails where it would warn.'),
});

function formatOf({ format, fileName = '' }: z.output<typeof schema>): 'docx' | 'pdf' {
  return format ?? (/\.pdf$/i.test(fileName) ? 'pdf' : 'docx');
}

/** Fills a Word template with the form's values. The network settings apply to its images. */
export function fillWordAction(
  settings: ActionSettings,
): ActionDefinition<'fill-word', typeof schema> {
  return defineAction({
    type: 'fill-word',
    description: "Fills a Word template with the form's values.",
    schema,
    results: {
      ...noResults,
      errors: {
        RESOURCE_NOT_FOUND: d.void,
        INVALID_TEMPLATE: d.void,
        FILL_FAILED: d.record({ reason: d.string }),
        PDF_FAILED: d.record({ reason: d.string }),
      },
      files: { extensions: ['docx', 'pdf'], maxCount: 1 },
    },
    refineResults: (config) => ({ files: { extensions: [formatOf(config)] } }),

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
      for (const { code, message } of template?.checkOptions(workflow.fields) ?? [])
        report({ code, severity: 'error', message: `In ${name}: ${message}`, setting });
    },

    async execute(config, context) {
      const { template: written, fileName, missing, html, strict } = config;
      const { placeholders, workflow, signal } = context;
      const name = placeholders.replaceAll(written, 'file-name');
      const failWith = (code: string, problem: string) => (cause: Error & { code?: string }) => {
        const data = { reason: cause.code ?? 'GENERAL' };
        throw new NodeError(code, `${problem}: ${reasonOf(cause)}.`, { cause, data });
      };

      const template = await loadTemplate(name, workflow, signal);
      const { fields, locale } = workflow;
      const images = { ...settings.network, allowAddresses: allowedAddresses(settings) };
      const { bytes, warnings } = await template
        .fill(context.values, {
          placeholders,
          fields,
          locale,
          missing,
          html,
          strict,
          images,
          signal,
        })
        .catch(failWith('FILL_FAILED', `Cannot fill "${name}"`));
      for (const { message } of warnings) context.log('warning', `${name}: ${message}`);

      const format = formatOf(config);
      const data =
        format === 'docx'
          ? bytes
          : await sharedOffice()
              .then((office) => office.toPdf(bytes, { signal }))
              .catch(failWith('PDF_FAILED', `Cannot make a PDF of "${name}"`));
      const stem =
        fileName === undefined
          ? basename(name, extname(name))
          : placeholders.replaceAll(fileName.replace(/\.(?:docx|pdf)$/i, ''), 'file-name');
      await context.addFile({
        name: withExtension(stem, format),
        contentType: contentTypes[format],
        data,
      });
    },
  });
}

let office: Promise<Office> | undefined;

/** One LibreOffice for the process. It stops by itself when idle, and never keeps Node running. */
function sharedOffice(): Promise<Office> {
  office ??= import('@formstage/word-fill/office').then(({ createOffice }) => createOffice());
  return office;
}

const compiled = new WeakMap<
  Workflow,
  Map<string, { bytes: Uint8Array; template: WordTemplate }>
>();

/** Read at each use, so that an edited template counts at once, but compiled only after a change. */
async function loadTemplate(
  name: string,
  workflow: Workflow,
  signal?: AbortSignal,
): Promise<WordTemplate> {
  const bytes = await workflow.readResource(name);
  const templates = compiled.get(workflow) ?? new Map();
  compiled.set(workflow, templates);
  const earlier = templates.get(name);
  if (earlier && Buffer.compare(earlier.bytes, bytes) === 0) return earlier.template;
  const { compileTemplate } = await import('@formstage/word-fill');
  const toDocx: Office['toDocx'] = async (...call) => (await sharedOffice()).toDocx(...call);
  const template = await compileTemplate(bytes, { office: { toDocx }, signal }).catch(
    (cause: unknown) => {
      throw new NodeError('INVALID_TEMPLATE', `Cannot use "${name}": ${reasonOf(cause)}.`, {
        cause,
      });
    },
  );
  templates.set(name, { bytes, template });
  return template;
}
