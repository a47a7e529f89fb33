import type { JsonValue } from './json.js';

/** A place in a file. Lines and columns count from 1. */
export interface SourcePosition {
  fileName?: string;
  line: number;
  column: number;
}

/** One mistake that keeps a file from being read. */
export interface SourceProblem {
  message: string;
  /** Such as `tasks[0].steps[2].state`; empty for the file as a whole. */
  path: string;
  position?: SourcePosition;
  suggestion?: string;
}

/** A workflow or a submission cannot be read. `problems` lists each mistake, in file order. */
export class SourceError extends Error {
  override readonly name = 'SourceError';
  readonly code: 'INVALID_SYNTAX' | 'INVALID_CONTENT' | 'SOURCE_TOO_LARGE';
  readonly problems: readonly SourceProblem[];

  constructor(
    code: SourceError['code'],
    problems: readonly SourceProblem[],
    fileName?: string,
    options?: ErrorOptions,
  ) {
    const lines = problems.slice(0, 20).map(({ message, path, position, suggestion }) => {
      const place = position ? [fileName, position.line, position.column] : [fileName, path];
      const prefix = place.filter(Boolean).join(':');
      return [prefix && `${prefix}:`, message, suggestion].filter(Boolean).join(' ');
    });
    if (problems.length > lines.length) lines.push(`…and ${problems.length - lines.length} more.`);
    super(lines.join('\n'), options);
    this.code = code;
    this.problems = problems;
  }
}

/** Why a call into this package was refused. */
export type WorkflowErrorCode =
  | 'REPEATED_TYPE'
  | 'UNKNOWN_TASK'
  | 'RECORD_NOT_FOUND'
  | 'RUN_NOT_FOUND'
  | 'RUN_NOT_FAILED'
  | 'INVALID_SUBMISSION'
  | 'INVALID_LIMIT'
  | 'ENGINE_CLOSED'
  | 'FILE_NOT_FOUND'
  | 'REVISION_NOT_FOUND';

/** A call into this package was refused. A run that fails is a result, not an error. */
export class WorkflowError extends Error {
  override readonly name = 'WorkflowError';
  readonly code: WorkflowErrorCode;

  constructor(code: WorkflowErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

const nodeErrorBrand = Symbol.for('formstage.NodeError');

/** Throw this from a node to fail it with a code. Any other error fails it as `GENERAL`. */
export class NodeError extends Error {
  override readonly name = 'NodeError';
  readonly code: string;
  /** Workflows read this as `[%$id.ERROR.key%]`. */
  readonly data: JsonValue | undefined;

  constructor(
    code: string,
    message: string,
    options?: ErrorOptions & { data?: JsonValue | undefined },
  ) {
    super(message, options);
    this.code = code;
    this.data = options?.data;
    Object.defineProperty(this, nodeErrorBrand, { value: true });
  }
}

/** By brand, as a plug-in may have its own copy of this package. */
export function isNodeError(error: unknown): error is NodeError {
  return typeof error === 'object' && error !== null && nodeErrorBrand in error;
}

export function messageOf(error: unknown): string {
  const message: unknown = (error as { message?: unknown } | null | undefined)?.message;
  if (typeof message === 'string') return message;
  return typeof error === 'object' && error !== null ? 'An object was thrown.' : String(error);
}
