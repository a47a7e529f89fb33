import { createDirectedGraph } from '../dist/index.js';

/** Seeded, so that every run measures the same inputs. Gives integers below `limit`. */
export function seededRandom(seed = 1) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

function graphOf(size, edgeCount, nextEdge) {
  const graph = createDirectedGraph();
  for (let node = 0; node < size; node++) graph.addNode(`n${node}`);
  for (let edge = 0; edge < edgeCount; edge++) {
    const [source, target] = nextEdge(edge);
    if (source !== target && target >= 0 && target < size)
      graph.mergeEdge(`n${source}`, `n${target}`);
  }
  return graph;
}

export const graphs = {
  'flow-like graph'(size) {
    const random = seededRandom();
    return graphOf(size, 2 * size, (edge) => {
      const source = edge >> 1;
      return [source, source + (random(40) === 0 ? -random(20) : 1 + random(20))];
    });
  },
  'random acyclic graph'(size) {
    const random = seededRandom();
    return graphOf(size, 4 * size, () => [random(size), random(size)].sort((a, b) => a - b));
  },
};

export const accessor = {
  id: (step) => step.id,
  children: (step) => step.children,
  shape: (step) => step.shape,
};

function treeOf(size, fill) {
  const ids = [];
  function step(shape, children = []) {
    ids.push(`n${ids.length}`);
    return { id: ids.at(-1), shape: typeof shape === 'string' ? { kind: shape } : shape, children };
  }
  const root = fill(step, () => ids.length < size);
  return { root, ids };
}

function repeat(hasRoom, make) {
  const steps = [];
  while (hasRoom()) steps.push(make());
  return steps;
}

export const trees = {
  'mixed steps': (size) =>
    treeOf(size, (step, hasRoom) => {
      const random = seededRandom();
      const kinds = ['binary-selection', 'pre-test-loop', 'exception-handler', 'multi-switch'];
      const block = (depth) => step('sequence', [any(depth), any(depth)]);
      function any(depth) {
        if (depth === 0 || random(2) === 0) return step('action');
        const kind = random(4);
        return step(
          kinds[kind],
          Array.from({ length: [2, 1, 3, 3][kind] }, () => block(depth - 1)),
        );
      }
      return step(
        'sequence',
        repeat(hasRoom, () => any(3)),
      );
    }),
  'one wide switch': (size) =>
    treeOf(size, (step, hasRoom) => {
      const cases = repeat(hasRoom, () => step('sequence', [step('action')]));
      const choice = step({ kind: 'multi-switch', defaultCaseIndex: -1 }, cases);
      return step('exception-handler', [choice, step('action'), step('action')]);
    }),
  'nesting 200 deep': (size) =>
    treeOf(size, (step, hasRoom) => {
      function tower() {
        let inner = step('action');
        for (let level = 0; level < 100; level++) {
          const body = step('sequence', [step('action'), inner, step('action')]);
          const kind = level % 3 === 0 ? 'exception-handler' : 'binary-selection';
          inner = step(
            kind,
            level % 3 === 0 ? [body, undefined, step('action')] : [step('action'), body],
          );
        }
        return inner;
      }
      return step('sequence', repeat(hasRoom, tower));
    }),
};
