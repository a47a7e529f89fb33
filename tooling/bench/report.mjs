import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';

const page = new URL('../../docs/benchmarks.md', import.meta.url);

/** `name version` of a dependency of the package whose benchmark is running. */
export function installedVersion(dependency) {
  const manifest = JSON.parse(readFileSync(`node_modules/${dependency}/package.json`, 'utf8'));
  return `${manifest.name} ${manifest.version}`;
}

/**
 * Prints a benchmark's figures and, unless `--dry-run` was given, replaces its section of
 * docs/benchmarks.md.
 *
 * @param {{ title: string, method: string, peers?: string[],
 *   rows: { measure: string, result: string, target?: string, met?: boolean }[] }} benchmark
 */
export function report({ title, method, peers = [], rows }) {
  const machine = `Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0].model}`;
  const section = [
    `## ${title}\n\n${method}\n`,
    '| Measure | Result | Target |\n|---|---|---|',
    ...rows.map(
      ({ measure, result, target = '', met }) =>
        `| ${measure} | ${result} | ${target}${met === false ? ' (missed)' : ''} |`,
    ),
    `\n${peers.length > 0 ? `Peers: ${peers.join(', ')}. ` : ''}Machine: ${machine}.\n`,
  ].join('\n');
  console.log(section);
  if (process.argv.includes('--dry-run')) return;

  const [introduction, ...sections] = readFileSync(page, 'utf8').split(/\n(?=## )/);
  const others = sections.filter((other) => !other.startsWith(`## ${title}\n`));
  writeFileSync(page, [introduction, ...[...others, section].sort()].join('\n'));
}
