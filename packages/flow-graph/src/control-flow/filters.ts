import type { GraphEdgeFilter } from '../reachability/walks.js';
import { type FlowEdgeAttributes, FlowEdgeKind } from './edge-kind.js';

/** Whether a path may use an edge of the flow graph. */
export type FlowEdgeFilter = GraphEdgeFilter<FlowEdgeAttributes>;

/**
 * Which paths count. "First" and "last" follow the flow of control, also when you ask for
 * predecessors. A path of one edge must pass all three.
 */
export interface FlowPathFilter {
  readonly all?: FlowEdgeFilter;
  /** For the edge that leaves the source; of a container, that is the edge into its inside. */
  readonly first?: FlowEdgeFilter;
  /** For the edge that enters the target. */
  readonly last?: FlowEdgeFilter;
}

const isNormal: FlowEdgeFilter = (_edge, { kind }) => (kind & FlowEdgeKind.normal) !== 0;
const isThrowing: FlowEdgeFilter = (_edge, { kind }) => (kind & FlowEdgeKind.throwing) !== 0;
const isNotThrowing: FlowEdgeFilter = (_edge, { kind }) => (kind & FlowEdgeKind.throwing) === 0;
const isForward: FlowEdgeFilter = (_edge, { kind }) => (kind & FlowEdgeKind.backward) === 0;

/** Common filters. Spread two into one object to combine them, if they set different keys. */
export const FlowFilters: {
  /** Nothing throws, returns, breaks or continues on the way. */
  readonly normalOnly: FlowPathFilter;
  /** Nothing throws on the way. */
  readonly withoutThrowing: FlowPathFilter;
  /** No loop starts another round on the way. */
  readonly forwardOnly: FlowPathFilter;
  /** The source is left normally. */
  readonly sourceSucceeds: FlowPathFilter;
  /** The source itself throws. */
  readonly sourceThrows: FlowPathFilter;
  /** A throw leads straight into the target, as into a catch block. */
  readonly targetCatches: FlowPathFilter;
} = {
  normalOnly: { all: isNormal },
  withoutThrowing: { all: isNotThrowing },
  forwardOnly: { all: isForward },
  sourceSucceeds: { first: isNormal },
  sourceThrows: { first: isThrowing },
  targetCatches: { last: isThrowing },
};
