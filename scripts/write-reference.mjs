// Writes docs/steps.md from the definitions in the built packages. With --check it writes nothing
// and fails if the page is out of date.
import {
  builtInNodes,
  builtInTriggers,
  describeValue,
  workflowJsonSchema,
} from '../packages/workflow/dist/index.js';
import { actions } from '../packages/workflow-actions/dist/index.js';
import { doubleOptInAction, doubleOptInTrigger } from '../packages/workflow-http/dist/index.js';
import { writeGenerated } from './generated-file.mjs';

const optInAction = doubleOptInAction({ publicUrl: '' });
const schema = workflowJsonSchema({
  nodes: [...actions, optInAction],
  triggers: [doubleOptInTrigger],
});
const variants = {
  step: schema.$defs.step.anyOf,
  trigger: schema.properties.tasks.items.properties.trigger.anyOf,
};
const commonKeys = ['type', 'id', 'name', 'active', 'timeoutMs', 'retry'];
const code = (text) => `\`${text}\``;
const row = (...cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

function typeOf(setting) {
  if (setting.$ref) return setting.$ref.endsWith('/step') ? 'step' : 'test';
  if (setting.enum) return setting.enum.map(code).join(', ');
  if (setting.anyOf)
    return [...new Set(setting.anyOf.filter(({ type }) => type !== 'null').map(typeOf))].join(
      ' or ',
    );
  if (setting.properties) return code(`{ ${Object.keys(setting.properties).join(', ')} }`);
  if (setting.type === 'array')
    return typeOf(setting.items) === 'text'
      ? 'list'
      : `list of ${typeOf(setting.items)}`.replace('list of step', 'steps');
  if (Array.isArray(setting.type)) return 'text';
  return (
    {
      integer: 'whole number',
      boolean: 'true or false',
      object: 'keys and values',
      number: 'number',
    }[setting.type] ?? 'any JSON'
  );
}

function section({ type, description, results = {} }, kind) {
  const { properties, required } = variants[kind].find(
    (variant) => variant.properties.type.const === type,
  );
  const settings = Object.entries(properties)
    .filter(([key]) => !commonKeys.includes(key))
    .map(([key, setting]) => {
      const note = required.includes(key)
        ? 'Required.'
        : setting.default === undefined
          ? ''
          : `Default: ${code(JSON.stringify(setting.default).replaceAll('"', ''))}.`;
      return row(code(key), typeOf(setting), [setting.description, note].filter(Boolean).join(' '));
    });
  const values = Object.entries({
    RESULT: results.success,
    ALWAYS: results.always,
    CURRENT: results.current,
    TRIGGER: results.data,
  })
    .filter(([, descriptor]) => descriptor && descriptor.kind !== 'void')
    .map(
      ([slot, descriptor]) =>
        `- ${code(slot)}: ${code(describeValue(descriptor))}${descriptor.description ? `. ${descriptor.description}` : ''}`,
    );
  const codes = Object.entries({ Errors: results.errors, 'Soft errors': results.softErrors })
    .filter(([, errors]) => Object.keys(errors ?? {}).length > 0)
    .map(([label, errors]) => `- ${label}: ${Object.keys(errors).map(code).join(', ')}`);
  const files =
    results.files && results.files.maxCount !== 0
      ? [`- Gives ${results.files.maxCount === 1 ? 'one file' : 'files'}.`]
      : [];
  const table = settings.length > 0 ? ['| Key | Type | |', '|---|---|---|', ...settings] : [];
  return [`### ${type}`, description, table.join('\n'), [...values, ...files, ...codes].join('\n')]
    .filter(Boolean)
    .join('\n\n');
}

const groups = [
  ['Triggers', 'trigger', builtInTriggers],
  ['Control flow', 'step', builtInNodes.filter(({ kind }) => kind === 'control')],
  ['Built-in actions', 'step', builtInNodes.filter(({ kind }) => kind === 'action')],
  ['Actions of @formstage/workflow-actions', 'step', actions],
  ['Action of @formstage/workflow-http', 'step', [optInAction]],
  ['Trigger of @formstage/workflow-http', 'trigger', [doubleOptInTrigger]],
];
const page = `${[
  '# Triggers and steps',
  '`pnpm reference` writes this page from the definitions. The keys that all steps share are in\n[the workflow reference](workflows.md#steps). Any action can also fail with `GENERAL` or `TIMEOUT`.',
  groups
    .map(
      ([title, , types]) =>
        `- ${title}: ${types.map(({ type }) => `[${type}](#${type})`).join(', ')}`,
    )
    .join('\n'),
  ...groups.flatMap(([title, kind, types]) => [
    `## ${title}`,
    ...types.map((type) => section(type, kind)),
  ]),
].join('\n\n')}\n`;

writeGenerated('docs/steps.md', page, '"pnpm reference"');
