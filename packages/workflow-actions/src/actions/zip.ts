import { setImmediate } from 'node:timers/promises';
import {
  createFileNamer,
  defineAction,
  NodeError,
  noResults,
  safeFileName,
} from '@formstage/workflow';
import { z } from 'zod';
import { withExtension } from '../file-names.js';
import { checkSources, errorCodes, fileSources, listOf } from '../schemas.js';

const sliceBytes = 256 * 1024;
// What the format holds without its 64-bit extension.
const [maxFiles, maxBytes] = [65_535, 2 ** 31];

export const zipAction = defineAction({
  type: 'zip',
  description: 'Packs files into a zip archive. Equal names are numbered.',
  schema: z.object({ files: fileSources, fileName: z.string().min(1).default('files.zip') }),
  results: {
    ...noResults,
    errors: errorCodes('ZIP_TOO_LARGE'),
    files: { extensions: ['zip'], maxCount: 1 },
  },
  check: ({ files }, context) => checkSources(files, ['files'], context),
  async execute(
    { files: names, fileName },
    { filesOf, readFile, addFile, placeholders, signal, record },
  ) {
    const files = filesOf(listOf(names));
    if (files.length > maxFiles || files.reduce((sum, { size }) => sum + size, 0) > maxBytes) {
      throw new NodeError('ZIP_TOO_LARGE', `An archive holds at most ${maxFiles} files and 2 GiB.`);
    }
    const { Zip, ZipDeflate } = await import('fflate');
    const chunks: Uint8Array[] = [];
    const zip = new Zip((error, chunk) => {
      if (error) throw error;
      chunks.push(chunk);
    });
    const uniqueName = createFileNamer();
    for (const file of files) {
      const entry = new ZipDeflate(uniqueName(safeFileName(file.name)));
      // The record's time, so that a repeated step gives the same bytes. The format begins in 1980.
      entry.mtime = Math.max(record.createdAt, Date.UTC(1980, 0, 2));
      zip.add(entry);
      const bytes = await readFile(file);
      for (let start = 0; start === 0 || start < bytes.length; start += sliceBytes) {
        await setImmediate(undefined, { signal });
        entry.push(bytes.subarray(start, start + sliceBytes), start + sliceBytes >= bytes.length);
      }
    }
    zip.end();
    await addFile({
      name: withExtension(placeholders.replaceAll(fileName, 'file-name'), 'zip'),
      contentType: 'application/zip',
      data: Buffer.concat(chunks),
    });
  },
});
