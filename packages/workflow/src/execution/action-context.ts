import { createHash } from 'node:crypto';
import { newRecord } from '../backend/new-record.js';
import type { WorkflowStores } from '../backend/ports.js';
import type { StoredFile, WorkflowEvent } from '../backend/record.js';
import type { ActionContext, EditableRecord } from '../definitions/action.js';
import type { QueuePosition } from '../definitions/node.js';
import type { WorkflowNode } from '../document/workflow.js';
import type { RunLogEntry, RunResponse } from '../engine/run.js';
import { NodeError } from '../errors.js';
import { BaseContext } from './base-context.js';
import { safeFileName } from './file-name.js';
import { assertState, editRecord, type RecordPatch } from './record-editor.js';
import type { RunState } from './run-state.js';
import type { TaskScope } from './task-scope.js';

/** What an action asked of the run. It takes effect after the step, so that a replay has it too. */
export interface ActionRequests {
  log?: RunLogEntry[];
  patch?: RecordPatch;
  response?: RunResponse;
  events?: { event: WorkflowEvent; position: QueuePosition }[];
}

/** The context of one attempt. What a failed or abandoned attempt asked for is dropped with it. */
export class ActionAttempt extends BaseContext implements ActionContext {
  requests: ActionRequests | undefined = undefined;
  /** Set if the attempt has a time limit, and so a signal of its own. */
  limited: { readonly signal: AbortSignal } | undefined = undefined;
  #record: EditableRecord | undefined = undefined;

  constructor(
    run: RunState,
    scope: TaskScope,
    node: WorkflowNode,
    private readonly actionNumber: number,
    private readonly transaction: WorkflowStores | undefined,
  ) {
    super(run, scope, node);
  }

  #requests(): ActionRequests {
    this.requests ??= {};
    return this.requests;
  }

  #addTo(slot: 'files' | 'attachments', file: StoredFile): void {
    this.extras = { ...this.extras, [slot]: [...(this.extras?.[slot] ?? []), file] };
  }

  #inTransaction(method: string): WorkflowStores {
    if (this.transaction) return this.transaction;
    throw new TypeError(`"${this.node.type}" must be defined as transactional to call ${method}.`);
  }

  get signal(): AbortSignal {
    return (this.limited ?? this.run.guard).signal;
  }

  get idempotencyKey(): string {
    return createHash('sha256')
      .update(`${(this.run.job.checkpoint ?? this.run.job).runId}/${this.actionNumber}`)
      .digest('hex')
      .slice(0, 32);
  }

  get record(): EditableRecord {
    this.#record ??= editRecord(this.run.record, {
      workflow: this.workflow,
      now: this.now,
      onChange: (patch) => {
        this.#requests().patch = patch;
      },
      onAttach: (file) => this.#addTo('attachments', file),
    });
    return this.#record;
  }

  get now(): ActionContext['now'] {
    return () => this.run.clock.now();
  }

  get log(): ActionContext['log'] {
    return (level, message) => {
      const requests = this.#requests();
      requests.log ??= [];
      requests.log.push({ level, message });
    };
  }

  get respond(): ActionContext['respond'] {
    return (response) => {
      this.#requests().response = response;
    };
  }

  get triggerEvent(): ActionContext['triggerEvent'] {
    return (event, position = 'back') => {
      assertOwnEvent(event, this.run);
      const requests = this.#requests();
      requests.events = [...(requests.events ?? []), { event, position }];
    };
  }

  get addFile(): ActionContext['addFile'] {
    return async ({ name, contentType, data }) => {
      this.signal.throwIfAborted();
      const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : data;
      const id = await (this.transaction ?? this.run.backend).files.put(this.run.record.id, bytes);
      const file = { id, name: safeFileName(name), contentType, size: bytes.length };
      this.#addTo('files', file);
      return file;
    };
  }

  get readFile(): ActionContext['readFile'] {
    return async ({ id, name }) => {
      const bytes = await (this.transaction ?? this.run.backend).files.get(id);
      if (bytes === undefined)
        throw new NodeError('FILE_NOT_FOUND', `The file "${name}" is no longer stored.`);
      return bytes;
    };
  }

  get updateCounter(): ActionContext['updateCounter'] {
    return (name, change) =>
      this.#inTransaction('updateCounter').counters.update(this.run.job, name, change);
  }

  get copyRecord(): ActionContext['copyRecord'] {
    return async ({ state } = {}) => {
      const stores = this.#inTransaction('copyRecord');
      if (state !== undefined) assertState(state, this.workflow);
      const { values, attributes, attachments: originals, state: currentState } = this.record;
      const blank = newRecord(this.run.job, state ?? currentState, this.now());
      const attachments: StoredFile[] = [];
      for (const file of originals) {
        attachments.push({
          ...file,
          id: await stores.files.put(blank.id, await this.readFile(file)),
        });
      }
      const copy = { ...blank, values, attributes, attachments };
      await this.run.save(stores, undefined, copy, this.log);
      return copy;
    };
  }
}

export function assertOwnEvent({ recordId }: WorkflowEvent, run: RunState): void {
  if (recordId !== undefined && recordId !== run.record.id) {
    throw new NodeError(
      'FOREIGN_EVENT',
      'A node can trigger events only for the record that is being processed.',
    );
  }
}
