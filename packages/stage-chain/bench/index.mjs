import { interleave, report } from '@formstage/bench';
import { bundleSize } from '../../stages/bench/bundle-size.mjs';
import { StageChain } from '../dist/index.js';

const STEPS = 10;
const CHAINS = 100_000;
const ROUNDS = 10;
const MAX_EXTRA_BYTES = 3 * 1024;

const addOne = (value) => value + 1;
const addOneLater = (value) => Promise.resolve(value + 1);
const addLocal = (v) => v.next(Promise.resolve(STEPS));

function native(step) {
  let chain = Promise.resolve(0);
  for (let count = 0; count < STEPS; count++) chain = chain.then(step);
  return chain;
}

const workloads = {
  'Synchronous steps': {
    native: () => native(addOne),
    ours() {
      let chain = StageChain.of(0);
      for (let count = 0; count < STEPS; count++) chain = chain.thenApply(addOne);
      return chain.finish();
    },
  },
  'Promise steps': {
    native: () => native(addOneLater),
    ours() {
      let chain = StageChain.of(0);
      for (let count = 0; count < STEPS; count++) chain = chain.thenCompose(addOneLater);
      return chain.finish();
    },
  },
  'Promise steps that each add a local': {
    native: () => native(addOneLater),
    ours() {
      let chain = StageChain.begin();
      for (let count = 0; count < STEPS; count++) chain = chain.thenCompose(addLocal);
      return chain.finish((v) => v.x10);
    },
  },
};

const round = (makeChain) => async () => {
  for (let chain = 0; chain < CHAINS / ROUNDS; chain++) {
    if ((await makeChain()) !== STEPS) throw new Error('A chain gave the wrong value');
  }
};

const rows = [];
for (const [measure, contenders] of Object.entries(workloads)) {
  const times = await interleave(
    { native: round(contenders.native), ours: round(contenders.ours) },
    { rounds: ROUNDS },
  );
  const microseconds = (times.ours * ROUNDS * 1000) / CHAINS;
  rows.push({
    measure,
    result: `${(times.ours / times.native).toFixed(1)}× (${microseconds.toFixed(1)} µs a chain)`,
  });
}

const stages = "export * from '@formstage/stages';";
const extraBytes =
  (await bundleSize(`${stages} export * from './dist/index.js';`)) - (await bundleSize(stages));
rows.push({
  measure: 'Size on top of stages, minified and gzipped',
  result: `${extraBytes} bytes`,
  target: `≤ ${MAX_EXTRA_BYTES}`,
  met: extraBytes <= MAX_EXTRA_BYTES,
});

report({
  title: 'stage-chain',
  method:
    `Time relative to a native promise chain, which has no returns, locals or resources. ${CHAINS.toLocaleString('en')} ` +
    `chains of ${STEPS} steps run one at a time, in ${ROUNDS} interleaved rounds, of which the median counts.`,
  rows,
});
