import { installedVersion, interleave, report } from '@formstage/bench';
import { bfsFromNode } from 'graphology-traversal';
import { analyzeFlow, createReachabilityIndex } from '../dist/index.js';
import { accessor, graphs, seededRandom, trees } from './inputs.mjs';

const PAIRS = 200;
const REPEATS = 100;

function searchFinds(graph, source, target) {
  let found = false;
  // Returning true stops the search from growing, which is as early as it can end.
  bfsFromNode(graph, source, (node) => {
    found ||= node === target;
    return found;
  });
  return found;
}

async function pairQueries(name, graph) {
  const random = seededRandom(2);
  const nodes = graph.nodes();
  const pairs = Array.from({ length: PAIRS }, () => [
    nodes[random(nodes.length)],
    nodes[random(nodes.length)],
  ]).filter(([source, target]) => source !== target);
  const index = createReachabilityIndex(graph);
  if (pairs.some((pair) => index.reaches(...pair) !== searchFinds(graph, ...pair))) {
    throw new Error(`The index and the search disagree on the ${name}.`);
  }
  const ms = await interleave({
    build: () => createReachabilityIndex(graph),
    index() {
      for (let repeat = 0; repeat < REPEATS; repeat++)
        pairs.filter(([a, b]) => index.reaches(a, b));
    },
    search: () => pairs.filter(([a, b]) => searchFinds(graph, a, b)),
  });
  const ratio = ms.search / (ms.index / REPEATS);
  const microseconds = (1000 * ms.index) / REPEATS / pairs.length;
  const searches = Math.ceil(ms.build / (ms.search / pairs.length));
  return {
    measure: `Indexed pair queries, ${name} of 10,000 nodes`,
    result: `${Math.round(ratio).toLocaleString('en')}× graphology-traversal (${microseconds.toFixed(2)} µs each; building costs ${searches} searches)`,
    target: 'at least 100×',
    met: ratio >= 100,
  };
}

async function bytesInUse() {
  // Array buffers are freed a little after the collection that finds them dead.
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc();
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function indexMemory(name, graph) {
  const before = await bytesInUse();
  const index = createReachabilityIndex(graph);
  const megabytes = ((await bytesInUse()) - before) / 1e6;
  // Using both here keeps them alive through the measurement.
  index.reaches('n0', graph.nodes().at(-1));
  return {
    measure: `Index memory, ${name} of 100,000 nodes`,
    result: `${megabytes.toFixed(0)} MB`,
    target: 'at most 100 MB',
    met: megabytes <= 100,
  };
}

function analyzeAndAsk({ root, ids }) {
  const random = seededRandom(3);
  const flow = analyzeFlow(root, accessor);
  for (const id of ids) {
    const other = ids[random(ids.length)];
    flow.mayHaveFinishedBefore(other, id);
    flow.hasCertainlyCompletedBefore(other, id);
  }
  flow.getUnreachableNodes();
  flow.getLoopsWithoutExit();
}

async function analysisGrowth(name, makeTree) {
  const [small, large] = [makeTree(1000), makeTree(10_000)];
  const ms = await interleave(
    {
      // Ten runs, so that both sides make the same amount of garbage.
      small: () => Array.from({ length: 10 }, () => analyzeAndAsk(small)),
      large: () => analyzeAndAsk(large),
    },
    { rounds: 15, warmUpRounds: 3 },
  );
  return {
    measure: `Analysis of 10,000 nodes, ${name}`,
    result: `${(ms.large / (ms.small / 10)).toFixed(1)}× that of 1,000 (${ms.large.toFixed(0)} ms)`,
  };
}

const rows = [];
for (const [name, make] of Object.entries(graphs)) rows.push(await pairQueries(name, make(10_000)));
for (const [name, make] of Object.entries(graphs))
  rows.push(await indexMemory(name, make(100_000)));
for (const [name, make] of Object.entries(trees)) rows.push(await analysisGrowth(name, make));

report({
  title: 'flow-graph',
  method: [
    `Pair queries ask about ${PAIRS} random pairs; the peer is a breadth-first search that stops at the target.`,
    'The flow-like graph has two short edges a node, a few of them backward; the random one has four,',
    'between any two nodes. Memory is the heap and array buffers that the index keeps. An analysis',
    'includes two indexed questions for each node.',
  ].join('\n'),
  peers: [installedVersion('graphology-traversal')],
  rows,
});
