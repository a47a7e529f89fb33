import type { AbstractGraph } from 'graphology-types';
import type { FlowCompletion } from './completion.js';
import type { FlowEdgeAttributes, FlowNodeAttributes } from './edge-kind.js';
import type { FlowPathFilter } from './filters.js';

/** A frozen graphology multigraph, with an edge wherever control can pass directly. */
export type FlowGraph = AbstractGraph<FlowNodeAttributes, FlowEdgeAttributes>;

/** A place where control leaves a subtree, and how. */
export type FlowEndPoint = FlowCompletion & {
  /** Its key in the graph, which may be that of a virtual node. */
  readonly key: string;
  /** The node that it is, or belongs to. */
  readonly nodeId: string;
};

/** Options of {@link FlowAnalysis.toDot}. */
export interface FlowDotOptions {
  /** The text for a node. Default: its id. */
  readonly label?: (id: string) => string;
}

/**
 * What can be known about a tree of steps without running it.
 *
 * A node has *completed* if it ended normally, and *finished* if it ended in any way. "Before b"
 * means at the moment when b starts. An unknown, inactive or unreachable node is before and after
 * nothing: questions about it give `false` or an empty result.
 */
export interface FlowAnalysis {
  /** Every node of the tree, and the virtual nodes between them. Built when first read. */
  readonly graph: FlowGraph;

  /** Whether `target` can start after `source` has started. Indexed, unless there is a filter. */
  isPotentiallyReachable(source: string, target: string, filter?: FlowPathFilter): boolean;
  /** The tree's nodes that are potentially reachable from `source`. */
  getPotentialSuccessorsOf(source: string, filter?: FlowPathFilter): Set<string>;
  /** The tree's nodes from which `target` is potentially reachable. */
  getPotentialPredecessorsOf(target: string, filter?: FlowPathFilter): Set<string>;

  /** On some path. For a `later` inside `earlier`, only if an outer loop repeats it. Indexed. */
  mayHaveFinishedBefore(earlier: string, later: string): boolean;
  /** The same, counting only a normal end. Indexed. */
  mayHaveCompletedBefore(earlier: string, later: string): boolean;
  /** On every path, though perhaps by throwing. Indexed. */
  hasCertainlyFinishedBefore(earlier: string, later: string): boolean;
  /** On every path, and normally. Indexed. */
  hasCertainlyCompletedBefore(earlier: string, later: string): boolean;

  /** Whether any path leads to the node. */
  mayRun(id: string): boolean;
  /**
   * The active nodes to which no path leads, in document order.
   *
   * @param options `outermost` leaves out those inside another such node. Default: false.
   */
  getUnreachableNodes(options?: { outermost?: boolean }): string[];
  /** The loops that repeat and that nothing but an accidental throw can end, in document order. */
  getLoopsWithoutExit(): string[];
  /** Where and how control can leave a node. Default: the root, so an uncaught `break` is here. */
  getEndPoints(id?: string): FlowEndPoint[];
  /** Whether a node can return, and has no other way to end but a throw. Default: the root. */
  allBranchesReturn(id?: string): boolean;

  /** The graph in Graphviz's DOT language. */
  toDot(options?: FlowDotOptions): string;
}
