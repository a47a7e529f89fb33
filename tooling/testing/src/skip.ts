import { describe, test } from 'vitest';

/** Stands in for a suite that cannot run, and says why: reporters hide the names of skipped tests. */
export function skipWithNotice(title: string, reason: string): void {
  describe(title, () => {
    test(reason, ({ skip }) => {
      process.stderr.write(`Skipped "${title}": ${reason}\n`);
      skip(reason);
    });
  });
}
