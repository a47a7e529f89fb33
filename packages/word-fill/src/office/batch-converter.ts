import { existsSync, readFileSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Converter, FILTERS } from './converter.js';
import { endOf, type Workspace } from './workspace.js';

const POLL_MS = 100;

/** Starts LibreOffice anew for all that is waiting. Starting is the slow part, so batches pay off. */
export function batchConverter(workspace: Workspace, soffice: string): Converter {
  return {
    batchSize: 50,
    async convert(tasks, onDone) {
      const to = tasks[0]?.to ?? 'pdf';
      const folder = await mkdtemp(join(workspace.folder, 'batch-'));
      const sources = await Promise.all(
        tasks.map(async ({ bytes, from }, index) => {
          const source = join(folder, `${index}.${from}`);
          await writeFile(source, bytes);
          return source;
        }),
      );
      const targets = tasks.map((_, index) => join(folder, `${index}.${to}`));
      let reported = 0;
      const reportBefore = (end: number): void => {
        for (const target of targets.slice(reported, Math.max(0, end))) {
          reported++;
          onDone(existsSync(target) ? readFileSync(target) : undefined);
        }
      };
      // It works in order, so a file is whole once a later one has appeared.
      const newest = (): number => targets.findLastIndex((target) => existsSync(target));

      const office = workspace.startOffice(soffice, [
        '--convert-to',
        `${to}:${FILTERS[to]}`,
        '--outdir',
        folder,
        ...sources,
      ]);
      office.stdout.resume();
      const poll = setInterval(() => reportBefore(newest()), POLL_MS);
      await endOf(office);
      clearInterval(poll);
      if (office.exitCode !== 0) {
        // The newest file may be cut short, but a lone retry of it settles that.
        reportBefore(newest());
        throw new Error(
          `LibreOffice ended with ${office.signalCode ?? `exit code ${office.exitCode}`}`,
        );
      }
      reportBefore(targets.length);
      await rm(folder, { recursive: true, force: true });
    },
  };
}
