import {
  createPlaceholders,
  type PlaceholderReference,
  type Placeholders,
} from '@formstage/placeholders';
import type { StoredFile, SubmittedValues, WorkflowEvent } from '../backend/record.js';
import { buttonField } from '../document/system-names.js';
import { isPlainObject, own } from '../json.js';
import type { NodeFailure } from './completion.js';
import type { Frame } from './frame.js';
import type { RunState } from './run-state.js';

/** What a task starts with. */
export interface TaskInput {
  event: WorkflowEvent;
  data: unknown;
  files: readonly StoredFile[];
  /** The run's failures so far, oldest first. */
  failures: NodeFailure[];
}

/** All that the nodes of a running task can read. */
export class TaskScope {
  readonly framesById = new Map<string, Frame>();
  /** The failures being caught, outermost first. */
  readonly exceptions: NodeFailure[] = [];
  /** The innermost node that is running. */
  top: Frame | undefined;
  #placeholders: Placeholders | undefined;

  constructor(
    private readonly run: RunState,
    readonly input: TaskInput,
  ) {}

  get placeholders(): Placeholders {
    const { templates, translations, locale } = this.run.workflow;
    this.#placeholders ??= createPlaceholders({
      // `[%child_0%]` asks for `child` under another name, and means the record's own list.
      form: (name, reference) =>
        name === reference.name ? this.#formValue(name) : own(this.run.record.values, name),
      system: (name, reference) => this.#systemValue(name, reference),
      templates,
      i18n: { messages: translations, locale },
    });
    return this.#placeholders;
  }

  get values(): SubmittedValues {
    let rows: SubmittedValues | undefined;
    for (let frame = this.top; frame; frame = frame.parent) {
      if (frame.current?.values) rows = { ...frame.current.values, ...rows };
    }
    return rows ? { ...this.run.record.values, ...rows } : this.run.record.values;
  }

  filesOf(names: readonly string[]): StoredFile[] {
    const files = names.flatMap((name) => {
      if (name === 'TRIGGER') return this.input.files;
      const frame = this.framesById.get(name);
      if (frame === undefined)
        return this.run.record.attachments.filter(({ fieldName }) => fieldName === name);
      const given = frame.running ? frame.current : frame.extras;
      return [...(given?.files ?? []), ...(given?.attachments ?? [])];
    });
    return [...new Map(files.map((file) => [file.id, file])).values()];
  }

  #formValue(name: string): unknown {
    for (let frame = this.top; frame; frame = frame.parent) {
      const value = own(frame.current?.values, name);
      if (value !== undefined) return value;
    }
    const { values, attachments } = this.run.record;
    if (Object.hasOwn(values, name)) return values[name];
    if (name === buttonField) return this.input.event.data?.button;
    const uploads = attachments.filter(({ fieldName }) => fieldName === name);
    return uploads.length > 0 ? uploads.map((file) => file.name) : undefined;
  }

  #systemValue(name: string, { index = 0 }: PlaceholderReference): unknown {
    const frame = this.framesById.get(name);
    if (frame) return nodeValue(frame);
    const { record, workflow } = this.run;
    switch (name) {
      case 'PROCESS_ID':
        return record.processId;
      case 'RECORD_ID':
        return record.id;
      case 'RECORD_ATTR':
        return record.attributes;
      case 'RECORD_DATE':
        return new Date(record.createdAt).toLocaleDateString(workflow.locale, {
          dateStyle: 'long',
          timeZone: workflow.timeZone,
        });
      case 'RECORD_TIME':
        return new Date(record.createdAt).toISOString();
      case 'STATUS_NAME':
        return record.state;
      case 'PROJECT_NAME':
        return workflow.name ?? record.projectId;
      case 'PROJECT_ALIAS':
        return record.projectId;
      case 'CLIENT_ID':
        return record.clientId;
      case 'USER':
        return this.input.event.user;
      case 'TRIGGER':
        return this.input.data;
    }
    const [, which, part = ''] = /^(LAST|CURRENT)_ERROR(_\w+)?$/.exec(name) ?? [];
    const failure =
      which && (which === 'LAST' ? this.input.failures : this.exceptions).at(-1 - index);
    return failure ? own(errorParts(failure), part) : undefined;
  }
}

function errorValue({ code, message, data }: NodeFailure): object {
  return { ...(isPlainObject(data) && data), code, message, data };
}

function errorParts(failure: NodeFailure): Record<string, unknown> {
  const { code, message, node } = failure;
  return {
    '': errorValue(failure),
    _CODE: code,
    _MESSAGE: message,
    _NODE_ID: node?.id,
    _NODE_NAME: node?.name ?? node?.id,
    _NODE_TYPE: node?.type,
  };
}

function nodeValue({ running, succeeded, value, error, extras, current }: Frame): object {
  const describe = (files: readonly StoredFile[] = []): object[] =>
    files.map(({ name, contentType, size }) => ({ name, contentType, size }));
  const given = running ? current : extras;
  return {
    SUCCESS: succeeded,
    RESULT: value,
    ERROR: error && errorValue(error),
    ERROR_CODE: error?.code,
    ERROR_MESSAGE: error?.message,
    SOFT_ERRORS: (extras?.softErrors ?? []).map(errorValue),
    ALWAYS: extras?.always,
    CURRENT: current?.value,
    FILES: describe(given?.files),
    ATTACHMENTS: describe(given?.attachments),
  };
}
