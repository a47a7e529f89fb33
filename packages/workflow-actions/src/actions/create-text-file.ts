import { extname } from 'node:path';
import { defineAction, fillJson, jsonSetting, NodeError, noResults } from '@formstage/workflow';
import { z } from 'zod';
import { reasonOf } from '../errors.js';
import { csvTable } from '../files/csv-table.js';
import { checkTextTemplate, textOrTemplate } from '../files/resources.js';
import { errorCodes, oneOf } from '../schemas.js';

const formats = {
  text: { escaper: 'plain', contentType: 'text/plain; charset=utf-8' },
  json: { escaper: 'json', contentType: 'application/json' },
  xml: { escaper: 'xml', contentType: 'application/xml' },
  html: { escaper: 'html', contentType: 'text/html; charset=utf-8' },
  csv: { escaper: 'csv', contentType: 'text/csv; charset=utf-8' },
} as const;

type Format = keyof typeof formats;

const byExtension: Record<string, Format> = {
  '.json': 'json',
  '.xml': 'xml',
  '.svg': 'xml',
  '.html': 'html',
  '.htm': 'html',
  '.csv': 'csv',
  '.tsv': 'csv',
};

export const createTextFileAction = defineAction({
  type: 'create-text-file',
  description: 'Makes a text, JSON, XML, HTML or CSV file in UTF-8, with values escaped to suit.',
  schema: z
    .object({
      fileName: z.string().min(1),
      format: z
        .enum(['text', 'json', 'xml', 'html', 'csv'])
        .optional()
        .describe("Default: by the name's extension."),
      content: z.string().optional(),
      template: z.string().min(1).optional().describe('A file that holds the content.'),
      json: jsonSetting()
        .optional()
        .describe('The content as data, whose texts take placeholders.'),
      columns: z
        .record(z.string(), z.string())
        .optional()
        .describe(
          'The content as a table, by heading. A list gives one line for each of its values.',
        ),
      delimiter: z.enum([',', ';', '\t']).default(',').describe('Of "columns".'),
      byteOrderMark: z.boolean().default(false).describe('Excel needs it to read CSV as UTF-8.'),
    })
    .refine(...oneOf(['content', 'template', 'json', 'columns'])),
  results: {
    ...noResults,
    errors: errorCodes('INVALID_JSON', 'RESOURCE_NOT_FOUND'),
    files: { maxCount: 1 },
  },
  check: ({ template }, context) => checkTextTemplate(template, context),
  async execute(
    { fileName, content, template, json, columns, delimiter, byteOrderMark, ...config },
    context,
  ) {
    const { placeholders } = context;
    const name = placeholders.replaceAll(fileName, 'file-name');
    const format =
      json !== undefined
        ? 'json'
        : columns
          ? 'csv'
          : (config.format ?? byExtension[extname(`x${name}`).toLowerCase()] ?? 'text');
    const { escaper, contentType } = formats[format];
    const text =
      json !== undefined
        ? `${JSON.stringify(fillJson(json, placeholders), null, 2)}\n`
        : columns
          ? csvTable(columns, delimiter, placeholders)
          : placeholders.replaceAll(await textOrTemplate(content, template, context), escaper);
    try {
      if (format === 'json') JSON.parse(text);
    } catch (cause) {
      throw new NodeError(
        'INVALID_JSON',
        `The content of "${name}" is not JSON: ${reasonOf(cause)}.`,
        { cause },
      );
    }
    await context.addFile({ name, contentType, data: byteOrderMark ? `\ufeff${text}` : text });
  },
});
