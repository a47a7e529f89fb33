import {
  createPlaceholders,
  findPlaceholders,
  type PlaceholderReference,
} from '@formstage/placeholders';
import { triggerResultsOf } from '../descriptors/trigger-results.js';
import { descriptors as d } from '../descriptors/value-descriptor.js';
import { buttonField, systemNames } from '../document/system-names.js';
import type { Workflow, WorkflowNode } from '../document/workflow.js';
import { own } from '../json.js';
import { didYouMean, suggestFrom } from '../source/suggest.js';
import { checkOrder, type Reader } from './check-order.js';
import { checkPath, nodeDescriptor } from './check-path.js';
import { error, type Verdict } from './finding.js';
import type { TaskOutline } from './task-outline.js';

/** Checks the names that the settings of one task refer to. A trigger's settings have no reader. */
export class ReferenceChecker {
  readonly #fieldNames: string[];
  readonly #nodeIds: string[];

  constructor(
    private readonly workflow: Workflow,
    private readonly outline: TaskOutline,
  ) {
    this.#fieldNames = Object.keys(workflow.fields ?? {});
    this.#nodeIds = [...outline.task.nodes.values()].flatMap(({ id }) => id ?? []);
  }

  field(name: string): Verdict | undefined {
    const { fields } = this.workflow;
    const isKnown =
      !fields ||
      name === buttonField ||
      name.includes('[%') ||
      own(fields, name) ||
      own(fields, name.replace(/_\d+$/, ''));
    if (isKnown) return undefined;
    const suggestion =
      this.#node(name.split('.')[0] ?? '') || systemNames.has(name)
        ? `Did you mean [%$${name}%]?`
        : didYouMean(name, this.#fieldNames);
    return error(
      'UNKNOWN_FIELD',
      `There is no field "${name}".`,
      suggestion ?? 'If the form has it, add it to "fields".',
    );
  }

  state(name: string): Verdict | undefined {
    const { states } = this.workflow;
    if (!states || name.includes('[%') || states.includes(name)) return undefined;
    return error('UNKNOWN_STATE', `There is no state "${name}".`, suggestFrom(name, states));
  }

  files(name: string, reader: Reader | undefined): Verdict | undefined {
    const source = this.#node(name);
    if (source === undefined) {
      if (name === 'TRIGGER' || this.field(name) === undefined) return undefined;
      return error(
        'UNKNOWN_NODE',
        `There is no step or upload field "${name}".`,
        didYouMean(name, this.#nodeIds) ?? didYouMean(name, this.#fieldNames),
      );
    }
    const { files, attachments, currentFiles, currentAttachments } = source.results;
    const isInside = reader !== undefined && this.outline.contains(source, reader.node);
    if (
      (isInside ? [currentFiles, currentAttachments] : [files, attachments]).every(
        (slot) => slot?.maxCount === 0,
      )
    ) {
      return error('UNKNOWN_RESULT_PATH', `"${name}" gives no files here.`);
    }
    return (
      reader && checkOrder(this.outline, source, 'FILES', reader, `The list of files of "${name}"`)
    );
  }

  /** Stored templates are checked as if their text stood here, each once. */
  text(text: string, reader: Reader | undefined): Verdict[] {
    const verdicts: (Verdict | undefined)[] = [];
    const seen = new Set<string>();
    const visit = (part: string, open: string[]): void => {
      for (const reference of findPlaceholders(part)) {
        const { kind, name } = reference;
        const template = kind === 'template' ? own(this.workflow.templates, name) : undefined;
        if (template === undefined) {
          const verdict = this.#reference(reference, reader);
          verdicts.push(
            verdict && open.length > 0
              ? { ...verdict, message: `In the template "${open.at(-1)}": ${verdict.message}` }
              : verdict,
          );
        } else if (open.includes(name)) {
          verdicts.push(
            error(
              'TEMPLATE_CYCLE',
              `Templates form a cycle: ${[...open.slice(open.indexOf(name)), name].join(' → ')}.`,
            ),
          );
        } else if (!seen.has(name)) {
          seen.add(name);
          visit(template, [...open, name]);
        }
      }
    };
    visit(text, []);
    return verdicts.filter((verdict) => verdict !== undefined);
  }

  #node(id: string): WorkflowNode | undefined {
    return this.outline.task.nodes.get(id);
  }

  #reference(reference: PlaceholderReference, reader: Reader | undefined): Verdict | undefined {
    const { kind, name, text, malformed } = reference;
    const { templates, translations, locale } = this.workflow;
    if (malformed)
      return error(
        'INVALID_PLACEHOLDER',
        `${text} has a malformed path.`,
        "Write it as in [%$id.RESULT.rows[0]['name']%].",
      );
    switch (kind) {
      case 'form':
        return this.field(name);
      case 'template':
        return error(
          'UNKNOWN_TEMPLATE',
          `There is no template "${name}".`,
          suggestFrom(name, Object.keys(templates)),
        );
      case 'context':
        return error(
          'INVALID_PLACEHOLDER',
          `${text} is always empty: a workflow has no context.`,
          "An event's data is in [%$TRIGGER%].",
        );
      case 'i18n':
        if (
          createPlaceholders({ i18n: { messages: translations, locale } }).evaluate(text) !==
          undefined
        )
          return undefined;
        return error(
          'UNKNOWN_TRANSLATION',
          `There is no translation of "${name}" for the locale "${locale}".`,
          didYouMean(
            name,
            Object.values(translations)
              .flatMap(Object.keys)
              .filter((key) => key !== name),
          ),
        );
      case 'system':
        return this.#system(reference, reader);
    }
  }

  #system(reference: PlaceholderReference, reader: Reader | undefined): Verdict | undefined {
    const { name, path, text } = reference;
    if (name === 'TRIGGER')
      return checkPath(triggerResultsOf(this.outline.task.trigger).data ?? d.any, reference);
    if (systemNames.has(name))
      return checkPath(/^(?:USER|RECORD_ATTR|\w+_ERROR)$/.test(name) ? d.any : d.string, reference);
    const source = this.#node(name);
    if (source === undefined)
      return error(
        'UNKNOWN_NODE',
        `This task has no step with the id "${name}".`,
        this.#suggestNode(name),
      );
    const wrongPath = checkPath(
      nodeDescriptor(source.results, source.children.length > 0),
      reference,
    );
    return wrongPath ?? (reader && checkOrder(this.outline, source, path[0], reader, text));
  }

  #suggestNode(name: string): string | undefined {
    if (own(this.workflow.fields, name)) return `For the field, write [%${name}%].`;
    const other = this.workflow.tasks.find(({ nodes }) => nodes.has(name));
    if (other)
      return `It is in the task "${other.id}". Results end with their task; keep one with set-attribute.`;
    return didYouMean(name, this.#nodeIds) ?? didYouMean(name, systemNames);
  }
}
