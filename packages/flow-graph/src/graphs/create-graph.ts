import { DirectedGraph, MultiDirectedGraph } from 'graphology';
import type { AbstractGraph, Attributes, GraphOptions } from 'graphology-types';

/** The part of graphology's private node record that holds its neighbours, keyed by their ids. */
interface NodeData {
  clear(): void;
}
type NodeDataClass = new () => NodeData;

const NEIGHBOUR_TABLES = ['in', 'out', 'undirected'];
const safeClasses = new WeakMap<NodeDataClass, NodeDataClass>();

/**
 * An empty directed graphology graph in which every string is a valid node id.
 *
 * graphology keeps neighbours in plain objects, so it mistakes `constructor` or `__proto__` for an
 * edge that is already there. This graph and its copies do not.
 *
 * @param options `multi` allows parallel edges. Default: false.
 */
export function createDirectedGraph<
  Node extends Attributes = Attributes,
  Edge extends Attributes = Attributes,
>({ multi = false }: { multi?: boolean } = {}): AbstractGraph<Node, Edge> {
  return acceptAnyId(
    multi ? new MultiDirectedGraph<Node, Edge>() : new DirectedGraph<Node, Edge>(),
  );
}

function acceptAnyId<Node extends Attributes, Edge extends Attributes>(
  graph: AbstractGraph<Node, Edge>,
): AbstractGraph<Node, Edge> {
  const { NodeDataClass } = graph as unknown as { NodeDataClass: NodeDataClass };
  const nullCopy = graph.nullCopy.bind(graph);
  return Object.defineProperties(graph, {
    NodeDataClass: { value: withoutInheritedKeys(NodeDataClass) },
    // copy() and emptyCopy() start from nullCopy().
    nullCopy: { value: (options?: GraphOptions) => acceptAnyId(nullCopy(options)) },
    hasEdge: { value: edgeTest(graph, 'hasEdge', 'someOutboundEdge') },
    hasDirectedEdge: { value: edgeTest(graph, 'hasDirectedEdge', 'someOutEdge') },
    hasUndirectedEdge: { value: edgeTest(graph, 'hasUndirectedEdge', 'someUndirectedEdge') },
  });
}

/** Given two nodes, graphology's own tests call `hasOwnProperty` on a table, which now has none. */
function edgeTest<Node extends Attributes, Edge extends Attributes>(
  graph: AbstractGraph<Node, Edge>,
  name: 'hasEdge' | 'hasDirectedEdge' | 'hasUndirectedEdge',
  search: 'someOutboundEdge' | 'someOutEdge' | 'someUndirectedEdge',
): (...keys: unknown[]) => boolean {
  const original = graph[name];
  return (...keys) => {
    if (keys.length !== 2) return Reflect.apply(original, graph, keys);
    const [source, target] = keys;
    return (
      graph.hasNode(source) && graph.hasNode(target) && graph[search](source, target, () => true)
    );
  };
}

function withoutInheritedKeys(Base: NodeDataClass): NodeDataClass {
  const safe =
    safeClasses.get(Base) ??
    class extends Base {
      override clear(): void {
        super.clear();
        for (const table of NEIGHBOUR_TABLES) {
          if (table in this) Reflect.set(this, table, Object.create(null));
        }
      }
    };
  safeClasses.set(Base, safe);
  return safe;
}
