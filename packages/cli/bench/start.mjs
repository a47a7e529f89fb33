import { execFileSync } from 'node:child_process';
import { interleave, report } from '@formstage/bench';

const node =
  (...args) =>
  () =>
    execFileSync(process.execPath, args);
const ms = await interleave(
  { bare: node('-e', '0'), help: node('dist/bin.js', '--help') },
  { rounds: 21 },
);
const ratio = ms.help / ms.bare;
report({
  title: 'cli',
  method: 'Whole processes, from start to exit.',
  rows: [
    {
      measure: '`formstage --help`, against `node -e 0`',
      result: `${ratio.toFixed(1)}× the time (${ms.help.toFixed(0)} ms)`,
      target: 'at most 3×',
      met: ratio <= 3,
    },
  ],
});
