import type { Finding } from '../findings.js';
import type { SnapshotPlugin } from '../snapshot/model.js';
import { attribute, type Manifest } from './manifest.js';

const NAME = /(?<![a-z])print[\s._-]?service/i;
const LEAST_VERSION = [4, 4, 4];
const VERSION = /(\d{1,9})(?:\.(\d+))?(?:\.(\d+))?([-.]?(?:snapshot|alpha|beta|rc|m\d))?/i;

export function* checkPrintService(
  plugin: SnapshotPlugin,
  jars: { name: string; manifest: Manifest }[],
  path: string,
): Generator<Finding> {
  const stated = (...names: string[]): string[] =>
    names.flatMap((name) => jars.flatMap(({ manifest }) => attribute(manifest, name) ?? []));
  const names = [plugin.name, ...jars.map(({ name }) => name)].map((name) =>
    name.slice(name.search(/[^/\\]*$/)),
  );
  if (![...names, ...stated('Plugin-Key', 'Implementation-Title')].some((n) => NAME.test(n)))
    return;

  const version =
    plugin.version ??
    stated('Plugin-Version', 'Implementation-Version')[0] ??
    names.map((name) => /\d+\.\d+[\w.-]*(?=\.jar$)/i.exec(name)?.[0]).find(Boolean);
  const match = VERSION.exec(version ?? '');
  const suggestion = 'It must be 4.4.4 or later before the upgrade.';
  if (!match) {
    const message = `The version of the print service plug-in "${plugin.name}" is not known.`;
    yield { code: 'VERSION_UNKNOWN', severity: 'warning', path, message, suggestion };
    return;
  }
  const gap = LEAST_VERSION.map((least, at) => Number(match[at + 1] ?? 0) - least).find(Boolean);
  const isPrerelease = match[4] !== undefined;
  if (gap === undefined ? isPrerelease : gap < 0) {
    const message = `The print service plug-in "${plugin.name}" has version ${version}.`;
    yield { code: 'PRINT_SERVICE_TOO_OLD', severity: 'error', path, message, suggestion };
  }
}
