import { int } from '../at.js';
import { type Adjacency, adjacencyOf } from './adjacency.js';
import { depthFirst } from './depth-first.js';

/** A graph with each strongly connected component shrunk to one vertex, which leaves no cycle. */
export interface Condensation {
  /** Components are numbered as a depth-first search finishes them: edges lead to lower numbers. */
  readonly componentOf: Int32Array;
  /** The search found the components from `lowest[c]` to `c` below `c`, so `c` reaches them all. */
  readonly lowest: Int32Array;
  /** Whether the component holds a cycle, so that its members reach themselves. */
  readonly cyclic: Uint8Array;
  readonly dag: Adjacency;
}

export function condense(graph: Adjacency): Condensation {
  const { componentOf, lowest } = findComponents(graph);
  const cyclic = new Uint8Array(lowest.length);
  const sources: number[] = [];
  const targets: number[] = [];
  for (let vertex = 0; vertex < graph.size; vertex++) {
    const source = int(componentOf, vertex);
    for (let edge = int(graph.offsets, vertex); edge < int(graph.offsets, vertex + 1); edge++) {
      const target = int(componentOf, int(graph.targets, edge));
      if (target === source) {
        cyclic[source] = 1;
      } else {
        sources.push(source);
        targets.push(target);
      }
    }
  }
  const { size, offsets, targets: sorted } = adjacencyOf(lowest.length, sources, targets);
  return { componentOf, lowest, cyclic, dag: { size, offsets, targets: sorted } };
}

/** Tarjan's algorithm. */
function findComponents(graph: Adjacency): Pick<Condensation, 'componentOf' | 'lowest'> {
  const componentOf = new Int32Array(graph.size).fill(-1);
  const position = new Int32Array(graph.size);
  const lowLink = new Int32Array(graph.size);
  const finishedBefore = new Int32Array(graph.size);
  const unassigned: number[] = [];
  const lowest: number[] = [];

  depthFirst(graph, sourcesFirst(graph), {
    enter(vertex) {
      position[vertex] = lowLink[vertex] = unassigned.length;
      finishedBefore[vertex] = lowest.length;
      unassigned.push(vertex);
    },
    edge(source, target) {
      if (componentOf[target] === -1) {
        lowLink[source] = Math.min(int(lowLink, source), int(lowLink, target));
      }
    },
    leave(vertex) {
      if (lowLink[vertex] !== position[vertex]) return;
      while (unassigned.length > int(position, vertex)) {
        componentOf[unassigned.pop() as number] = lowest.length;
      }
      lowest.push(int(finishedBefore, vertex));
    },
  });
  return { componentOf, lowest: Int32Array.from(lowest) };
}

/** Starting where no edge arrives gives few, large search trees, and so few, long intervals. */
function* sourcesFirst({ size, targets }: Adjacency): Iterable<number> {
  const hasArrival = new Uint8Array(size);
  for (const target of targets) hasArrival[target] = 1;
  for (let vertex = 0; vertex < size; vertex++) if (!hasArrival[vertex]) yield vertex;
  for (let vertex = 0; vertex < size; vertex++) if (hasArrival[vertex]) yield vertex;
}
