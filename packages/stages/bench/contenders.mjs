import Bluebird from 'bluebird';
import { Effect } from 'effect';
import * as Fluture from 'fluture';
import { okAsync, ResultAsync } from 'neverthrow';
import pTimeout from 'p-timeout';
import { CompletableFuture, StagedFuture } from '../dist/index.js';

export const STAGES = 10;
const TIMEOUT_MS = 60_000;

const addOne = (value) => value + 1;
const addOneLater = (value) => Promise.resolve(value + 1);
const one = () => 1;
const oneLater = () => Promise.resolve(1);

// Each contender builds a chain and gives something to await, whose value is STAGES. They repeat
// their loop, because a shared one would be polymorphic and slow them all down.

function nativePromiseSteps() {
  let chain = Promise.resolve(0);
  for (let stage = 0; stage < STAGES; stage++) chain = chain.then(addOneLater);
  return chain;
}

function stagedPromiseSteps(start) {
  let chain = start.thenIf(oneLater);
  for (let stage = 1; stage < STAGES; stage++) chain = chain.thenIf(addOneLater);
  return chain;
}

function stagedSynchronousSteps(start) {
  let chain = start.thenIf(one);
  for (let stage = 1; stage < STAGES; stage++) chain = chain.thenIf(addOne);
  return chain;
}

function futurePromiseSteps() {
  let chain = CompletableFuture.completedFuture(0);
  for (let stage = 0; stage < STAGES; stage++) chain = chain.thenCompose(addOneLater);
  return chain;
}

function bluebirdSteps(step) {
  let chain = Bluebird.resolve(0);
  for (let stage = 0; stage < STAGES; stage++) chain = chain.then(step);
  return chain;
}

const effectStep = (value) => Effect.promise(() => addOneLater(value));
function effectPromiseSteps() {
  let chain = Effect.succeed(0);
  for (let stage = 0; stage < STAGES; stage++) chain = Effect.flatMap(chain, effectStep);
  return chain;
}

const flutureMap = Fluture.map(addOne);
const flutureChain = Fluture.chain(Fluture.encaseP(addOneLater));
function flutureSteps(step) {
  let chain = Fluture.resolve(0);
  for (let stage = 0; stage < STAGES; stage++) chain = step(chain);
  return chain;
}

const neverthrowStep = (value) => ResultAsync.fromSafePromise(addOneLater(value));
const valueOrZero = (result) => result.unwrapOr(0);

export const workloads = {
  'Synchronous steps': {
    target: 1.2,
    native() {
      let chain = Promise.resolve(0);
      for (let stage = 0; stage < STAGES; stage++) chain = chain.then(addOne);
      return chain;
    },
    ours: {
      CompletableFuture() {
        let chain = CompletableFuture.completedFuture(0);
        for (let stage = 0; stage < STAGES; stage++) chain = chain.thenApply(addOne);
        return chain;
      },
      'StagedFuture.sync': () => stagedSynchronousSteps(StagedFuture.sync()),
      'StagedFuture.async': () => stagedSynchronousSteps(StagedFuture.async()),
    },
    peers: {
      bluebird: () => bluebirdSteps(addOne),
      effect() {
        let chain = Effect.succeed(0);
        for (let stage = 0; stage < STAGES; stage++) chain = Effect.map(chain, addOne);
        return Effect.runPromise(chain);
      },
      fluture: () => Fluture.promise(flutureSteps(flutureMap)),
      neverthrow() {
        let chain = okAsync(0);
        for (let stage = 0; stage < STAGES; stage++) chain = chain.map(addOne);
        return chain.then(valueOrZero);
      },
    },
  },
  'Promise steps': {
    target: 2.5,
    native: nativePromiseSteps,
    ours: {
      CompletableFuture: futurePromiseSteps,
      'StagedFuture.sync': () => stagedPromiseSteps(StagedFuture.sync()),
      'StagedFuture.async': () => stagedPromiseSteps(StagedFuture.async()),
    },
    peers: {
      bluebird: () => bluebirdSteps(addOneLater),
      effect: () => Effect.runPromise(effectPromiseSteps()),
      fluture: () => Fluture.promise(flutureSteps(flutureChain)),
      neverthrow() {
        let chain = okAsync(0);
        for (let stage = 0; stage < STAGES; stage++) chain = chain.andThen(neverthrowStep);
        return chain.then(valueOrZero);
      },
    },
  },
  'Promise steps and a timeout': {
    target: 2,
    native() {
      let timer;
      const timeout = new Promise((_, reject) => {
        timer = setTimeout(reject, TIMEOUT_MS);
      });
      return Promise.race([nativePromiseSteps(), timeout]).finally(() => clearTimeout(timer));
    },
    ours: {
      CompletableFuture: () => futurePromiseSteps().orTimeout(TIMEOUT_MS),
      'StagedFuture.sync': () => stagedPromiseSteps(StagedFuture.sync()).withTimeout(TIMEOUT_MS),
      'StagedFuture.async': () => stagedPromiseSteps(StagedFuture.async()).withTimeout(TIMEOUT_MS),
    },
    peers: {
      bluebird: () => bluebirdSteps(addOneLater).timeout(TIMEOUT_MS),
      effect: () => Effect.runPromise(Effect.timeout(effectPromiseSteps(), TIMEOUT_MS)),
      fluture: () =>
        Fluture.promise(
          Fluture.race(Fluture.rejectAfter(TIMEOUT_MS)('late'))(flutureSteps(flutureChain)),
        ),
      'p-timeout': () => pTimeout(nativePromiseSteps(), { milliseconds: TIMEOUT_MS }),
    },
  },
};
