import fc from 'fast-check';
import { DirectedGraph, MultiGraph } from 'graphology';
import { describe, expect, test } from 'vitest';
import {
  arrivingNodes,
  createDirectedGraph,
  createReachabilityIndex,
  reachableNodes,
  transitiveClosure,
} from '../src/index.js';

function graphOf(...edges) {
  const graph = new DirectedGraph();
  for (const [source, target] of edges) graph.mergeEdge(source, target);
  return graph;
}

/** Adds the targets of all arcs again and again, until nothing is new. */
function naiveSearch(arcs, starts) {
  const found = new Set();
  for (let size = -1; size !== found.size; ) {
    size = found.size;
    for (const [from, to] of arcs) if (starts.includes(from) || found.has(from)) found.add(to);
  }
  return found;
}

describe('on random mixed multigraphs', () => {
  const node = fc.constantFrom(...'abcdefghijk', '#', '##', '');
  const edge = fc.record({
    from: node,
    to: node,
    open: fc.boolean(),
    twoWay: fc.nat(9).map((roll) => roll === 5),
  });
  const edgeLists = fc.array(edge, { maxLength: 24, size: 'max' });
  const arcsOf = (edges) =>
    edges.flatMap(({ from, to, twoWay }) =>
      twoWay
        ? [
            [from, to],
            [to, from],
          ]
        : [[from, to]],
    );
  function build(edges) {
    const graph = new MultiGraph();
    for (const { from, to, open, twoWay } of edges) {
      graph[twoWay ? 'mergeUndirectedEdge' : 'mergeDirectedEdge'](from, to, { open });
    }
    return graph;
  }

  test('walks agree with a naive search, with and without a filter', () => {
    const property = fc.property(
      edgeLists,
      fc.array(node, { maxLength: 3 }),
      fc.boolean(),
      (edges, starts, filtered) => {
        const filter = filtered ? (_edge, { open }) => open : undefined;
        const arcs = arcsOf(edges.filter(({ open }) => open || !filtered));
        expect(reachableNodes(build(edges), starts, filter)).toEqual(naiveSearch(arcs, starts));
        expect(arrivingNodes(build(edges), starts, filter)).toEqual(
          naiveSearch(
            arcs.map((arc) => arc.toReversed()),
            starts,
          ),
        );
      },
    );
    fc.assert(property, { numRuns: 500 });
  });

  test('the index and the closure agree with a naive search', () => {
    const property = fc.property(edgeLists, (edges) => {
      const graph = build(edges);
      const index = createReachabilityIndex(graph);
      const closure = transitiveClosure(graph);
      expect(closure.nodes()).toEqual(graph.nodes());
      for (const source of graph.nodes()) {
        const expected = naiveSearch(arcsOf(edges), [source]);
        expect(new Set(graph.filterNodes((target) => index.reaches(source, target)))).toEqual(
          expected,
        );
        expect(new Set(closure.outNeighbors(source))).toEqual(expected);
      }
    });
    fc.assert(property, { numRuns: 300 });
  });
});

test.each([2, 5])(
  'the index is right on a graph too tangled for exact labels (%i edges a node)',
  (degree) => {
    const size = 20_000;
    const graph = createDirectedGraph();
    for (let node = 0; node < size; node++) graph.addNode(node);
    const ends = fc.sample(fc.noBias(fc.tuple(fc.nat(size - 1), fc.nat(size - 1))), size * degree);
    for (const [a, b] of ends) graph.mergeEdge(Math.min(a, b), Math.max(a, b));
    const index = createReachabilityIndex(graph);
    for (let source = 0; source < size / 2; source += 701) {
      const expected = reachableNodes(graph, `${source}`);
      const wrong = graph.filterNodes(
        (target) => index.reaches(`${source}`, target) !== expected.has(target),
      );
      expect(wrong).toEqual([]);
    }
  },
);

test('a node reaches itself only through a cycle', () => {
  const graph = graphOf('ab', 'bc', 'cb', 'dd');
  expect(graph.filterNodes((node) => reachableNodes(graph, node).has(node))).toEqual([
    'b',
    'c',
    'd',
  ]);
  expect(transitiveClosure(graph).selfLoopCount).toBe(3);
});

test('a string is one start, and an unknown start reaches nothing', () => {
  const graph = graphOf('ab', 'bc');
  expect(reachableNodes(graph, 'ab')).toEqual(new Set());
  expect(arrivingNodes(graph, 'ab')).toEqual(new Set());
  expect(reachableNodes(graph, new Set(['b', 'x']).values())).toEqual(new Set(['c']));
  expect(createReachabilityIndex(graph).reaches('a', 'x')).toBe(false);
});

test('numbers are keys, as in graphology', () => {
  const graph = graphOf([1, 2]);
  expect(reachableNodes(graph, 1)).toEqual(new Set(['2']));
  expect(arrivingNodes(graph, [2])).toEqual(new Set(['1']));
  expect(createReachabilityIndex(graph).reaches(1, 2)).toBe(true);
});

test('a filter sees the edge as it is, also on a backward walk', () => {
  const graph = graphOf('ab');
  const calls = [];
  arrivingNodes(graph, 'b', (...edge) => calls.push(edge) > 0);
  expect(calls).toEqual([[graph.edge('a', 'b'), {}, 'a', 'b']]);
});

test('the index and the closure are snapshots', () => {
  const graph = graphOf('ab', 'cd');
  graph.setNodeAttribute('a', 'colour', 'red');
  const index = createReachabilityIndex(graph);
  const closure = transitiveClosure(graph);
  graph.addEdge('b', 'c');
  graph.setNodeAttribute('a', 'colour', 'blue');
  expect(index.reaches('a', 'd')).toBe(false);
  expect(closure.getNodeAttributes('a')).toEqual({ colour: 'red' });
});

test('100,000 nodes in one line do not overflow the stack', () => {
  const graph = new DirectedGraph();
  for (let node = 1; node < 100_000; node++) graph.mergeEdge(node - 1, node);
  expect(reachableNodes(graph, '0').size).toBe(99_999);
  expect(reachableNodes(graph, graph.nodes()).size).toBe(99_999);
  expect(arrivingNodes(graph, '99999', () => true).size).toBe(99_999);
  const index = createReachabilityIndex(graph);
  expect([index.reaches('0', '99999'), index.reaches('99999', '0')]).toEqual([true, false]);
});
