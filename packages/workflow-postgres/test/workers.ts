import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@formstage/testing';
import pg from 'pg';
import { onTestFinished, vi } from 'vitest';

export const eventually = (assertion) => vi.waitFor(assertion, { timeout: 90_000, interval: 50 });
export const on = (trigger, ...steps) => ({ trigger, steps });

export async function query(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  return client
    .query(text)
    .then(({ rows }) => rows)
    .finally(() => client.end());
}

let databaseCount = 0;

export async function newDatabase({ url }) {
  const name = `test_${++databaseCount}`;
  await query(url, `create database ${name}`);
  return url.replace(/postgres$/, name);
}

/** A new database, and a way to start worker processes on it. */
export async function cluster(postgres) {
  const url = await newDatabase(postgres);
  const effectsFile = join(temporaryFolder(), 'effects');
  writeFileSync(effectsFile, '');

  async function startWorker(tasks, options = {}) {
    const child = fork(
      join(import.meta.dirname, 'worker.mjs'),
      [JSON.stringify({ url, effectsFile, tasks, options })],
      { execArgv: [], silent: true },
    );
    let printed = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        printed += chunk;
      });
    }
    const ended = once(child, 'exit').then(([code]) => ({ code, printed }));
    const waiting = new Map();
    child.on('message', (message) => waiting.get(message.id)(message));
    const answer = async (id) => {
      const { result, error } = await Promise.race([
        new Promise((resolve) => waiting.set(id, resolve)),
        ended.then(() => ({ error: `ended ${printed}` })),
      ]);
      if (error) throw new Error(error);
      return result;
    };
    const kill = (signal = 'SIGKILL') => {
      child.kill(signal);
      return ended;
    };
    onTestFinished(() => kill());
    await answer('ready');
    const call = (method, ...args) => {
      const id = waiting.size;
      child.send({ id, method, args }, () => {});
      return answer(id);
    };
    return { call, kill };
  }

  /** Each line is a label and an idempotency key. */
  const effects = () =>
    readFileSync(effectsFile, 'utf8')
      .split('\n')
      .slice(0, -1)
      .map((line) => line.split(' '));
  return { url, startWorker, effects, labels: () => effects().map(([label]) => label) };
}
