import { defineAction, noResults } from '@formstage/workflow';
import { z } from 'zod';
import { checkTextTemplate, textOrTemplate } from '../files/resources.js';
import { errorCodes, oneOf } from '../schemas.js';

export const showTemplateAction = defineAction({
  type: 'show-template',
  description: 'Answers whoever submitted with an HTML page.',
  schema: z
    .object({
      template: z.string().min(1).optional().describe('A file that holds the HTML.'),
      html: z.string().optional(),
      status: z.int().min(200).max(599).default(200),
    })
    .refine(...oneOf(['template', 'html'])),
  responds: true,
  diagram: () => ({ type: 'send' }),
  results: { ...noResults, errors: errorCodes('RESOURCE_NOT_FOUND') },
  check: ({ template }, context) => checkTextTemplate(template, context),
  async execute({ template, html, status }, context) {
    const page = context.placeholders.replaceAll(
      await textOrTemplate(html, template, context),
      'html',
    );
    context.respond({ type: 'page', html: page, status });
  },
});
