import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomTrees } from './random-trees.js';
import { COMPLETED, FINISHED, runEveryWay, STARTED } from './reference-interpreter.js';
import { action, analyze, attempt, block, branch, loop, quiet } from './steps.js';

const numRuns = Number(process.env.RUNS ?? 400);

/** Each pair of nodes, with the watched node's flags at every possible start of the later one. */
function* pairs({ root, ids }) {
  for (const earlier of ids) {
    const seen = runEveryWay(root, earlier);
    for (const later of ids) {
      yield { earlier, later, starts: [...(seen.get(later)?.outcomesByFlags.keys() ?? [])] };
    }
  }
}

function disagreements(tree, questions, agrees) {
  const flow = analyze(tree.root);
  const found = [];
  for (const { earlier, later, starts } of pairs(tree)) {
    for (const [question, flag] of Object.entries(questions)) {
      const claim = flow[question](earlier, later);
      if (
        !agrees(
          claim,
          starts.map((flags) => (flags & flag) !== 0),
        )
      ) {
        found.push(`${question}(${earlier}, ${later}) is ${claim}`);
      }
    }
  }
  return found;
}

const possible = {
  isPotentiallyReachable: STARTED,
  mayHaveFinishedBefore: FINISHED,
  mayHaveCompletedBefore: COMPLETED,
};
const certain = { hasCertainlyFinishedBefore: FINISHED, hasCertainlyCompletedBefore: COMPLETED };

function forAllTrees(options, check) {
  fc.assert(fc.property(randomTrees(options), check), { numRuns });
}

test('every order that a run can produce is called possible', () => {
  forAllTrees({ withFinally: true }, (tree) => {
    expect(disagreements(tree, possible, (claim, runs) => claim || !runs.includes(true))).toEqual(
      [],
    );
  });
});

test('without finally, no other order is called possible', () => {
  forAllTrees({ withFinally: false }, (tree) => {
    expect(disagreements(tree, possible, (claim, runs) => claim === runs.includes(true))).toEqual(
      [],
    );
  });
});

test('"certainly" is claimed exactly when it holds in every run', () => {
  const agrees = (claim, runs) => claim === (runs.length > 0 && !runs.includes(false));
  forAllTrees({ withFinally: true }, (tree) => {
    expect(disagreements(tree, certain, agrees)).toEqual([]);
  });
});

test('all claims also hold in a tree of over a thousand nodes', () => {
  const parts = fc.sample(randomTrees({ withFinally: true }), 40);
  const ids = [];
  function rename(node) {
    if (!node) return node;
    const id = `${ids.length}`;
    ids.push(id);
    return { ...node, id, children: node.children.map(rename) };
  }
  // Each part can be skipped, so that control gets past those that never complete.
  const kept = parts.map(({ root }, index) =>
    index % 2
      ? branch(undefined, root)
      : attempt(loop(undefined, root), quiet(undefined), action(undefined)),
  );
  const root = rename(block(...kept));
  const flow = analyze(root);
  expect(ids.length).toBeGreaterThan(1000);
  for (const earlier of ids.filter((id) => id % 11 === 0)) {
    const seen = runEveryWay(root, earlier);
    const wrong = [...seen].filter(([later, { outcomesByFlags }]) => {
      const starts = [...outcomesByFlags.keys()];
      return (
        flow.hasCertainlyCompletedBefore(earlier, later) !==
          starts.every((flags) => flags & COMPLETED) ||
        flow.hasCertainlyFinishedBefore(earlier, later) !==
          starts.every((flags) => flags & FINISHED) ||
        (starts.some((flags) => flags & STARTED) && !flow.isPotentiallyReachable(earlier, later))
      );
    });
    expect(wrong).toEqual([]);
  }
});

test('the nodes that may run, and their end points, are those of the runs', () => {
  function ending({ kind, deliberate, transfer, target }) {
    if (kind === 'control-transfer') return `${transfer} ${target ?? ''}`;
    return { normal: 'normal', returning: 'return', throwing: deliberate ? 'throw' : 'error' }[
      kind
    ];
  }
  forAllTrees({ withFinally: true }, ({ root, ids }) => {
    const flow = analyze(root);
    const seen = runEveryWay(root, undefined);
    expect(ids.filter((id) => flow.mayRun(id))).toEqual(ids.filter((id) => seen.has(id)));
    for (const [id, { endings }] of seen) {
      expect(new Set(flow.getEndPoints(id).map(ending))).toEqual(endings);
    }
  });
});

test('filtered questions agree with a naive search of the graph', () => {
  const masks = fc.record(
    { all: fc.nat(31), first: fc.nat(31), last: fc.nat(31) },
    { requiredKeys: [] },
  );
  const property = fc.property(
    randomTrees({ withFinally: true }),
    masks,
    ({ root, ids }, banned) => {
      const flow = analyze(root);
      const passes = (slot, { kind }) => (kind & (banned[slot] ?? 0) & ~1) === 0;
      const filter = Object.fromEntries(
        Object.keys(banned).map((slot) => [slot, (_edge, attributes) => passes(slot, attributes)]),
      );
      const edges = [...flow.graph.edgeEntries()].filter((edge) => passes('all', edge.attributes));
      const leaving = (node) => edges.filter(({ source }) => source === node);
      const successors = new Map();
      for (const id of ids) {
        const used = new Set(leaving(id).filter((edge) => passes('first', edge.attributes)));
        for (const { target } of used) for (const edge of leaving(target)) used.add(edge);
        const ends = [...used].filter((edge) => passes('last', edge.attributes));
        successors.set(
          id,
          new Set(ends.map(({ target }) => target).filter((key) => ids.includes(key))),
        );
      }
      for (const id of ids) {
        expect(flow.getPotentialSuccessorsOf(id, filter)).toEqual(successors.get(id));
        expect(flow.getPotentialPredecessorsOf(id, filter)).toEqual(
          new Set(ids.filter((other) => successors.get(other).has(id))),
        );
        expect(flow.isPotentiallyReachable(id, ids.at(-1), filter)).toBe(
          successors.get(id).has(ids.at(-1)),
        );
      }
    },
  );
  fc.assert(property, { numRuns: numRuns / 2 });
});
