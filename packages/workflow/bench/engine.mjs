import { installedVersion, interleave, report } from '@formstage/bench';
import { assign, createActor, createMachine, fromPromise, toPromise } from 'xstate';
import { stringify } from 'yaml';
import { z } from 'zod';
import { checkWorkflow, createEngine, defineAction, parseWorkflow } from '../dist/index.js';

const [rounds, actionsPerRound] = [10, 100];
const stepsPerRun = rounds * (actionsPerRound + 1);
let done = 0;
const work = async () => void done++;
const fail = async () => {
  done++;
  throw new Error('Declined');
};
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const taskOf = (steps) => ({ version: 1, tasks: [{ trigger: { type: 'submit' }, steps }] });
const nodes = Object.entries({ work, fail }).map(([type, execute]) =>
  defineAction({ type, schema: z.object({}), execute }),
);

function formstage() {
  const steps = [
    ...times(actionsPerRound, () => ({ type: 'work' })),
    { type: 'try', steps: [{ type: 'fail' }], catch: [] },
  ];
  const engine = createEngine({
    workflow: parseWorkflow(taskOf([{ type: 'for-each', items: times(rounds, String), steps }]), {
      nodes,
    }),
  });
  return () => engine.submit({ values: {} });
}

function xstate() {
  const actors = { work: fromPromise(work), fail: fromPromise(fail) };
  const machine = createMachine(
    {
      context: { round: 0 },
      initial: 's0',
      states: {
        ...Object.fromEntries(
          times(actionsPerRound, (index) => [
            `s${index}`,
            { invoke: { src: 'work', onDone: `s${index + 1}` } },
          ]),
        ),
        [`s${actionsPerRound}`]: {
          invoke: {
            src: 'fail',
            onError: {
              target: 'next',
              actions: assign({ round: ({ context }) => context.round + 1 }),
            },
          },
        },
        next: { always: [{ guard: ({ context }) => context.round < rounds, target: 's0' }, 'end'] },
        end: { type: 'final' },
      },
    },
    { actors },
  );
  return () => toPromise(createActor(machine).start());
}

async function plain() {
  for (let round = 0; round < rounds; round++) {
    for (let index = 0; index < actionsPerRound; index++) await work();
    try {
      await fail();
    } catch {}
  }
}

const runCounts = { formstage: 200, xstate: 3, plain: 200 };
const contenders = Object.entries({ formstage: formstage(), xstate: xstate(), plain }).map(
  ([name, run]) => [
    name,
    async () => {
      done = 0;
      for (let count = 0; count < runCounts[name]; count++) await run();
      if (done !== runCounts[name] * stepsPerRun) throw new Error(`${name} did ${done} steps.`);
    },
  ],
);
const runMs = await interleave(Object.fromEntries(contenders));
const rate = (name) => (runCounts[name] * stepsPerRun * 1000) / runMs[name];

/** Blocks of ten nodes, with a loop, a branch, a handler, and placeholders that reach far back. */
function checkOf(nodeCount) {
  const read = (id) => ({ type: 'log', message: `[%$${id}.RESULT%] [%$a0.RESULT%]` });
  const test = () => ({ left: '[%age%]', op: 'less', right: '18' });
  const steps = times(nodeCount / 10, (index) => [
    { id: `a${index}`, type: 'work' },
    {
      type: 'while',
      test: test(),
      steps: [
        { type: 'if', test: test(), then: [{ type: 'break' }], else: [read(`a${index >> 1}`)] },
      ],
    },
    {
      type: 'try',
      steps: [{ id: `b${index}`, type: 'work' }, read(`b${index}`)],
      catch: [{ type: 'empty' }],
      finally: [read(`a${index}`)],
    },
  ]);
  const source = stringify(taskOf(steps.flat()));
  return async () => {
    const [finding] = await checkWorkflow(parseWorkflow(source, { nodes }));
    if (finding) throw new Error(finding.message);
  };
}
const checkMs = await interleave({ small: checkOf(1000), large: checkOf(10_000) }, { rounds: 5 });

const lead = rate('formstage') / rate('xstate');
const growth = checkMs.large / checkMs.small;
report({
  title: 'workflow',
  method: `A run is ${rounds} rounds of ${actionsPerRound} async actions and one caught throw, in memory, with its record and its report of every node. The check includes reading the YAML.`,
  peers: [installedVersion('xstate')],
  rows: [
    {
      measure: 'Steps a second, against xstate',
      result: `${lead.toFixed(0)}× (${(rate('formstage') / 1e6).toFixed(1)} million)`,
      target: 'at least 50×',
      met: lead >= 50,
    },
    {
      measure: 'A plain async function, against xstate',
      result: `${(rate('plain') / rate('xstate')).toFixed(0)}×`,
    },
    {
      measure: 'Check of 10,000 nodes, against 1,000',
      result: `${growth.toFixed(1)}× the time (${checkMs.large.toFixed(0)} ms)`,
      target: 'at most 15×',
      met: growth <= 15,
    },
  ],
});
