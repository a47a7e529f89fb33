import { groupBy, quoted } from '../collections.js';
import type { Finding } from '../findings.js';
import type { SnapshotPlugin } from '../snapshot/model.js';
import { attribute, type Manifest, parseManifest } from './manifest.js';
import { checkPrintService } from './print-service.js';

interface Jar {
  name: string;
  path: string;
  manifest: Manifest;
}

const KEY_ADVICE = 'Give each plug-in one Plugin-Key of its own, such as group:artifact or a UUID.';
const FILE_KEY_ADVICE = 'Give its JARs the same Plugin-Key, and each its own Plugin-File-Key.';
const REPOSITORY_ADVICE = 'Set it to none, or to xfc-proma for the official repository.';

export function* checkPlugins(plugins: SnapshotPlugin[] = []): Generator<Finding> {
  const owners = new Map<string, string>();
  for (const [index, plugin] of plugins.entries()) {
    const path = `plugins[${index}]`;
    const jars = (plugin.files ?? []).map(({ name, manifest }, at) => ({
      name,
      path: `${path}.files[${at}]`,
      manifest: parseManifest(manifest),
    }));
    yield* checkPrintService(plugin, jars, path);
    if (jars.length === 0)
      yield {
        code: 'PLUGIN_NOT_CHECKED',
        severity: 'warning',
        path,
        message: `The plug-in "${plugin.name}" has no files in the snapshot, so no manifest was read.`,
        suggestion: 'Add its JARs.',
      };
    for (const jar of jars) yield* checkJar(jar);
    if (jars.length > 1) yield* checkFileKeys(jars, plugin.name);

    const keys = new Set(jars.flatMap(({ manifest }) => attribute(manifest, 'Plugin-Key') ?? []));
    if (keys.size > 1)
      yield {
        code: 'PLUGIN_KEY_DIFFERS',
        severity: 'error',
        path,
        message: `The JARs of "${plugin.name}" have different Plugin-Keys: ${quoted(keys)}.`,
        suggestion: FILE_KEY_ADVICE,
      };
    for (const key of keys) {
      const owner = owners.get(key);
      if (owner === undefined) owners.set(key, plugin.name);
      else
        yield {
          code: 'PLUGIN_KEY_REPEATED',
          severity: 'error',
          path,
          message: `${quoted([owner, plugin.name])} have the same Plugin-Key, "${key}".`,
          suggestion: `${KEY_ADVICE} If they are parts of one, give each JAR its own Plugin-File-Key.`,
        };
    }
  }
}

function* checkJar({ name, path, manifest }: Jar): Generator<Finding> {
  const keys = manifest.get('plugin-key') ?? [];
  if (keys.length === 0)
    yield {
      code: 'PLUGIN_KEY_MISSING',
      severity: 'warning',
      path,
      message: `${name} has no Plugin-Key. Version 8.0 runs it as a legacy plug-in; a later one will not.`,
      suggestion: KEY_ADVICE,
    };
  if (keys.length > 1)
    yield {
      code: 'PLUGIN_KEY_REPEATED',
      severity: 'error',
      path,
      message: `${name} states Plugin-Key more than once: ${quoted(keys)}.`,
      suggestion: KEY_ADVICE,
    };
  const repository = attribute(manifest, 'Plugin-Repository');
  if (repository === undefined)
    yield {
      code: 'PLUGIN_REPOSITORY_MISSING',
      severity: 'warning',
      path,
      message: `${name} has no Plugin-Repository. Version 8.0 assumes xfc-proma; a later one will assume none.`,
      suggestion: REPOSITORY_ADVICE,
    };
  else if (repository !== 'none' && repository !== 'xfc-proma')
    yield {
      code: 'PLUGIN_REPOSITORY_UNKNOWN',
      severity: 'error',
      path,
      message: `${name} has the unknown Plugin-Repository "${repository}".`,
      suggestion: REPOSITORY_ADVICE,
    };
}

function* checkFileKeys(jars: Jar[], plugin: string): Generator<Finding> {
  for (const [key, same] of groupBy(jars, (jar) => attribute(jar.manifest, 'Plugin-File-Key'))) {
    if (key !== undefined && same.length === 1) continue;
    const problem = key ? `the same Plugin-File-Key, "${key}", is` : 'no Plugin-File-Key is';
    yield {
      code: key ? 'PLUGIN_FILE_KEY_REPEATED' : 'PLUGIN_FILE_KEY_MISSING',
      severity: 'error',
      path: same[0].path,
      message: `"${plugin}" has several JARs, and ${problem} in ${quoted(same.map(({ name }) => name))}.`,
      suggestion: FILE_KEY_ADVICE,
    };
  }
}
