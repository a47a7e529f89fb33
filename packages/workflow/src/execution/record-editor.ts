import { randomUUID } from 'node:crypto';
import type { FormRecord, StoredFile } from '../backend/record.js';
import type { EditableRecord } from '../definitions/action.js';
import type { Workflow } from '../document/workflow.js';
import { NodeError } from '../errors.js';
import { isJson } from '../json.js';
import { suggestFrom } from '../source/suggest.js';

/** What an action changed. `values` and `attributes` hold only the keys that were set. */
export type RecordPatch = Partial<FormRecord> & { deleted?: true };

export function applyPatch(
  record: FormRecord,
  { deleted: _, values, attributes, ...rest }: RecordPatch,
): FormRecord {
  return {
    ...record,
    ...rest,
    ...(values && { values: { ...record.values, ...values } }),
    ...(attributes && { attributes: { ...record.attributes, ...attributes } }),
  };
}

export function assertState(state: string, { states }: Workflow): void {
  if (states && !states.includes(state)) {
    throw new NodeError(
      'UNKNOWN_STATE',
      `There is no state "${state}". ${suggestFrom(state, states) ?? ''}`.trim(),
    );
  }
}

interface EditorHost {
  readonly workflow: Workflow;
  now(): number;
  onChange(soFar: RecordPatch): void;
  onAttach(file: StoredFile): void;
}

/** A view of the record that shows its own changes, and tells its host of them. */
export function editRecord(original: FormRecord, host: EditorHost): EditableRecord {
  let soFar: RecordPatch = {};
  function change(patch: RecordPatch): void {
    if (!isJson(patch as unknown)) throw new TypeError('A record can hold only JSON values.');
    const { values, attributes } = soFar;
    soFar = {
      ...soFar,
      ...patch,
      ...(patch.values && { values: { ...values, ...patch.values } }),
      ...(patch.attributes && { attributes: { ...attributes, ...patch.attributes } }),
    };
    Object.assign(record, applyPatch(original, soFar));
    host.onChange(soFar);
  }
  const without = (file: StoredFile): StoredFile[] =>
    record.attachments.filter(({ id }) => id !== file.id);

  const record: EditableRecord = {
    ...original,
    enter(state) {
      assertState(state, host.workflow);
      change({ state, stateEnteredAt: host.now(), stateEntries: record.stateEntries + 1 });
    },
    setValue: (field, value) => change({ values: { [field]: value } }),
    setAttribute: (key, value) => change({ attributes: { [key]: value } }),
    setSaved: (saved) => change({ saved }),
    renewProcessId() {
      change({ processId: randomUUID() });
      return record.processId;
    },
    attach(file) {
      change({ attachments: [...without(file), file] });
      host.onAttach(file);
    },
    detach: (file) => change({ attachments: without(file) }),
    delete: () => change({ deleted: true }),
  };
  return record;
}
