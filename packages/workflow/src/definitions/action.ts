import type { z } from 'zod';
import type { FormRecord, StoredFile, SubmittedValue, WorkflowEvent } from '../backend/record.js';
import type { RunResponse } from '../engine/run.js';
import type { JsonValue } from '../json.js';
import type { BaseNodeContext } from './context.js';
import type { ActionDiagram, DiagramContext } from './diagram.js';
import type { BaseNodeDefinition } from './element.js';
import type { QueuePosition } from './node.js';

/** The record, and ways to change it. Changes take effect together, once the action has succeeded. */
export interface EditableRecord extends FormRecord {
  /** Fails with `UNKNOWN_STATE` if the workflow lists its states and this is not one. */
  enter(state: string): void;
  setValue(field: string, value: SubmittedValue): void;
  setAttribute(key: string, value: JsonValue): void;
  setSaved(saved: boolean): void;
  /** Gives the new process id. */
  renewProcessId(): string;
  attach(file: StoredFile): void;
  /** Also deletes its bytes, unless this run made it or answers with it. */
  detach(file: StoredFile): void;
  /** The running task goes on, but no later one starts. */
  delete(): void;
}

/** What an action is given when it runs. */
export interface ActionContext extends BaseNodeContext {
  readonly record: EditableRecord;
  /** The same whenever this step of this run repeats, by `retry` or after a crash. */
  readonly idempotencyKey: string;
  /** The engine's time, in milliseconds since 1970. */
  now(): number;
  /** Stores a file as this node's. Its name is made safe to save under. */
  addFile(file: {
    name: string;
    contentType: string;
    data: Uint8Array | string;
  }): Promise<StoredFile>;
  readFile(file: StoredFile): Promise<Uint8Array>;
  /** Sets the answer to whoever submitted. The last one counts. */
  respond(response: RunResponse): void;
  /** Queues the tasks that answer the event, once the action has succeeded. Default: `back`. */
  triggerEvent(event: WorkflowEvent, position?: QueuePosition): void;
  /** Changes a value that the project's records share. Only for `transactional` actions. */
  updateCounter(name: string, change: (old: JsonValue | undefined) => JsonValue): Promise<void>;
  /** Stores a copy of the record and its attachments. Only for `transactional` actions. */
  copyRecord(options?: { state?: string | undefined }): Promise<FormRecord>;
}

/** A node type that does something. It takes `timeoutMs` and `retry`, and a replay skips it. */
export interface ActionDefinition<
  Type extends string = string,
  Schema extends z.ZodObject = z.ZodObject,
> extends BaseNodeDefinition<Type, Schema> {
  readonly kind: 'action';
  /**
   * Set it if the action touches nothing but the engine's own data. It then runs inside the
   * store's transaction, exactly once. It should fail, if at all, before it writes.
   */
  readonly transactional?: boolean;
  /** Set it if the action calls `respond`, so that a server keeps the visitor waiting for that. */
  readonly responds?: boolean;
  /** How its task is drawn. A step's own `name` replaces the name. */
  diagram?(config: z.output<Schema>, context: DiagramContext): ActionDiagram;
  /** What it gives, which must be JSON, is its `RESULT`. */
  execute(config: z.output<Schema>, context: ActionContext): unknown;
}

/** Defines an action. `config` is typed by the schema. */
export function defineAction<const Type extends string, Schema extends z.ZodObject>(
  definition: Omit<ActionDefinition<Type, Schema>, 'kind'>,
): ActionDefinition<Type, Schema> {
  return { ...definition, kind: 'action' };
}
