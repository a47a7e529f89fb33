export type {
  FlowAnalysis,
  FlowDotOptions,
  FlowEndPoint,
  FlowGraph,
} from './control-flow/analysis.js';
export { analyzeFlow } from './control-flow/analyze-flow.js';
export type { FlowCompletion } from './control-flow/completion.js';
export {
  type FlowEdgeAttributes,
  FlowEdgeKind,
  type FlowNodeAttributes,
} from './control-flow/edge-kind.js';
export { type FlowEdgeFilter, FlowFilters, type FlowPathFilter } from './control-flow/filters.js';
export type {
  BuiltInFlowShape,
  CustomFlowShape,
  FlowBuilder,
  FlowChild,
  FlowExit,
  FlowPoint,
  FlowShape,
  FlowSource,
  FlowTreeAccessor,
} from './control-flow/shape.js';
export { FlowGraphError, type FlowGraphErrorCode } from './errors.js';
export { createDirectedGraph } from './graphs/create-graph.js';
export type { TreeAccessor } from './graphs/flatten-tree.js';
export { graphFromTree } from './graphs/graph-from-tree.js';
export {
  createReachabilityIndex,
  type ReachabilityIndex,
} from './reachability/reachability-index.js';
export { transitiveClosure } from './reachability/transitive-closure.js';
export { arrivingNodes, type GraphEdgeFilter, reachableNodes } from './reachability/walks.js';
