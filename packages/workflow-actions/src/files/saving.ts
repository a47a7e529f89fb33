import {
  type ActionContext,
  createFileNamer,
  descriptors as d,
  NodeError,
  safeFileName,
} from '@formstage/workflow';
import { z } from 'zod';
import { fileSources, listOf } from '../schemas.js';

export const savingSchema = z.object({
  files: fileSources,
  ifExists: z
    .enum(['fail', 'rename', 'overwrite'])
    .default('fail')
    .describe('A file with the same bytes counts as saved, so that a step can repeat.'),
});

export const savingResult = d.record({ paths: d.list(d.string) });

/** Somewhere that files appear whole or not at all. */
export interface SavingPlace {
  /** Writes the bytes under another name, and gives `settle` the means to put them in place. */
  withDraft(
    bytes: Uint8Array,
    settle: (move: (name: string, overwrite: boolean) => Promise<boolean>) => Promise<string>,
  ): PromiseLike<string>;
  read(name: string): Promise<Uint8Array | undefined>;
}

const maxRenames = 1000;

/** Gives the names under which the files were saved. */
export async function saveFiles(
  { files, ifExists }: z.output<typeof savingSchema>,
  place: SavingPlace,
  context: ActionContext,
): Promise<string[]> {
  const uniqueName = createFileNamer();
  const names: string[] = [];
  for (const file of context.filesOf(listOf(files))) {
    const bytes = await context.readFile(file);
    const wanted = safeFileName(file.name);
    const saved = await place.withDraft(bytes, async (move) => {
      for (let renames = 0; ; renames++) {
        context.signal.throwIfAborted();
        const name = uniqueName(wanted);
        if (await move(name, ifExists === 'overwrite')) return name;
        const present = await place.read(name);
        if (present && Buffer.compare(present, bytes) === 0) return name;
        if (ifExists !== 'rename' || renames === maxRenames)
          throw new NodeError('FILE_EXISTS', `"${name}" exists already.`);
      }
    });
    names.push(saved);
  }
  return names;
}
