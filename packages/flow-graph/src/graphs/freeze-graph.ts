import { DirectedGraph } from 'graphology';
import type { AbstractGraph, Attributes } from 'graphology-types';
import { FlowGraphError } from '../errors.js';

const MUTATOR = /^(add|clear|drop|import|merge|remove|replace|set|update)/;

/** Makes every method that would change the graph throw. Its `copy()` is an ordinary graph. */
export function freezeGraph<Node extends Attributes, Edge extends Attributes>(
  graph: AbstractGraph<Node, Edge>,
): AbstractGraph<Node, Edge> {
  const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(DirectedGraph.prototype));
  for (const method of methods.filter((name) => MUTATOR.test(name))) {
    Object.defineProperty(graph, method, { value: () => refuse(method) });
  }
  Object.freeze(graph.getAttributes());
  graph.forEachNode((_node, attributes) => void Object.freeze(attributes));
  graph.forEachEdge((_edge, attributes) => void Object.freeze(attributes));
  return graph;
}

function refuse(method: string): never {
  throw new FlowGraphError(
    'FLOW_GRAPH_FROZEN',
    `This graph is frozen, so ${method}() cannot change it. Change its copy() instead.`,
  );
}
