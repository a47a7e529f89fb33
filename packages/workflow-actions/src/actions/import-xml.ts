import {
  descriptors as d,
  decodeText,
  defineAction,
  NodeError,
  noResults,
  type SubmittedValue,
} from '@formstage/workflow';
import { z } from 'zod';
import { checkSources, errorCodes, fileSources, oneOf, onlyFile } from '../schemas.js';
import type { XmlElement } from '../xml/read-xml.js';

const [maxBytes, maxFields] = [10 * 1024 * 1024, 1000];

export const importXmlAction = defineAction({
  type: 'import-xml',
  description:
    'Sets form values from XML of up to 10 MiB: what export-xml wrote, or any, by paths.',
  schema: z
    .object({
      file: fileSources.optional(),
      xml: z.string().optional().describe('Such as "[%$call.RESULT.body%]".'),
      paths: z
        .record(
          z.string(),
          z
            .string()
            .regex(
              /^\/?(?:[^\s/[\]()@]+\/)*@?[^\s/[\]()@]+$/,
              'A path is element names with / between them, and perhaps a last @attribute.',
            ),
        )
        .optional()
        .describe(
          'By field, a path from the root, such as order/item/@sku. Several matches make a list; none leaves the field as it is.',
        ),
    })
    .refine(...oneOf(['file', 'xml'])),
  results: {
    ...noResults,
    success: d.record({ fields: d.list(d.string) }),
    errors: errorCodes('INVALID_XML', 'XML_TOO_LARGE', 'NO_FILE', 'TOO_MANY_FILES'),
  },
  check({ file, paths = {} }, context) {
    checkSources(file, ['file'], context);
    for (const field of Object.keys(paths)) context.checkField(field, ['paths', field]);
  },
  async execute({ file, xml = '', paths }, context) {
    const { placeholders } = context;
    const isWhole = /^\s*\[%[^%]*%\]\s*$/.test(xml);
    const source =
      file === undefined
        ? placeholders.replaceAll(xml, isWhole ? 'plain' : 'xml')
        : await context.readFile(onlyFile(file, context));
    if (source.length > maxBytes)
      throw new NodeError('XML_TOO_LARGE', 'The XML is larger than 10 MiB.');
    const { readXml, textsAt } = await import('../xml/read-xml.js');
    const document = readXml(decodeText(source));
    const values = paths
      ? Object.entries(paths).flatMap(([field, path]): [string, SubmittedValue][] => {
          const texts = textsAt(document, path);
          return texts.length === 0 ? [] : [[field, texts.length === 1 ? (texts[0] ?? '') : texts]];
        })
      : exportedValues(document);
    for (const [field, value] of values) context.record.setValue(field, value);
    return { fields: values.map(([field]) => field) };
  },
});

function exportedValues({ children: [root] }: XmlElement): [string, SubmittedValue][] {
  if (root?.name !== 'form')
    throw new NodeError(
      'INVALID_XML',
      `The root element is "${root?.name}", not "form". For other XML, give "paths".`,
    );
  if (root.children.length > maxFields)
    throw new NodeError('XML_TOO_LARGE', `The XML has more than ${maxFields} fields.`);
  const read = ({ children, text }: XmlElement, depth: number): SubmittedValue =>
    children.length > 0 && depth < 2 ? children.map((child) => read(child, depth + 1)) : text;
  return root.children.flatMap((field) =>
    field.attributes.name === undefined ? [] : [[field.attributes.name, read(field, 0)]],
  );
}
