/** What went wrong. The codes are stable; the messages may improve. */
export type FlowGraphErrorCode =
  | 'FLOW_INVALID_ID'
  | 'FLOW_DUPLICATE_ID'
  | 'FLOW_INVALID_SHAPE'
  | 'FLOW_SHAPE_FAILED'
  | 'FLOW_GRAPH_FROZEN';

/** A tree that cannot be read, a shape that cannot be drawn, or a change to a frozen graph. */
export class FlowGraphError extends Error {
  override readonly name = 'FlowGraphError';
  readonly code: FlowGraphErrorCode;
  /** The node at fault, if there is one. */
  readonly nodeId: string | undefined;

  constructor(
    code: FlowGraphErrorCode,
    message: string,
    options: ErrorOptions & { nodeId?: string } = {},
  ) {
    super(message, options);
    this.code = code;
    this.nodeId = options.nodeId;
  }
}
