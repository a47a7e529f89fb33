// A worker process for the tests. It answers each message with the result of an engine's method.
import { appendFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { createEngine, defineAction, parseWorkflow } from '@formstage/workflow';
import { z } from 'zod';
import { createPostgresBackend } from '../dist/index.js';

const { url, effectsFile, tasks, options } = JSON.parse(process.argv[2]);

const effect = defineAction({
  type: 'effect',
  schema: z.object({ label: z.string(), takesMs: z.number().default(0) }),
  async execute({ label, takesMs }, { placeholders, idempotencyKey }) {
    appendFileSync(effectsFile, `${placeholders.replaceAll(label)} ${idempotencyKey}\n`);
    await sleep(takesMs);
  },
});

const backend = await createPostgresBackend({ url, takeoverMs: 2000, ...options });
const engine = createEngine({
  backend,
  workflow: parseWorkflow({ version: 1, states: ['new', 'due'], tasks }, { nodes: [effect] }),
});
await engine.ready();

process.on('message', ({ id, method, args }) =>
  engine[method](...args).then(
    (result) => process.send({ id, result }),
    (error) => process.send({ id, error: error.code ?? error.message }),
  ),
);
process.once('SIGTERM', async () => {
  await backend.close();
  process.disconnect();
});
process.send({ id: 'ready' });
