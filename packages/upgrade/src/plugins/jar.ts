import { unzipSync } from 'fflate';
import { groupBy } from '../collections.js';
import { UpgradeError } from '../errors.js';
import type { SnapshotPlugin, SnapshotPluginFile } from '../snapshot/model.js';
import { attribute, parseManifest, unfold } from './manifest.js';

/** A signed JAR lists every class in its manifest. */
const MAX_MANIFEST_BYTES = 16 * 2 ** 20;

/** Takes the main section of a JAR's manifest, for a snapshot. Nothing else is unpacked. */
export function readPluginJar(bytes: Uint8Array, name: string): SnapshotPluginFile {
  const refuse = (why: string, cause?: unknown): UpgradeError =>
    new UpgradeError('INVALID_JAR', `Cannot read ${name}: ${why}.`, { cause });
  let isFound = false;
  let content: Uint8Array | undefined;
  try {
    [content] = Object.values(
      unzipSync(bytes, {
        filter(entry) {
          if (isFound || entry.name.toUpperCase() !== 'META-INF/MANIFEST.MF') return false;
          if (Math.max(entry.originalSize, entry.size) > MAX_MANIFEST_BYTES)
            throw refuse('its manifest is larger than 16 MiB');
          isFound = true;
          return true;
        },
      }),
    );
  } catch (cause) {
    throw cause instanceof UpgradeError ? cause : refuse('it is not a JAR, or is damaged', cause);
  }
  if (!content) return { name };
  // Lines are joined as bytes, since a break may fall within a character.
  const [main = ''] = unfold(Buffer.from(content).toString('latin1')).split(
    /\r\n\r\n|\n\n|\r\r/,
    1,
  );
  return { name, manifest: new TextDecoder().decode(Buffer.from(main, 'latin1')) };
}

/**
 * Sorts loose JARs into plug-ins. Those with one `Plugin-Key` belong together if any of them has a
 * `Plugin-File-Key`. If none has, each is a plug-in, and the check reports the repeated key.
 */
export function groupPluginFiles(files: readonly SnapshotPluginFile[]): SnapshotPlugin[] {
  const read = (file: SnapshotPluginFile, name: string) =>
    attribute(parseManifest(file.manifest), name);
  return [...groupBy(files, (file) => read(file, 'Plugin-Key'))].flatMap(([key, sameKey]) =>
    key && sameKey.length > 1 && sameKey.some((file) => read(file, 'Plugin-File-Key'))
      ? [{ name: key.slice(0, 255), files: sameKey }]
      : sameKey.map((file) => ({ name: file.name.slice(-255), files: [file] })),
  );
}
