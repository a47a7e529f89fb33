import { at } from '../at.js';
import { createDirectedGraph } from '../graphs/create-graph.js';
import type { FlatTree } from '../graphs/flatten-tree.js';
import { freezeGraph } from '../graphs/freeze-graph.js';
import type { FlowGraph } from './analysis.js';
import type { Drawing } from './drawing.js';
import type { FlowEdgeAttributes, FlowNodeAttributes } from './edge-kind.js';
import type { LiveFlow } from './live-flow.js';

/** The key of each vertex: a node's id, or `owner#role`, numbered if that is taken. */
export function keysOfVertices({ entries }: FlatTree<unknown>, drawing: Drawing): string[] {
  const keys = entries.map(({ id }) => id);
  const uses = new Map(keys.map((key) => [key, 1]));
  for (const { owner, role } of drawing.virtuals) {
    const name = `${at(keys, owner)}#${role}`;
    let key = name;
    while (uses.has(key)) {
      const number = (uses.get(name) ?? 0) + 1;
      uses.set(name, number);
      key = `${name} ${number}`;
    }
    uses.set(key, 1);
    keys.push(key);
  }
  return keys;
}

export function toGraphology(keys: readonly string[], drawing: Drawing, flow: LiveFlow): FlowGraph {
  const graph = createDirectedGraph<FlowNodeAttributes, FlowEdgeAttributes>({ multi: true });
  keys.forEach((key, vertex) => {
    const virtual = drawing.virtualAt(vertex);
    if (!virtual) {
      graph.addNode(key, { virtual: false, active: drawing.nodes[vertex] !== undefined });
    } else if (flow.isLive(vertex)) {
      graph.addNode(key, { virtual: true, owner: at(keys, virtual.owner), role: virtual.role });
    }
  });
  keys.forEach((key, vertex) => {
    flow.forEachEdge(vertex, (target, kind) => {
      graph.addEdgeWithKey(`e${graph.size}`, key, at(keys, target), { kind });
    });
  });
  return freezeGraph(graph);
}
