import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { link, mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { StageChain } from '@formstage/stage-chain';
import { type ActionDefinition, defineAction, NodeError, noResults } from '@formstage/workflow';
import { z } from 'zod';
import { reasonOf } from '../errors.js';
import { confinedPath } from '../files/paths.js';
import { type SavingPlace, saveFiles, savingResult, savingSchema } from '../files/saving.js';
import { checkSources, errorCodes } from '../schemas.js';
import type { ActionSettings } from '../settings.js';

const schema = savingSchema.extend({
  folder: z
    .string()
    .min(1)
    .describe("From the workflow's folder, unless absolute. It is made if it is missing."),
});

export function saveToFileSystemAction(
  settings: ActionSettings,
): ActionDefinition<'save-to-file-system', typeof schema> {
  return defineAction({
    type: 'save-to-file-system',
    description: 'Saves files in a folder. Each appears whole or not at all.',
    schema,
    results: {
      ...noResults,
      success: savingResult,
      errors: errorCodes('FILE_EXISTS', 'SAVE_FAILED'),
    },
    check: ({ files }, context) => checkSources(files, ['files'], context),
    async execute(config, context) {
      const base = settings.folder ?? dirname(context.workflow.fileName ?? '.');
      const folder = resolve(base, confinedPath(config.folder, context.placeholders).join(''));
      try {
        await mkdir(folder, { recursive: true });
        const names = await saveFiles(config, placeIn(folder, context.signal), context);
        return { paths: names.map((name) => join(folder, name)) };
      } catch (cause) {
        throw cause instanceof NodeError
          ? cause
          : new NodeError('SAVE_FAILED', `Cannot save in ${folder}: ${reasonOf(cause)}.`, {
              cause,
            });
      }
    },
  });
}

function placeIn(folder: string, signal: AbortSignal): SavingPlace {
  return {
    withDraft: (bytes, settle) =>
      StageChain.expect()
        .withResourceFile(
          () => join(folder, `.${randomUUID()}.tmp`),
          (_, draft) => draft,
        )
        .finish(async (draft) => {
          await writeFile(draft, bytes, { flag: 'wx', flush: true, signal });
          return settle((name, overwrite) => move(draft, join(folder, name), overwrite));
        }),
    read: (name) => readFile(join(folder, name)).catch(() => undefined),
  };
}

async function move(draft: string, target: string, overwrite: boolean): Promise<boolean> {
  if (!overwrite) {
    try {
      // Unlike a rename, a link fails if the name is taken.
      await link(draft, target);
      return true;
    } catch {
      // Or the disk has no links, as FAT and some shares.
      if (existsSync(target)) return false;
    }
  }
  await rename(draft, target);
  return true;
}
