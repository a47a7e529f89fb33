import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyzeTask, createEngine } from '../src/index.js';
import { messages, workflowOf } from './helpers.js';
import { act, advance, programs, tapes, translate } from './programs.js';

const nodes = [act, advance];
const asText = (bits) => bits.map(Number).join('');

test('a program gives the same trace as its JavaScript', async () => {
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(programs, tapes, async (program, bits) => {
      const { steps, code } = translate(program);
      const tape = asText(bits);
      const trace = [];
      let thrown: unknown;
      try {
        new Function('tape', 'trace', code)(tape, trace);
      } catch (error) {
        thrown = error;
      }
      const run = await createEngine({ workflow: workflowOf(steps, { nodes }) }).submit({
        values: { tape },
      });
      expect({ trace: messages(run), thrown: run.error?.message }).toEqual({ trace, thrown });
      for (const { type, outcome } of run.tasks[0].nodes) outcomes.add(`${type} ${outcome}`);
    }),
    { numRuns: 600 },
  );
  // The generator must reach the hard cases.
  expect([...outcomes]).toEqual(
    expect.arrayContaining([
      'try break',
      'try continue',
      'try returned',
      'while break',
      'switch threw',
    ]),
  );
});

test('every order seen in a run is one that the analysis calls possible', async () => {
  let certainPairs = 0;
  await fc.assert(
    fc.asyncProperty(programs, tapes, async (program, bits) => {
      const workflow = workflowOf(translate(program).steps, { nodes });
      const flow = analyzeTask(workflow, 'main');
      const ids = [...workflow.tasks[0].nodes.values()].flatMap(({ id }) => id ?? []);
      const [started, finished, completed] = [new Set(), new Set(), new Set()];
      const faults = [];
      const engine = createEngine({ workflow });
      engine.subscribe(({ type, node }) => {
        const id = node?.nodeId;
        if (id === undefined) return;
        if (type === 'node-finished') {
          finished.add(id);
          if (node.outcome === 'normal') completed.add(id);
          return;
        }
        if (!flow.mayRun(id)) faults.push(`${id} ran`);
        for (const other of ids) {
          if (started.has(other) && !flow.isPotentiallyReachable(other, id))
            faults.push(`${other} started before ${id}`);
          if (finished.has(other) && !flow.mayHaveFinishedBefore(other, id))
            faults.push(`${other} finished before ${id}`);
          if (!flow.hasCertainlyCompletedBefore(other, id)) continue;
          certainPairs++;
          if (!completed.has(other)) faults.push(`${other} had not completed before ${id}`);
        }
        started.add(id);
      });
      await engine.submit({ values: { tape: asText(bits) } });
      expect(faults).toEqual([]);
    }),
    { numRuns: 300 },
  );
  expect(certainPairs).toBeGreaterThan(300);
});
