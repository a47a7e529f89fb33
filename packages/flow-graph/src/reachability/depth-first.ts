import { int } from '../at.js';
import type { Adjacency } from './adjacency.js';

export interface DepthFirstVisitor {
  enter?(vertex: number): void;
  /** Called for every edge, after the search below it, if there was one. */
  edge?(source: number, target: number): void;
  leave(vertex: number): void;
}

/** Searches from each root in turn, on a stack of its own: a long path cannot overflow it. */
export function depthFirst(
  { size, offsets, targets }: Adjacency,
  roots: Iterable<number>,
  visitor: DepthFirstVisitor,
): void {
  const seen = new Uint8Array(size);
  const nextEdge = offsets.slice();
  const path = new Int32Array(size);
  let depth = 0;

  function enter(vertex: number): void {
    seen[vertex] = 1;
    path[depth++] = vertex;
    visitor.enter?.(vertex);
  }

  for (const root of roots) {
    if (!seen[root]) enter(root);
    while (depth > 0) {
      const vertex = int(path, depth - 1);
      const edge = int(nextEdge, vertex);
      if (edge === offsets[vertex + 1]) {
        depth--;
        visitor.leave(vertex);
      } else if (seen[int(targets, edge)]) {
        nextEdge[vertex] = edge + 1;
        visitor.edge?.(vertex, int(targets, edge));
      } else {
        enter(int(targets, edge));
      }
    }
  }
}
