import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { installedVersion, interleave, report } from '@formstage/bench';
import { layoutBpmn } from '../dist/index.js';
import { toBpmnXml } from '../dist/xml.js';
import { peerInput, processOf } from './inputs.mjs';

const PEERS = ['bpmn-auto-layout 1.3', 'bpmn-auto-layout 2.0 alpha', 'elkjs', 'dagre'];
const CAP_MS = 8000;
const LAYOUT = 'layout';
const WITH_XML = 'layout and XML';
/** A peer that met the cap is not tried on more tasks. */
const tooSlow = new Map();

/** Starts a peer and runs it once, which warms it up. Gives its round, or why it has none. */
async function startPeer(peer, input) {
  const worker = new Worker(new URL('./peer-worker.mjs', import.meta.url), {
    workerData: { peer, input },
    resourceLimits: { stackSizeMb: 64 },
  });
  await once(worker, 'message');
  const run = (signal) => {
    worker.postMessage('run');
    return once(worker, 'message', { signal });
  };
  try {
    await run(AbortSignal.timeout(CAP_MS));
    return { peer, worker, run };
  } catch (error) {
    await worker.terminate();
    if (error.name !== 'AbortError') return { peer, excuse: `threw a ${error.name}` };
    tooSlow.set(peer, { peer, excuse: `over ${CAP_MS / 1000} s` });
    return tooSlow.get(peer);
  }
}

async function compare(taskCount) {
  const process = processOf(taskCount);
  const diagram = layoutBpmn(process);
  const input = peerInput(diagram, await toBpmnXml(diagram));
  const peers = [];
  for (const peer of PEERS) peers.push(tooSlow.get(peer) ?? (await startPeer(peer, input)));
  const able = peers.filter(({ run }) => run);
  const ms = await interleave(
    {
      [LAYOUT]: () => layoutBpmn(process),
      [WITH_XML]: () => toBpmnXml(layoutBpmn(process)),
      ...Object.fromEntries(able.map(({ peer, run }) => [peer, run])),
    },
    { rounds: taskCount <= 50 ? 9 : 5, warmUpRounds: 0 },
  );
  await Promise.all(able.map(({ worker }) => worker.terminate()));

  const fastest = Math.min(...able.map(({ peer }) => ms[peer]));
  const time = (name) => `${ms[name].toFixed(ms[name] < 10 ? 1 : 0)} ms`;
  const tasks = `${taskCount.toLocaleString('en')} tasks`;
  const ours = (name, goal) => ({
    measure: `${tasks}, ${name}`,
    result:
      able.length > 0
        ? `${(fastest / ms[name]).toFixed(1)}× the fastest peer (${time(name)})`
        : time(name),
    ...(taskCount === 500 && { target: `at least ${goal}×`, met: fastest / ms[name] >= goal }),
  });
  const theirs = peers.map(({ peer, excuse }) => `${peer}: ${excuse ?? time(peer)}`);
  return [
    ours(LAYOUT, 20),
    ours(WITH_XML, 5),
    { measure: `${tasks}, peers`, result: theirs.join('; ') },
  ];
}

async function growth(name, work) {
  const [small, large] = [processOf(500), processOf(5000)];
  const ms = await interleave(
    {
      // Ten runs, so that both sides make the same amount of garbage.
      async small() {
        for (let run = 0; run < 10; run++) await work(small);
      },
      large: () => work(large),
    },
    { rounds: 7 },
  );
  const ratio = ms.large / (ms.small / 10);
  return {
    measure: `From 500 to 5,000 tasks, ${name}`,
    result: `${ratio.toFixed(1)}× the time`,
    target: 'at most 15×',
    met: ratio <= 15,
  };
}

// These come first, and so warm up our side.
const growths = [
  await growth(LAYOUT, (process) => layoutBpmn(process)),
  await growth(WITH_XML, (process) => toBpmnXml(layoutBpmn(process))),
];
const rows = [];
for (const taskCount of [50, 500, 5000]) rows.push(...(await compare(taskCount)));

report({
  title: 'bpmn-layout',
  method: [
    'A seeded process of named tasks, choices, cases and loops, nested three deep. Our times include',
    'wrapping and placing all labels. bpmn-auto-layout gets it as XML and gives XML; elkjs (layered) and',
    'dagre get the same shapes and flows as a graph, without labels. Each peer runs in a worker, after',
    `one run to warm up, and is dropped if that takes over ${CAP_MS / 1000} s. Times are medians.`,
  ].join('\n'),
  peers: ['bpmn-auto-layout', 'bpmn-auto-layout-2', 'elkjs', '@dagrejs/dagre'].map(
    installedVersion,
  ),
  rows: [...rows, ...growths],
});
