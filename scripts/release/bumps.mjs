import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './commands.mjs';

/** A change to one package bumps only it and its dependents. */
export async function checkBumps({ scratch, clone }) {
  await run(clone, ['git', 'checkout', '--quiet', '-B', 'main']);
  const changeset = join(clone, '.changeset/rehearsal.md');
  writeFileSync(changeset, '---\n"@formstage/word-fill-parser": major\n---\n\nA rehearsal.\n');
  await run(clone, ['npx', '--no', '--', 'changeset', 'status', '--output', '../plan.json']);
  rmSync(changeset);
  const { releases } = JSON.parse(readFileSync(join(scratch, 'plan.json'), 'utf8'));
  const bumped = releases.filter(({ type }) => type !== 'none').map(({ name }) => name);
  assert.deepEqual(bumped.sort(), [
    '@formstage/word-fill',
    '@formstage/word-fill-parser',
    'formstage',
  ]);
  console.log(`bumps: a change to word-fill-parser releases ${bumped.join(', ')}.`);
}
