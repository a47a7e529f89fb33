import type { AbstractGraph, Attributes } from 'graphology-types';
import { createDirectedGraph } from './create-graph.js';
import { flattenTree, type TreeAccessor } from './flatten-tree.js';
import { freezeGraph } from './freeze-graph.js';

/**
 * A frozen directed graph with an edge from each parent to each of its children.
 *
 * @param attributesOf What to store on each graph node. Default: nothing.
 */
export function graphFromTree<Node, NodeAttributes extends Attributes = Record<string, never>>(
  root: Node,
  accessor: TreeAccessor<Node>,
  attributesOf?: (node: Node, id: string) => NodeAttributes,
): AbstractGraph<NodeAttributes> {
  const { entries } = flattenTree(root, accessor);
  const graph = createDirectedGraph<NodeAttributes>();
  for (const { node, id, parent } of entries) {
    // A copy, because freezing must not reach the caller's own object.
    graph.addNode(id, attributesOf && { ...attributesOf(node, id) });
    const parentEntry = entries[parent];
    if (parentEntry) graph.addEdge(parentEntry.id, id);
  }
  return freezeGraph(graph);
}
