import { bfsFromNode } from 'graphology-traversal';
import type { AbstractGraph, Attributes } from 'graphology-types';

/** Whether a walk may use an edge. `source` and `target` are the edge's own, in either direction. */
export type GraphEdgeFilter<Edge extends Attributes = Attributes> = (
  edge: string,
  attributes: Edge,
  source: string,
  target: string,
) => boolean;

export type Direction = 'forward' | 'backward';

/**
 * The nodes at the end of a path of one or more edges from any of the starts. So a start is among
 * them only if a cycle, or another start, leads to it. Unknown starts are ignored.
 */
export function reachableNodes<Node extends Attributes, Edge extends Attributes>(
  graph: AbstractGraph<Node, Edge>,
  starts: string | Iterable<string>,
  filter?: GraphEdgeFilter<Edge>,
): Set<string> {
  const known = knownStarts(graph, starts);
  return filter ? walk(graph, known, 'forward', filter) : traverse(graph, known);
}

/** The mirror image of {@link reachableNodes}: the nodes from which a path leads to a start. */
export function arrivingNodes<Node extends Attributes, Edge extends Attributes>(
  graph: AbstractGraph<Node, Edge>,
  starts: string | Iterable<string>,
  filter?: GraphEdgeFilter<Edge>,
): Set<string> {
  return walk(graph, knownStarts(graph, starts), 'backward', filter);
}

/** Visits the far end of each allowed edge at a node. */
export function forEachStep<Node extends Attributes, Edge extends Attributes>(
  graph: AbstractGraph<Node, Edge>,
  node: string,
  direction: Direction,
  filter: GraphEdgeFilter<Edge> | undefined,
  visit: (neighbour: string) => void,
): void {
  const step = (edge: string, attributes: Edge, source: string, target: string): void => {
    if (!filter || filter(edge, attributes, source, target)) {
      visit(source === node ? target : source);
    }
  };
  if (direction === 'forward') graph.forEachOutboundEdge(node, step);
  else graph.forEachInboundEdge(node, step);
}

function knownStarts(
  graph: Pick<AbstractGraph, 'hasNode'>,
  starts: string | Iterable<string>,
): Set<string> {
  // graphology turns every key into a string, and callers in JavaScript count on that.
  const keys = Array.from(typeof starts === 'object' && starts ? starts : [starts], String);
  return new Set(keys.filter((key) => graph.hasNode(key)));
}

function walk<Node extends Attributes, Edge extends Attributes>(
  graph: AbstractGraph<Node, Edge>,
  starts: ReadonlySet<string>,
  direction: Direction,
  filter: GraphEdgeFilter<Edge> | undefined,
): Set<string> {
  const found = new Set<string>();
  const add = (node: string): void => void found.add(node);
  for (const start of starts) forEachStep(graph, start, direction, filter, add);
  // A Set's iterator also yields what is added meanwhile, so the result is its own queue.
  for (const node of found) {
    if (!starts.has(node)) forEachStep(graph, node, direction, filter, add);
  }
  return found;
}

/**
 * graphology-traversal takes one start, always visits it, and allocates for the whole graph on each
 * call. So it gets a view with one more node, whose neighbours are those of all the starts.
 */
function traverse<Node extends Attributes, Edge extends Attributes>(
  graph: AbstractGraph<Node, Edge>,
  starts: ReadonlySet<string>,
): Set<string> {
  let origin = '#';
  while (graph.hasNode(origin)) origin += '#';
  const view: AbstractGraph = Object.create(graph, {
    order: { value: graph.order + 1 },
    getNodeAttributes: { value: () => ({}) },
    forEachOutboundNeighbor: {
      value(node: string, visit: (neighbour: string) => void): void {
        if (node !== origin) graph.forEachOutboundNeighbor(node, visit);
        else for (const start of starts) graph.forEachOutboundNeighbor(start, visit);
      },
    },
  });
  const found = new Set<string>();
  bfsFromNode(view, origin, (node) => {
    if (node !== origin) found.add(node);
  });
  return found;
}
