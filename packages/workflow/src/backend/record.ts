import type { JsonValue } from '../json.js';

/** What was typed into one field. A list is a repeated field, and a list of lists a matrix. */
export type SubmittedValue = string | number | boolean | null | readonly SubmittedValue[];

/** Form values by field name. */
export type SubmittedValues = Readonly<Record<string, SubmittedValue>>;

/** A reference to bytes in the file store. */
export interface StoredFile {
  readonly id: string;
  readonly name: string;
  readonly contentType: string;
  readonly size: number;
  /** The upload field it came from, if any. */
  readonly fieldName?: string;
}

/** Whose data something is. A client has projects; a project has one workflow and its records. */
export interface ProjectScope {
  readonly clientId: string;
  readonly projectId: string;
}

/** One submission and what has become of it. Times are milliseconds since 1970. */
export interface FormRecord extends ProjectScope {
  readonly id: string;
  /** Cannot be guessed, so it may stand in links. It can be renewed. */
  readonly processId: string;
  /** Null if the workflow lists no states and none was entered. */
  readonly state: string | null;
  readonly stateEnteredAt: number;
  /** How often a state was entered, which tells entering one again from staying in it. */
  readonly stateEntries: number;
  readonly values: SubmittedValues;
  readonly attributes: Readonly<Record<string, JsonValue>>;
  readonly attachments: readonly StoredFile[];
  /** Marks a draft that its sender means to come back to. */
  readonly saved: boolean;
  readonly createdAt: number;
}

/** Something that happened, which triggers may answer. */
export interface WorkflowEvent {
  /** Built in: `submit`, `custom`, `error` and `timer`. Plug-ins add their own. */
  readonly type: string;
  readonly data?: { readonly [key: string]: JsonValue | undefined };
  /** Who caused it, as `[%$USER%]`. */
  readonly user?: { readonly [key: string]: JsonValue | undefined };
  /** Limits it to one record. */
  readonly recordId?: string;
}
