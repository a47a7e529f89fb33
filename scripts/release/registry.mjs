import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { newProject, pnpm, run } from './commands.mjs';

/** Publishes the clone with changesets to a new verdaccio, which knows no other registry. */
export async function publishOnLoopback({ scratch, clone }, port) {
  const folder = newProject(join(scratch, 'registry'));
  await run(folder, ['npm', 'install', '--no-audit', '--no-fund', 'verdaccio@~6.8']);
  const config = {
    storage: './storage',
    packages: { '**': { access: '$all', publish: '$all' } },
    log: { type: 'stdout', level: 'fatal' },
    web: { enable: false },
  };
  writeFileSync(join(folder, 'config.yaml'), JSON.stringify(config));
  const server = spawn(
    process.execPath,
    [
      'node_modules/verdaccio/bin/verdaccio',
      '--config',
      'config.yaml',
      '--listen',
      `127.0.0.1:${port}`,
    ],
    { cwd: folder, stdio: 'ignore' },
  );
  const ended = once(server, 'exit');
  const stop = () => {
    server.kill();
    return ended;
  };
  const url = `http://127.0.0.1:${port}/`;
  try {
    for (let tries = 0; !(await fetch(`${url}-/ping`).catch(() => false)); tries++) {
      assert.ok(tries < 300, 'verdaccio did not start.');
      await sleep(200);
    }
    // pnpm itself comes from the usual registry, so only what it runs is pointed at ours.
    writeFileSync(
      join(clone, '.npmrc'),
      `@formstage:registry=${url}\n//127.0.0.1:${port}/:_authToken=rehearsal\n`,
    );
    const inside = [...pnpm, 'exec', 'env', `npm_config_registry=${url}`];
    assert.equal((await run(clone, [...inside, 'pnpm', 'config', 'get', 'registry'])).trim(), url);
    await run(clone, [...inside, 'changeset', 'publish', '--no-git-tag']);
  } catch (error) {
    await stop();
    throw error;
  }
  return { url, stop };
}
