/** The values of each attribute, by its name in lower case. */
export type Manifest = Map<string, string[]>;

/** The JAR format breaks lines after 72 bytes, and goes on after one space. */
export const unfold = (text: string): string => text.replace(/(?:\r\n|\r|\n) /g, '');

/** Reads the main section, which ends at the first empty line. The rest is about single entries. */
export function parseManifest(text = ''): Manifest {
  const manifest: Manifest = new Map();
  for (const line of unfold(text.replace(/^\ufeff/, '')).split(/\r\n|\r|\n/)) {
    if (line === '') break;
    const colon = line.indexOf(':');
    const [name, value] = [line.slice(0, colon).toLowerCase(), line.slice(colon + 1).trim()];
    if (colon > 0 && value && !manifest.get(name)?.push(value)) manifest.set(name, [value]);
  }
  return manifest;
}

/** Of a repeated attribute, Java keeps the last. */
export function attribute(manifest: Manifest, name: string): string | undefined {
  return manifest.get(name.toLowerCase())?.at(-1);
}
