import type { AbstractGraph, Attributes } from 'graphology-types';
import { adjacencyOfGraph } from './adjacency.js';
import { VertexIndex } from './vertex-index.js';

/** A snapshot of who reaches whom. It does not follow later changes to the graph. */
export interface ReachabilityIndex {
  /** The same answer as `reachableNodes(graph, source).has(target)`. False for unknown nodes. */
  reaches(source: string, target: string): boolean;
}

/** Prepares a graph for many questions, in time and memory that grow in step with its size. */
export function createReachabilityIndex<Node extends Attributes, Edge extends Attributes>(
  graph: AbstractGraph<Node, Edge>,
): ReachabilityIndex {
  const { adjacency, vertexOf } = adjacencyOfGraph(graph);
  const index = new VertexIndex(adjacency);
  return {
    reaches(source, target) {
      const from = vertexOf.get(String(source));
      const to = vertexOf.get(String(target));
      return from !== undefined && to !== undefined && index.reaches(from, to);
    },
  };
}
