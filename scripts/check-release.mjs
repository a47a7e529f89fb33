// Rehearses a release of what is committed, and installs it in every way that users do. Nothing leaves
// this machine: it publishes to a registry on loopback. Name parts to run only those.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkBumps } from './release/bumps.mjs';
import { run } from './release/commands.mjs';
import { checkGitUrl, checkTarballs } from './release/main-job.mjs';
import { checkPackagesAlone } from './release/packages-alone.mjs';
import { root } from './workspace.mjs';

const parts = {
  bumps: checkBumps,
  registry: checkPackagesAlone,
  tarballs: checkTarballs,
  git: checkGitUrl,
};
const scratch = mkdtempSync(join(tmpdir(), 'formstage-release-'));
try {
  const clone = join(scratch, 'clone');
  await run(scratch, ['git', 'clone', '--quiet', root, clone]);
  await run(clone, ['npm', 'run', '-s', 'setup']);
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) {
    await parts[name]({ scratch, clone });
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
