import {
  arrivingNodes,
  type Direction,
  forEachStep,
  reachableNodes,
} from '../reachability/walks.js';
import type { FlowGraph } from './analysis.js';
import type { FlowEdgeFilter, FlowPathFilter } from './filters.js';

/** The far ends, virtual ones too, of the paths at `start` that pass the filter. */
export function endsOfPaths(
  graph: FlowGraph,
  start: string,
  direction: Direction,
  { all, first, last }: FlowPathFilter,
): Set<string> {
  const ends = new Set<string>();
  const [near, far] = direction === 'forward' ? [first, last] : [last, first];
  const addEnd = (node: string): void => void ends.add(node);

  const inner = new Set<string>();
  forEachStep(graph, start, direction, every(all, near), (node) => inner.add(node));
  const walk = direction === 'forward' ? reachableNodes : arrivingNodes;
  for (const node of walk(graph, inner, all)) inner.add(node);
  if (!far) return inner;

  forEachStep(graph, start, direction, every(all, near, far), addEnd);
  const closing = every(all, far);
  for (const node of inner) forEachStep(graph, node, direction, closing, addEnd);
  return ends;
}

function every(...filters: (FlowEdgeFilter | undefined)[]): FlowEdgeFilter {
  return (...edge) => filters.every((filter) => !filter || filter(...edge));
}
