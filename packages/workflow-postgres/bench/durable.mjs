import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installedVersion, interleave, report } from '@formstage/bench';
import { loadPostgresLauncher } from '../../../scripts/postgres-launcher.mjs';

const { startEmbeddedPostgres } = await loadPostgresLauncher();

const folder = mkdtempSync(join(tmpdir(), 'formstage-bench-'));
const postgres = await startEmbeddedPostgres(folder);
const workers = { formstage: [], dbos: [] };
const [count, inFlight] = [1000, 64];
const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];

async function addWorker(name) {
  const child = fork(join(import.meta.dirname, 'worker.mjs'), [name, postgres.url], {
    execArgv: ['--expose-gc'],
  });
  workers[name].push(child);
  await once(child, 'message');
}

async function ask(child, message) {
  child.send(message);
  return (await once(child, 'message'))[0];
}

/** The other contender's workers are frozen meanwhile, so that their polling costs nothing. */
async function alone(name, work) {
  const others = Object.values(workers)
    .flat()
    .filter((child) => !workers[name].includes(child));
  for (const child of others) child.kill('SIGSTOP');
  return work().finally(() => others.map((child) => child.kill('SIGCONT')));
}

async function measure(label) {
  const latencies = { formstage: [], dbos: [] };
  const round = (name) => () =>
    alone(name, async () => {
      const share = { count: count / workers[name].length, inFlight };
      latencies[name] = (
        await Promise.all(workers[name].map((child) => ask(child, share)))
      ).flatMap((answer) => answer.latencies);
    });
  const ms = await interleave(
    { formstage: round('formstage'), dbos: round('dbos') },
    { rounds: 5 },
  );
  const ratio = ms.dbos / ms.formstage;
  const spread = (name) =>
    [0.5, 0.99].map((share) => percentile(latencies[name], share).toFixed(0)).join(' / ');
  return [
    {
      measure: `Submissions a second, ${label}`,
      result: `${(100 * ratio).toFixed(0)}% of DBOS (${((count * 1000) / ms.formstage).toFixed(0)})`,
      target: 'at least 70%',
      met: ratio >= 0.7,
    },
    {
      measure: `Latency under that load, median / 99th percentile`,
      result: `${spread('formstage')} ms (DBOS: ${spread('dbos')})`,
    },
  ];
}

try {
  for (const name in workers) await addWorker(name);
  const rows = await measure('one worker');

  const single = (name) =>
    alone(name, async () =>
      percentile((await ask(workers[name][0], { count: 60, inFlight: 1 })).latencies, 0.5).toFixed(
        0,
      ),
    );
  rows.push({
    measure: 'Latency of one submission at a time, median',
    result: `${await single('formstage')} ms (DBOS: ${await single('dbos')})`,
  });
  const heapMb = (more) =>
    alone(
      'formstage',
      async () =>
        (await ask(workers.formstage[0], { count: more, inFlight, weigh: true })).heapBytes /
        2 ** 20,
    );
  const [before, after] = [await heapMb(0), await heapMb(10_000)];
  rows.push({
    measure: 'Heap before and after 10,000 submissions',
    result: `${before.toFixed(1)} MB, ${after.toFixed(1)} MB`,
    target: 'flat',
    met: after < before * 1.1,
  });

  for (const name in workers) await addWorker(name);
  rows.push(...(await measure('two workers')));
  report({
    title: 'workflow-postgres',
    method: `A workflow of three actions against the same three steps on bare DBOS, with the same queue settings; ours also stores a record. Each worker keeps ${inFlight} submissions in flight, from enqueueing to the result. The workers and Postgres, which syncs to disk, share one machine.`,
    peers: [installedVersion('@dbos-inc/dbos-sdk')],
    rows,
  });
} finally {
  for (const child of Object.values(workers).flat()) child.kill('SIGKILL');
  await postgres.stop();
  rmSync(folder, { recursive: true });
}
