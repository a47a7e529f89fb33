import type { AbstractGraph, Attributes } from 'graphology-types';
import { at, int } from '../at.js';

/**
 * A directed graph on the vertices 0 to `size - 1`. The edges that leave `v` have the numbers from
 * `offsets[v]` up to, but without, `offsets[v + 1]`.
 */
export interface Adjacency {
  readonly size: number;
  readonly offsets: Int32Array;
  readonly targets: Int32Array;
}

/** Sorts edges by source. `origins` says where in the two lists each edge came from. */
export function adjacencyOf(
  size: number,
  sources: readonly number[],
  unsortedTargets: readonly number[],
): Adjacency & { readonly origins: Int32Array } {
  const offsets = new Int32Array(size + 1);
  for (const source of sources) offsets[source + 1] = int(offsets, source + 1) + 1;
  for (let vertex = 0; vertex < size; vertex++) {
    offsets[vertex + 1] = int(offsets, vertex + 1) + int(offsets, vertex);
  }
  const free = offsets.slice();
  const targets = new Int32Array(sources.length);
  const origins = new Int32Array(sources.length);
  for (let origin = 0; origin < sources.length; origin++) {
    const source = at(sources, origin);
    const edge = int(free, source);
    free[source] = edge + 1;
    targets[edge] = at(unsortedTargets, origin);
    origins[edge] = origin;
  }
  return { size, offsets, targets, origins };
}

/** Numbers the nodes in the graph's own order. An undirected edge counts both ways. */
export function adjacencyOfGraph<Node extends Attributes, Edge extends Attributes>(
  graph: AbstractGraph<Node, Edge>,
): { adjacency: Adjacency; vertexOf: Map<string, number> } {
  const vertexOf = new Map<string, number>();
  graph.forEachNode((node) => void vertexOf.set(node, vertexOf.size));
  const sources: number[] = [];
  const targets: number[] = [];
  function link(source: string, target: string): void {
    sources.push(vertexOf.get(source) as number);
    targets.push(vertexOf.get(target) as number);
  }
  graph.forEachEdge((_edge, _attributes, source, target, _ofSource, _ofTarget, undirected) => {
    link(source, target);
    if (undirected) link(target, source);
  });
  return { adjacency: adjacencyOf(vertexOf.size, sources, targets), vertexOf };
}
