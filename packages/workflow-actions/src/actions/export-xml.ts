import { createPlaceholders } from '@formstage/placeholders';
import { defineAction, noResults, type SubmittedValue } from '@formstage/workflow';
import { z } from 'zod';
import { withExtension } from '../file-names.js';

const escapeXml = (value: unknown): string =>
  createPlaceholders({ form: { value } }).replaceAll('[%value%]', 'xml');

// A parser turns a bare line break or tab in an attribute into a space.
const attribute = (value: unknown): string =>
  escapeXml(value).replace(/[\n\t]/g, (character) => `&#${character.charCodeAt(0)};`);

function content(value: SubmittedValue | undefined): string {
  return Array.isArray(value)
    ? value.map((item) => `<value>${content(item)}</value>`).join('')
    : escapeXml(value);
}

export const exportXmlAction = defineAction({
  type: 'export-xml',
  description:
    'Writes the values as XML, which import-xml reads: a form element with one field element each, and in a repeated one, value elements.',
  schema: z.object({
    fileName: z.string().min(1).default('form.xml'),
    fields: z.array(z.string()).optional().describe('Default: all that were sent.'),
  }),
  results: { ...noResults, files: { extensions: ['xml'], maxCount: 1 } },
  check({ fields = [] }, { checkField }) {
    for (const [index, field] of fields.entries()) checkField(field, ['fields', index]);
  },
  async execute({ fileName, fields }, { values, record, placeholders, addFile }) {
    const wanted = fields && new Set(fields);
    const lines = [
      '<?xml version="1.0" encoding="UTF-8"?>',
      `<form processId="${attribute(record.processId)}" state="${attribute(record.state)}">`,
      ...Object.entries(values)
        .filter(([name]) => wanted?.has(name) ?? true)
        .map(([name, value]) => `  <field name="${attribute(name)}">${content(value)}</field>`),
      '</form>\n',
    ];
    await addFile({
      name: withExtension(placeholders.replaceAll(fileName, 'file-name'), 'xml'),
      contentType: 'application/xml',
      data: lines.join('\n'),
    });
  },
});
