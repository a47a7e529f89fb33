import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

test.each(['sync-umbrella', 'write-reference', 'write-api-report'])(
  'what %s writes is up to date',
  (script) => {
    const path = join(import.meta.dirname, `../scripts/${script}.mjs`);
    const { status, stderr } = spawnSync(process.execPath, [path, '--check'], { encoding: 'utf8' });
    expect([status, stderr]).toEqual([0, '']);
  },
);
