import { describe, expect, test } from 'vitest';
import {
  arrivingNodes,
  createDirectedGraph,
  graphFromTree,
  reachableNodes,
  transitiveClosure,
} from '../src/index.js';
import { accessor, action, analyze, block, step } from './steps.js';

describe('graphFromTree', () => {
  const tree = step('a', {}, step('b', {}, action('c')), undefined, { id: 'd' });

  test('joins each parent to its children, and stores what it is given', () => {
    const graph = graphFromTree(tree, accessor, (node) => node);
    expect(graph.mapEdges((_edge, _attributes, from, to) => from + to)).toEqual(['ab', 'bc', 'ad']);
    expect(graph.getNodeAttributes('d')).toEqual({ id: 'd' });
    expect(Object.isFrozen(tree)).toBe(false);
  });

  test.each([
    'addNode',
    'mergeEdge',
    'dropNode',
    'clear',
    'clearEdges',
    'import',
    'setNodeAttribute',
    'updateEachNodeAttributes',
    'replaceAttributes',
  ])('refuses %s', (method) => {
    expect(() => graphFromTree(tree, accessor)[method]('a', 'c')).toThrow(
      expect.objectContaining({ code: 'FLOW_GRAPH_FROZEN' }),
    );
  });

  test('freezes attributes, and has a copy that can change', () => {
    const graph = graphFromTree(tree, accessor);
    expect(() => Object.assign(graph.getNodeAttributes('a'), { x: 1 })).toThrow(TypeError);
    const copy = graph.copy();
    copy.addEdge('c', 'a');
    copy.setNodeAttribute('a', 'x', 1);
    expect([graph.size, copy.size]).toEqual([3, 4]);
  });

  test('names a repeated id, which is also how a cycle shows', () => {
    const cyclic = step('a', {});
    cyclic.children.push(cyclic);
    expect(() => graphFromTree(cyclic, accessor)).toThrow(
      expect.objectContaining({ code: 'FLOW_DUPLICATE_ID', nodeId: 'a' }),
    );
  });

  test('names the parent of a node without an id', () => {
    expect(() => graphFromTree(step('a', {}, {}), accessor)).toThrow(
      expect.objectContaining({ code: 'FLOW_INVALID_ID', nodeId: 'a' }),
    );
  });
});

describe('ids that every object inherits', () => {
  const ids = ['constructor', '__proto__', 'toString', 'hasOwnProperty'];

  test.each([false, true])('work in a graph and its copies (multi: %s)', (multi) => {
    const graph = createDirectedGraph({ multi });
    graph.mergeEdge('x', 'y');
    graph.clearEdges();
    for (const id of ids) graph.mergeEdge('x', id);
    for (const candidate of [graph, graph.copy().copy(), transitiveClosure(graph)]) {
      expect(reachableNodes(candidate, 'x')).toEqual(new Set(ids));
      expect(arrivingNodes(candidate, '__proto__')).toEqual(new Set(['x']));
      for (const id of ids) {
        expect([candidate.hasEdge('x', id), candidate.hasDirectedEdge('x', id)]).toEqual([
          true,
          true,
        ]);
        expect([candidate.hasEdge('y', id), candidate.hasEdge(id, 'x')]).toEqual([false, false]);
        expect(candidate.hasUndirectedEdge('x', id)).toBe(false);
      }
      expect(candidate.hasEdge(candidate.edges()[0])).toBe(true);
      expect(candidate.hasEdge('x', 'nobody')).toBe(false);
      candidate.dropNode('__proto__');
      expect(candidate.outDegree('x')).toBe(3);
    }
    expect(Object.keys(Object.prototype)).toEqual([]);
  });

  test('work in a tree and in its flow', () => {
    const tree = block(...ids.map(action));
    expect(reachableNodes(graphFromTree(tree, accessor), tree.id)).toEqual(new Set(ids));
    const flow = analyze(tree);
    expect(flow.getPotentialSuccessorsOf('constructor')).toEqual(new Set(ids.slice(1)));
    expect(flow.hasCertainlyCompletedBefore('__proto__', 'toString')).toBe(true);
    expect(flow.mayRun('valueOf')).toBe(false);
  });
});
