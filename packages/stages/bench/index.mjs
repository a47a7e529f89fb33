import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { installedVersion, interleave, report } from '@formstage/bench';
import { bundleSize } from './bundle-size.mjs';
import { STAGES, workloads } from './contenders.mjs';

const CHAINS = 100_000;
/** The chains are run in slices, so that the contenders take turns often. */
const ROUNDS = 25;
const MAX_BYTES = 5 * 1024;

// Each contender has a thread of its own. In a shared one, the libraries leave V8 in a state that
// makes native promises three times slower, which would flatter every ratio.
const workers = {};

/** Each contender's median round in ms, timed in its thread so that messages do not count. */
async function measure(names, workload, inFlight) {
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  const round = (name) => async () => {
    workers[name] ??= new Worker(new URL('worker.mjs', import.meta.url), { workerData: name });
    workers[name].postMessage({ workload, chains: CHAINS / ROUNDS, inFlight });
    samples[name].push(...(await once(workers[name], 'message')));
  };
  const rounds = Object.fromEntries(names.map((name) => [name, round(name)]));
  await interleave(rounds, { rounds: ROUNDS, warmUpRounds: 6 });
  const median = (times) => times.slice(-ROUNDS).sort((a, b) => a - b)[ROUNDS >> 1];
  return Object.fromEntries(names.map((name) => [name, median(samples[name])]));
}

const rows = [];
for (const [workload, { target, native, ours, peers }] of Object.entries(workloads)) {
  for (const inFlight of [1, 100]) {
    const times = await measure(Object.keys({ native, ...ours, ...peers }), workload, inFlight);
    const ratio = (name) => times[name] / times.native;
    const shown = (name) => `${ratio(name).toFixed(2)}×`;
    const bestPeer = Math.min(...Object.keys(peers).map(ratio));
    const label = `${workload}, ${inFlight} in flight`;
    for (const name of Object.keys(ours)) {
      rows.push({
        measure: `${label}: ${name}`,
        result: shown(name),
        target: `≤ ${target}×, ahead of each library`,
        met: ratio(name) <= target && ratio(name) < bestPeer,
      });
    }
    rows.push({
      measure: `${label}: libraries (native: ${((times.native * ROUNDS * 1e6) / CHAINS).toFixed(0)} ns a chain)`,
      result: Object.keys(peers)
        .map((name) => `${name} ${shown(name)}`)
        .join(', '),
    });
  }
}
await Promise.all(Object.values(workers).map((worker) => worker.terminate()));

const bytes = await bundleSize("export * from './dist/index.js'");
rows.push({
  measure: 'All of stages, minified and gzipped',
  result: `${bytes} bytes`,
  target: `≤ ${MAX_BYTES}`,
  met: bytes <= MAX_BYTES,
});

report({
  title: 'stages',
  method:
    `Time relative to native promises; lower is better. Each contender builds and awaits ${CHAINS.toLocaleString('en')} ` +
    `chains of ${STAGES} stages, in ${ROUNDS} interleaved rounds in a thread of its own, of which the median counts. A chain with a timeout ` +
    'has one timer, which never fires; native promises use `Promise.race` and clear it. No ' +
    'AsyncLocalStorage is active. Sizes are of an esbuild bundle for the browser.',
  peers: ['bluebird', 'effect', 'fluture', 'neverthrow', 'p-timeout'].map(installedVersion),
  rows,
});
