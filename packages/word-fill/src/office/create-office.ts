import { withDefaultLimits } from '../limits.js';
import { openWord97 } from '../package/compound-file.js';
import { containerOf } from '../package/file-kind.js';
import { WordPackage } from '../package/word-package.js';
import { ConversionQueue } from './queue.js';
import type { Office, OfficeOptions } from './types.js';
import { readFib } from './word-97/fib.js';
import { disguiseMergeFields } from './word-97/merge-fields.js';
import { restoreFormFields } from './word-97/restore-fields.js';
import { tagFormFields } from './word-97/tag-fields.js';

/**
 * Makes a converter. LibreOffice starts with the first document and never keeps Node running.
 * Call `close` when done; the end of the process cleans up too.
 */
export function createOffice(options: OfficeOptions = {}): Office {
  const queue = new ConversionQueue(options);
  const close = (): Promise<void> => queue.close();
  return {
    async toPdf(input, { signal } = {}) {
      const bytes = Buffer.from(input);
      const from = containerOf(bytes) === 'zip' ? 'docx' : 'doc';
      // LibreOffice would print a file that it does not understand as if it were text.
      if (from === 'doc') await openWord97(bytes);
      else new WordPackage(bytes, withDefaultLimits());
      return queue.convert({ bytes, from, to: 'pdf' }, signal);
    },
    async toDocx(input, { signal } = {}) {
      const bytes = Buffer.from(input);
      if (containerOf(bytes) === 'zip') return input;
      const file = await openWord97(bytes);
      const fib = readFib(file);
      if (!fib) return queue.convert({ bytes, from: 'doc', to: 'docx' }, signal);
      disguiseMergeFields(fib);
      const fields = tagFormFields(file, fib);
      const converted = await queue.convert(
        { bytes: file.save(), from: 'doc', to: 'docx' },
        signal,
      );
      return restoreFormFields(Buffer.from(converted), fields);
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}
