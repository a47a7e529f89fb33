// One worker of either contender. On each message it submits, and waits for every result.
import { randomUUID } from 'node:crypto';
import { DBOS } from '@dbos-inc/dbos-sdk';
import { createEngine, defineAction, parseWorkflow } from '@formstage/workflow';
import { z } from 'zod';
import { createPostgresBackend } from '../dist/index.js';

const [contender, url] = process.argv.slice(2);
const values = { tfName: 'Ada Lovelace', tfEmail: 'ada@example.org', tfAge: '36' };
const work = async () => ({ done: true });

const contenders = {
  async formstage() {
    const nodes = [defineAction({ type: 'work', schema: z.object({}), execute: work })];
    const tasks = [{ trigger: { type: 'submit' }, steps: Array(3).fill({ type: 'work' }) }];
    const engine = createEngine({
      backend: await createPostgresBackend({ url }),
      workflow: parseWorkflow({ version: 1, tasks }, { nodes }),
    });
    return async () => (await engine.submit({ values })).status;
  },

  /** With the same queue, pool and polling as the backend's defaults. */
  async dbos() {
    const waiting = new Map();
    const workflow = DBOS.registerWorkflow(
      async () => {
        for (const name of ['a', 'b', 'c']) await DBOS.runStep(work, { name });
        waiting.get(DBOS.workflowID)?.('succeeded');
        return 'succeeded';
      },
      { name: 'three-steps' },
    );
    DBOS.setConfig({
      name: 'bare',
      applicationVersion: '1',
      executorID: randomUUID(),
      systemDatabaseUrl: url,
      logLevel: 'error',
    });
    await DBOS.launch();
    await DBOS.registerQueue('jobs', {
      partitionConcurrency: 1,
      workerConcurrency: 64,
      minPollingIntervalMs: 25,
    });
    // It gets its results as cheaply as we do: at once from this process, and in batches from others.
    setInterval(async () => {
      if (waiting.size === 0) return;
      for (const { workflowID, output } of await DBOS.listWorkflows({
        workflowIDs: [...waiting.keys()],
        status: 'SUCCESS',
        loadInput: false,
      }))
        waiting.get(workflowID)?.(output);
    }, 50);
    return async () => {
      const workflowID = randomUUID();
      await DBOS.startWorkflow(workflow, {
        workflowID,
        queueName: 'jobs',
        enqueueOptions: { queuePartitionKey: workflowID },
      })(values);
      return new Promise((resolve) => waiting.set(workflowID, resolve)).finally(() =>
        waiting.delete(workflowID),
      );
    };
  },
};

const submit = await contenders[contender]();
process.on('message', async ({ count, inFlight, weigh }) => {
  const latencies = [];
  let left = count;
  async function client() {
    while (left-- > 0) {
      const start = performance.now();
      if ((await submit()) !== 'succeeded') throw new Error('A run failed.');
      latencies.push(performance.now() - start);
    }
  }
  await Promise.all(Array.from({ length: inFlight }, client));
  if (weigh) {
    await new Promise((resolve) => setTimeout(resolve, 2500));
    gc();
  }
  process.send({ latencies, heapBytes: process.memoryUsage().heapUsed });
});
process.send('ready');
