import { type Placeholders, placeholderText } from '@formstage/placeholders';
import { z } from 'zod';
import type { SubmittedValue } from '../backend/record.js';
import { type CurrentResult, defineNode, type NodeContext } from '../definitions/node.js';
import { descriptors as d, type ValueDescriptor } from '../descriptors/value-descriptor.js';
import { fillJson, jsonSetting } from '../document/json-setting.js';
import { stepList } from '../document/step-list.js';
import { asList, type JsonValue, own } from '../json.js';
import { loopResults, runLoop } from './loop.js';

const names = z.union([z.string(), z.array(z.string()).min(1)]);

const schema = z
  .object({
    items: z
      .union([
        z.string(),
        z.array(z.union([z.string(), z.array(jsonSetting()), z.record(z.string(), jsonSetting())])),
      ])
      .optional()
      .describe('A list, one placeholder that stands for a list, or text with a separator.'),
    separator: z.string().min(1).optional(),
    rows: names
      .optional()
      .describe('Names of repeated fields. Inside the loop, each stands for its value in the row.'),
    files: names.optional().describe('Ids of earlier nodes, or upload fields.'),
    steps: stepList(),
  })
  .refine(
    ({ items, rows, files }) =>
      [items, rows, files].filter((source) => source !== undefined).length === 1,
    'A for-each needs exactly one of "items", "rows" and "files".',
  );

type Config = z.output<typeof schema>;
type Round = Omit<CurrentResult, 'value'> & { item: unknown };

const currentWith = (item: ValueDescriptor): ValueDescriptor =>
  d.record({ index: d.integer, item });

export const forEachNode = defineNode({
  type: 'for-each',
  description: 'Runs its steps for each item, row or file.',
  schema,
  results: { ...loopResults, current: currentWith(d.any), currentFiles: { maxCount: 1 } },
  refineResults({ rows, files, separator }) {
    if (files)
      return {
        current: currentWith(d.record({ name: d.string, contentType: d.string, size: d.integer })),
      };
    const row = rows && d.record(Object.fromEntries(asList(rows).map((field) => [field, d.any])));
    return {
      current: currentWith(row || (separator ? d.string : d.any)),
      currentFiles: { maxCount: 0 },
    };
  },
  flow: () => ({ kind: 'pre-test-loop' }),
  check({ rows, files }, { checkField, checkFiles }) {
    for (const [index, field] of asList(rows).entries()) checkField(field, ['rows', index]);
    for (const [index, name] of asList(files).entries()) checkFiles(name, ['files', index]);
  },
  diagram({ items, rows, files, steps: body }, { steps, text }) {
    const noun = rows ? 'row' : files ? 'file' : 'item';
    const sources = asList(rows ?? files ?? items).map((source) =>
      typeof source === 'string' ? source : JSON.stringify(source),
    );
    return {
      kind: 'loop',
      name: `Another ${noun} of ${text(sources.join(', ')) || 'none'}?`,
      steps: steps(body),
    };
  },
  execute(config, context) {
    const rounds = roundsOf(config, context);
    return runLoop(
      context,
      (index) => index < rounds.length,
      (index) => {
        const round = rounds[index];
        return round
          ? { value: { index, item: round.item ?? null }, files: round.files, values: round.values }
          : {};
      },
    );
  },
});

function roundsOf({ items, separator, rows, files }: Config, context: NodeContext): Round[] {
  if (files !== undefined) {
    return context.filesOf(asList(files)).map((file) => ({
      item: { name: file.name, contentType: file.contentType, size: file.size },
      files: [file],
    }));
  }
  if (rows === undefined)
    return itemsOf(items ?? [], separator, context.placeholders).map((item) => ({ item }));
  const { values: all } = context;
  const columns = asList(rows).map(
    (field) => [field, repetitions(own(all, field)) as SubmittedValue[]] as const,
  );
  return Array.from(
    { length: Math.max(...columns.map(([, column]) => column.length)) },
    (_, index) => {
      const values = Object.fromEntries(
        columns.map(([field, column]) => [field, column[index] ?? '']),
      );
      return { item: values, values };
    },
  );
}

/** A repeated field with one row arrives as a single value. */
function repetitions(value: unknown): readonly unknown[] {
  return value === null || value === '' ? [] : asList(value);
}

function itemsOf(
  items: string | JsonValue[],
  separator: string | undefined,
  placeholders: Placeholders,
): readonly unknown[] {
  if (typeof items !== 'string') return fillJson(items, placeholders);
  const values = repetitions(placeholders.evaluate(items));
  if (separator === undefined) return values;
  return values
    .flatMap((value) => placeholderText(value).split(separator))
    .map((item) => item.trim())
    .filter((item) => item !== '');
}
