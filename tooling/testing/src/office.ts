import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { temporaryFolder } from './temporary-folder.js';

const run = promisify(execFile);

/**
 * The text that LibreOffice shows for each Word file, headers and notes included. Needs `soffice`
 * and `pdftotext`. Starting LibreOffice takes seconds, so pass all of a test's documents at once.
 */
export async function officeText(documents: Uint8Array[]): Promise<string[]> {
  const folder = temporaryFolder();
  const bases = documents.map((_, index) => join(folder, String(index)));
  await Promise.all(documents.map((bytes, index) => writeFile(`${bases[index]}.docx`, bytes)));
  await run('soffice', [
    `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`,
    ...['--headless', '--convert-to', 'pdf', '--outdir', folder],
    ...bases.map((base) => `${base}.docx`),
  ]);
  const texts = bases.map((base) => run('pdftotext', ['-layout', `${base}.pdf`, '-']));
  return (await Promise.all(texts)).map(({ stdout }) => stdout);
}
