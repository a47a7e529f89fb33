/** What went wrong. The codes are stable; the messages may improve. */
export type BpmnLayoutErrorCode =
  | 'INVALID_INPUT'
  | 'BPMN_INVALID_PORT'
  | 'BPMN_UNKNOWN_POINT'
  | 'BPMN_DUPLICATE_ID'
  | 'BPMN_INVALID_BLOCK'
  | 'BPMN_UNKNOWN_LOOP'
  | 'BPMN_LIMIT_EXCEEDED';

/** A size, port or block that cannot be laid out. */
export class BpmnLayoutError extends Error {
  override readonly name = 'BpmnLayoutError';
  readonly code: BpmnLayoutErrorCode;
  /** The argument or block at fault, such as `width` or `steps[2].yes[0]`. */
  readonly path: string;

  constructor(code: BpmnLayoutErrorCode, path: string, problem: string, options?: ErrorOptions) {
    super(`${path} ${problem}.`, options);
    this.code = code;
    this.path = path;
  }
}

/** A wrong value, short enough for a message. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
