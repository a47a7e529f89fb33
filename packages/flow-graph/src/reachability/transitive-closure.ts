import type { AbstractGraph, Attributes } from 'graphology-types';
import { at, int } from '../at.js';
import { createDirectedGraph } from '../graphs/create-graph.js';
import { adjacencyOfGraph } from './adjacency.js';

/**
 * A new directed graph with the same nodes, and an edge from each to every node that it reaches.
 * Only a node on a cycle gets an edge to itself.
 */
export function transitiveClosure<Node extends Attributes, Edge extends Attributes>(
  graph: AbstractGraph<Node, Edge>,
): AbstractGraph<Node> {
  const closure = createDirectedGraph<Node>();
  graph.forEachNode((node, attributes) => void closure.addNode(node, { ...attributes }));

  const keys = graph.nodes();
  const { offsets, targets } = adjacencyOfGraph(graph).adjacency;
  // Marks are stamped with the source, so that a walk costs only what it finds.
  const reachedFrom = new Int32Array(keys.length).fill(-1);
  for (const [source, sourceKey] of keys.entries()) {
    const queue = [source];
    for (const vertex of queue) {
      for (let edge = int(offsets, vertex); edge < int(offsets, vertex + 1); edge++) {
        const target = int(targets, edge);
        if (reachedFrom[target] === source) continue;
        reachedFrom[target] = source;
        closure.addEdge(sourceKey, at(keys, target));
        queue.push(target);
      }
    }
  }
  return closure;
}
