/**
 * The flags of an edge. Exactly one of the first four says how its source ended; `backward` is
 * added to an edge that starts a loop's next round.
 */
export const FlowEdgeKind = {
  normal: 1,
  throwing: 2,
  controlTransfer: 4,
  returning: 8,
  backward: 16,
} as const;

/** What each edge of a flow graph carries. */
export type FlowEdgeAttributes = {
  /** {@link FlowEdgeKind} flags, combined with `|`. */
  readonly kind: number;
};

/** What each node of a flow graph carries. */
export type FlowNodeAttributes =
  | { readonly virtual: false; readonly active: boolean }
  /** A place inside the node `owner`, such as a loop's `test` or a block's `end`. */
  | { readonly virtual: true; readonly owner: string; readonly role: string };
