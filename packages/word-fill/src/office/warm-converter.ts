import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { BRIDGE_SCRIPT } from './bridge-script.js';
import { type Converter, FILTERS } from './converter.js';
import { endOf, type Workspace } from './workspace.js';

/** Starts a LibreOffice that stays open. Gives nothing if none of the Pythons can drive it. */
export async function startWarmConverter(
  workspace: Workspace,
  soffice: string,
  pythons: readonly string[],
): Promise<Converter | undefined> {
  const script = join(workspace.folder, 'bridge.py');
  await writeFile(script, BRIDGE_SCRIPT);
  for (const python of pythons) {
    const bridge = workspace.start(python, [script, workspace.pipeName]);
    if (bridge.pid === undefined) continue;
    const lines = createInterface({ input: bridge.stdout })[Symbol.asyncIterator]();
    const answer = async (): Promise<string | undefined> => (await lines.next()).value;
    if ((await answer()) !== 'started') continue;

    const office = workspace.startOffice(soffice, [
      `--accept=pipe,name=${workspace.pipeName};urp;`,
    ]);
    office.stdout.resume();
    void endOf(office).then(() => bridge.kill('SIGKILL'));
    if ((await answer()) !== 'connected') {
      throw new Error('LibreOffice ended before it took a connection');
    }
    return {
      batchSize: 1,
      async convert(tasks, onDone) {
        for (const { bytes, from, to } of tasks) {
          const [source, target] = [
            join(workspace.folder, `in.${from}`),
            join(workspace.folder, `out.${to}`),
          ];
          await writeFile(source, bytes);
          const request = {
            source: pathToFileURL(source),
            target: pathToFileURL(target),
            filter: FILTERS[to],
          };
          bridge.stdin.write(`${JSON.stringify(request)}\n`);
          const word = await answer();
          if (word === undefined) throw new Error('LibreOffice ended');
          const result = word === 'done' ? await readFile(target) : undefined;
          await Promise.all([source, target].map((path) => rm(path, { force: true })));
          onDone(result);
        }
      },
    };
  }
  return undefined;
}
