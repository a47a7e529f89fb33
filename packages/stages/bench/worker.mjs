import { parentPort, workerData } from 'node:worker_threads';
import { STAGES, workloads } from './contenders.mjs';

parentPort.on('message', async ({ workload, chains, inFlight }) => {
  const { native, ours, peers } = workloads[workload];
  const makeChain = { native, ...ours, ...peers }[workerData];
  const runChains = async () => {
    for (let chain = 0; chain < chains / inFlight; chain++) {
      const value = await makeChain();
      if (value !== STAGES) throw new Error(`${workerData} gave ${value}, not ${STAGES}`);
    }
  };
  const start = performance.now();
  await Promise.all(Array.from({ length: inFlight }, runChains));
  parentPort.postMessage(performance.now() - start);
});
