import type { WorkflowNode } from '../document/workflow.js';
import { isNodeError, messageOf } from '../errors.js';
import type { JsonValue } from '../json.js';

/** Why a node failed, and which. */
export interface NodeFailure {
  code: string;
  message: string;
  data?: JsonValue | undefined;
  /** Absent if the trigger failed. */
  node?: { key: string; id: string | undefined; name: string | undefined; type: string };
}

/** How a node ended. */
export type Completion =
  | { readonly type: 'normal'; readonly value?: unknown }
  | { readonly type: 'threw'; readonly error: NodeFailure }
  | { readonly type: 'returned' }
  | { readonly type: 'break' | 'continue'; readonly target?: string | undefined };

export const normal: Completion = { type: 'normal' };

/** Carries a completion other than `normal` out of the executor's `execute` forms. */
export class AbruptCompletionError extends Error {
  override readonly name = 'AbruptCompletionError';
  readonly code = 'ABRUPT_COMPLETION';
  readonly completion: Completion;

  constructor(completion: Completion) {
    super(
      completion.type === 'threw'
        ? completion.error.message
        : `The node ended by "${completion.type}".`,
    );
    this.completion = completion;
  }
}

export function failureOf(error: unknown): NodeFailure {
  return isNodeError(error)
    ? { code: error.code, message: error.message, data: error.data }
    : { code: 'GENERAL', message: messageOf(error) };
}

export function blame(failure: NodeFailure, { key, id, name, type }: WorkflowNode): NodeFailure {
  return { ...failure, node: { key, id, name, type } };
}
