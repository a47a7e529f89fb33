import { randomUUID } from 'node:crypto';
import type { JsonValue } from '../json.js';
import { matchesCriterion } from './criteria.js';
import type {
  CounterStore,
  FileStore,
  PublishedWorkflow,
  RecordStore,
  WorkflowCatalog,
} from './ports.js';
import type { FormRecord, ProjectScope } from './record.js';

export function scopeKey({ clientId, projectId }: ProjectScope, name = ''): string {
  return JSON.stringify([clientId, projectId, name]);
}

/** Records are copied in and out, as a database would, so no caller can change a stored one. */
export function memoryRecords(): RecordStore {
  const records = new Map<string, FormRecord>();
  const idsByProcessId = new Map<string, string>();
  const get = async (id: string): Promise<FormRecord | undefined> =>
    structuredClone(records.get(id));
  const remove = (id: string): void => {
    idsByProcessId.delete(records.get(id)?.processId ?? '');
    records.delete(id);
  };
  return {
    get,
    findByProcessId: (processId) => get(idsByProcessId.get(processId) ?? ''),
    async list({ clientId, projectId, state, after = '', limit }) {
      const found = [...records.values()]
        .filter((record) => record.clientId === clientId && record.projectId === projectId)
        .filter((record) => record.id > after && (state === undefined || record.state === state))
        .sort((a, b) => (a.id < b.id ? -1 : 1));
      return structuredClone(found.slice(0, limit));
    },
    async put(record) {
      remove(record.id);
      records.set(record.id, structuredClone(record));
      idsByProcessId.set(record.processId, record.id);
    },
    delete: async (id) => remove(id),
  };
}

export function memoryFiles(): FileStore {
  const files = new Map<string, Uint8Array>();
  const idsByRecord = new Map<string, string[]>();
  return {
    async put(recordId, bytes) {
      const id = randomUUID();
      files.set(id, new Uint8Array(bytes));
      const ids = idsByRecord.get(recordId) ?? [];
      ids.push(id);
      idsByRecord.set(recordId, ids);
      return id;
    },
    get: async (id) => files.get(id)?.slice(),
    delete: async (id) => void files.delete(id),
    async deleteAll(recordId) {
      for (const id of idsByRecord.get(recordId) ?? []) files.delete(id);
      idsByRecord.delete(recordId);
    },
  };
}

export function memoryCounters(): CounterStore {
  const counters = new Map<string, JsonValue>();
  return {
    async update(scope, name, change) {
      const key = scopeKey(scope, name);
      counters.set(key, change(counters.get(key)));
    },
  };
}

export function memoryCatalog(): WorkflowCatalog {
  const revisions = new Map<string, PublishedWorkflow>();
  const newest = new Map<string, PublishedWorkflow>();
  return {
    async publish(workflow) {
      revisions.set(scopeKey(workflow, workflow.revision), workflow);
      newest.set(scopeKey(workflow), workflow);
    },
    sourceOf: async (scope, revision) => revisions.get(scopeKey(scope, revision))?.source,
    async findTriggers({ clientId, projectId, revision, criteria }) {
      return [...(revision === undefined ? newest : revisions).values()]
        .filter(
          (workflow) =>
            workflow.clientId === clientId &&
            workflow.projectId === (projectId ?? workflow.projectId),
        )
        .filter((workflow) => workflow.revision === (revision ?? workflow.revision))
        .flatMap((workflow) =>
          workflow.triggers
            .filter(({ type, searchTerms }) => {
              const criterion = criteria.get(type);
              return criterion !== undefined && matchesCriterion(criterion, searchTerms);
            })
            .map(({ taskIndex }) => ({
              projectId: workflow.projectId,
              revision: workflow.revision,
              taskIndex,
            })),
        );
    },
  };
}
