import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, test } from 'vitest';
import { skipWithNotice } from './skip.js';

/** The full path of a program. Servers live in `/usr/sbin`, which a normal user's PATH lacks. */
export function findProgram(name: string): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  const fileName = process.platform === 'win32' ? `${name}.exe` : name;
  return folders.map((folder) => join(folder, fileName)).find((path) => existsSync(path));
}

/** A suite that needs system programs. If one is missing it is skipped, or fails when CI=true. */
export function describeWithPrograms(programs: string[], title: string, suite: () => void): void {
  const missing = programs.filter((name) => findProgram(name) === undefined);
  const reason = `needs ${missing.join(' and ')}, not found on PATH`;
  if (missing.length === 0) {
    describe(title, suite);
  } else if (process.env.CI === 'true') {
    test(title, () => {
      throw new Error(`This test ${reason}. Add its package to .ci/system-packages.`);
    });
  } else {
    skipWithNotice(title, reason);
  }
}
