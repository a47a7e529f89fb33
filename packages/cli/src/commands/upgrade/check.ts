import { stat } from 'node:fs/promises';
import { alignSnapshot, checkUpgrade, type Snapshot } from '@formstage/upgrade';
import { CommandError } from '../../errors.js';
import { writeOutput } from '../../files.js';
import { print, printError, printJson } from '../../terminal.js';
import { exitCodeFor, printFindings } from './findings.js';
import { type InputOptions, readSnapshot, withJars } from './inputs.js';

export async function check(
  path: string,
  options: InputOptions & { aligned?: string },
): Promise<void> {
  const snapshot = await readSnapshot(path, options);
  const findings = checkUpgrade(await withJars(snapshot, options));
  if (options.aligned) await writeAligned(snapshot, path, options.aligned);

  if (options.json) printJson(findings);
  else printFindings(findings);
  if (options.aligned) printError(`Wrote ${options.aligned}. It holds the snapshot's passwords.`);
  else if (!options.json && findings.some(({ alignment }) => alignment))
    print('Add --aligned FILE for a copy of the snapshot with the proposed LDAP settings.');
  process.exitCode = exitCodeFor(findings);
}

async function writeAligned(snapshot: Snapshot, source: string, target: string): Promise<void> {
  const [from, to] = await Promise.all([source, target].map((file) => stat(file).catch(() => {})));
  if (target === '-' || (from && to && from.dev === to.dev && from.ino === to.ino))
    throw new CommandError(2, '--aligned must name a file other than the snapshot.');
  // It holds secrets, so only its owner may read it, from the first byte on.
  process.umask(0o077);
  await writeOutput(target, `${JSON.stringify(alignSnapshot(snapshot), null, 2)}\n`);
}
