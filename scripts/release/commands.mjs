import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { readManifest, root } from '../workspace.mjs';

export const pnpm = ['npx', '-y', readManifest(root).packageManager];

// What the calling package manager says of itself would mislead the ones that are called.
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(?:npm_(?:config_user_agent|execpath|package|lifecycle)|NODE_PATH|FORMSTAGE_)/.test(name),
  ),
);

/** Gives what the command printed. */
export function run(cwd, [command, ...args], env = {}) {
  return new Promise((resolve, reject) => {
    execFile(
      command,
      args,
      { cwd, env: { ...inherited, ...env }, maxBuffer: 2 ** 26 },
      (error, stdout) =>
        error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

export function newProject(folder) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/package.json`, '{ "type": "module", "private": true }');
  return folder;
}
